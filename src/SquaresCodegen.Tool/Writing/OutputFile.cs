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
        try
        {
            if (!TryWriteInPlace(path, write))
            {
                var file = new FileInfo(path);
                Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, write);
            }
        }
        catch (Exception error) when (ReasonFor(error, path) is { } reason)
        {
            throw new BadInputException($"Cannot write '{path}': {reason}");
        }
    }

    /// <summary>Null if the fault is ours. A name is judged only once the write has failed, since each system has its own rules.</summary>
    private static string? ReasonFor(Exception error, string path) => error switch
    {
        ArgumentException { ParamName: "path" } => "that is no file name.",
        IOException or UnauthorizedAccessException when Directory.Exists(path) => "it is a folder.",
        DirectoryNotFoundException => "there is no such folder.",
        IOException or UnauthorizedAccessException => error.Message,

        // This is how .NET reports a file that has reached the size limit.
        ArgumentOutOfRangeException { ParamName: "value" } => error.Message,
        _ => null,
    };

    /// <summary>Devices and pipes must not be replaced. They look like empty files, which have nothing to lose.</summary>
    private static bool TryWriteInPlace(string path, Action<Stream> write)
    {
        using FileStream? existing = OpenIfPresent(path);
        if (existing is null || HoldsData(existing))
        {
            return false;
        }

        try
        {
            write(existing);
            return true;
        }
        catch when (HoldsData(existing))
        {
            existing.SetLength(0);
            throw;
        }
    }

    private static bool HoldsData(FileStream file) => file.CanSeek && file.Length > 0;

    /// <summary>It asks by opening, because <see cref="File.Exists"/> denies that Windows' devices exist.</summary>
    private static FileStream? OpenIfPresent(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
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
