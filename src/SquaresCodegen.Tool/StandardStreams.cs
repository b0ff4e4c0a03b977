using System.Text;
using Spectre.Console;

namespace SquaresCodegen.Tool;

/// <summary>Opens the process's own streams. A pipe or a file gets UTF-8 and \n on every system.</summary>
internal static class StandardStreams
{
    // Console.Out flushes on every write, which is far too slow for a large table.
    private const int BufferSize = 1 << 16;

    private const int Input = 0;
    private const int Output = 1;
    private const int Error = 2;

    private static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    private static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);

    private static bool WantsColour => !Console.IsOutputRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && !IsDumb;

    private static bool ErrorIsWatched => !Console.IsErrorRedirected && !IsDumb;

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static Terminal Open()
    {
        if (OperatingSystem.IsWindows())
        {
            // A console's code page lacks most letters. UTF-16 bypasses it, where UTF-8 would change it for the user's shell too.
            Console.OutputEncoding = Utf16;
        }

        StreamWriter output = WriterOn(Descriptors.WasClosed(Output) ? Unwritable() : Console.OpenStandardOutput(), Console.IsOutputRedirected);
        StreamWriter error = WriterOn(Descriptors.WasClosed(Error) ? Stream.Null : Console.OpenStandardError(), Console.IsErrorRedirected);
        error.AutoFlush = true;
        return new Terminal(OpenInput, output, error, WantsColour ? AnsiConsole.Console : null) { ErrorIsWatched = ErrorIsWatched };
    }

    private static Stream OpenInput() => Descriptors.WasClosed(Input)
        ? throw new BadInputException("Cannot read standard input: it is closed.")
        : Console.OpenStandardInput();

    private static GatedStream Unwritable() => new(Stream.Null, _ => throw new IOException("Cannot write to standard output: it is closed."));

    private static StreamWriter WriterOn(Stream stream, bool isRedirected)
    {
        bool isWindowsConsole = OperatingSystem.IsWindows() && !isRedirected;
        return new StreamWriter(stream, isWindowsConsole ? Utf16 : Utf8, BufferSize) { NewLine = "\n" };
    }
}
