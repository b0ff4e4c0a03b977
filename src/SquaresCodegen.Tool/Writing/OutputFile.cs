using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SquaresCodegen.Tool.Writing;

/// <summary>Writes a file so that a failure or a signal leaves what was there whole.</summary>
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
            if (Descriptors.NamedBy(path) is { } descriptor)
            {
                Append(descriptor, write);
            }
            else if (!TryWriteInPlace(path, write))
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

    /// <summary>The caller has opened this, and may have written to it, as in <c>-o /dev/stdout &gt;&gt; log</c>.</summary>
    private static void Append(int descriptor, Action<Stream> write)
    {
        if (Descriptors.WasClosed(descriptor))
        {
            throw new IOException("it is closed.");
        }

        using var handle = new SafeFileHandle(descriptor, ownsHandle: false);
        using var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        if (stream.CanSeek)
        {
            stream.Seek(0, SeekOrigin.End);
        }

        write(stream);

        // A stream keeps its position to itself until it is asked for its handle. The caller's next write must come after ours.
        _ = stream.SafeFileHandle;
    }

    /// <summary>Devices and pipes must not be replaced. They look like empty files, which have nothing to lose.</summary>
    private static bool TryWriteInPlace(string path, Action<Stream> write)
    {
        using FileStream? existing = OpenIfPresent(path);
        if (existing is null || HoldsData(existing))
        {
            return false;
        }

        // What a pipe has taken cannot be undone, and a signal must not wait for its reader.
        if (!existing.CanSeek)
        {
            write(existing);
            return true;
        }

        using var work = new UnfinishedWork(undo: () => Empty(existing));
        write(new GatedStream(existing, work.Take));
        work.Finish();
        return true;
    }

    /// <summary>A device such as /dev/full never holds data, and cannot be cut short.</summary>
    private static void Empty(FileStream file)
    {
        if (HoldsData(file))
        {
            file.SetLength(0);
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
        using var work = new UnfinishedWork(undo: () => File.Delete(draft));
        work.Take(() => File.Open(draft, FileMode.CreateNew).Dispose());

        // Windows deletes an open file only if it is shared for that.
        using (var stream = new FileStream(draft, FileMode.Open, FileAccess.Write, FileShare.Delete, bufferSize: 0))
        {
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
            }

            write(stream);
            stream.Flush(flushToDisk: true);
        }

        work.Finish(() => File.Move(draft, target, overwrite: true));
    }
}
