using System.Runtime.InteropServices;

namespace SquaresCodegen.Tool;

/// <summary>The numbered files that a Unix process is started with, such as 0 for its input.</summary>
internal static class Descriptors
{
    private const int GetFlags = 1;
    private const int ClosesOnExec = 1;
    private const int Failure = -1;

    /// <summary>
    /// If the caller closed one, .NET has since reused its number for a pipe of its own, on which a read would wait for ever. Only
    /// .NET's own are marked to close when another program starts.
    /// </summary>
    public static bool WasClosed(int number)
    {
        if (OperatingSystem.IsWindows())
        {
            return false;
        }

        int flags = Control(number, GetFlags);
        return flags == Failure || (flags & ClosesOnExec) != 0;
    }

    /// <summary>The number that a path such as /dev/stdout or /dev/fd/3 stands for, also by way of links. Null for any other path.</summary>
    public static int? NamedBy(string path)
    {
        const int MostLinks = 40;
        FileSystemInfo? file = OperatingSystem.IsWindows() || !Path.Exists(path) ? null : new FileInfo(path);
        for (int links = 0; file is not null && links < MostLinks; links++)
        {
            bool isADescriptor = Path.GetDirectoryName(file.FullName) is "/dev/fd" or "/proc/self/fd";
            if (isADescriptor && int.TryParse(file.Name, out int number) && number >= 0)
            {
                return number;
            }

            file = file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: false);
        }

        return null;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Control(int descriptor, int command);
}
