using System.Text;

namespace SquaresCodegen.Tool.Writing;

/// <summary>Writes a file so that a failure leaves what was there whole.</summary>
internal static class OutputFile
{
    public static void Write(string path, Action<TextWriter> write) => WriteBytes(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void WriteBytes(string path, Action<Stream> write)
    {
        string? folder = path.Length == 0 ? null : Path.GetDirectoryName(Path.GetFullPath(path));
        if (!Directory.Exists(folder) || Directory.Exists(path))
        {
            throw new BadInputException($"Cannot write '{path}': {(Directory.Exists(path) ? "it is a folder" : "there is no such folder")}.");
        }

        try
        {
            if (!TryWriteInPlace(path, write))
            {
                var file = new FileInfo(path);
                Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, write);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" })
        {
            // The last is how .NET reports a file that has reached the size limit.
            throw new BadInputException($"Cannot write '{path}': {error.Message}");
        }
    }

    /// <summary>Devices and pipes must not be replaced. They look like empty files, which have nothing to lose.</summary>
    private static bool TryWriteInPlace(string path, Action<Stream> write)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0);
        if (existing.CanSeek && existing.Length > 0)
        {
            return false;
        }

        try
        {
            write(existing);
            return true;
        }
        catch when (existing.CanSeek && existing.Length > 0)
        {
            existing.SetLength(0);
            throw;
        }
    }

    private static void Replace(string target, Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target)!, $".squares-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
