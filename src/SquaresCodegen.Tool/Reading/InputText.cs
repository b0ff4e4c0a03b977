using System.Text;

namespace SquaresCodegen.Tool.Reading;

/// <summary>The one place where bytes become text.</summary>
internal static class InputText
{
    public const string SizeLimit = "512 MiB";

    private const int MaxBytes = 512 << 20;

    public static string ReadFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException($"Cannot read '{path}': {(Directory.Exists(path) ? "it is a folder" : "there is no such file")}.");
        }

        // A spreadsheet program may still have it open.
        return Read(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
    }

    /// <summary>Reads the stream to its end and closes it.</summary>
    public static string Read(Stream stream)
    {
        using (stream)
        {
            long length = stream.CanSeek ? stream.Length : 0;
            CheckSize(length);
            using var bytes = new MemoryStream((int)length);
            byte[] buffer = new byte[1 << 16];
            while (stream.Read(buffer) is > 0 and int count)
            {
                CheckSize(bytes.Length + count);
                bytes.Write(buffer, 0, count);
            }

            return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        }
    }

    private static void CheckSize(long length)
    {
        if (length > MaxBytes)
        {
            throw new BadInputException($"The input is larger than the limit of {SizeLimit}.");
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0x50, 0x4B, 0x03, 0x04, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new BadInputException("The input is a workbook or an archive, not text. Save the sheet as CSV.");
        }

        // Bytes of a legacy code page become U+FFFD: harmless in a title, and an error in a cell.
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => Unmarked(bytes[..Math.Min(bytes.Length, 4096)]),
        };
        string text = encoding.GetString(bytes.StartsWith(encoding.Preamble) ? bytes[encoding.Preamble.Length..] : bytes);
        return text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and int nul
            ? throw new Source(text).ErrorAt(nul, "this is a NUL character, so the input is not text.")
            : text;
    }

    /// <summary>In UTF-16, digits and line ends have a zero in every other byte.</summary>
    private static Encoding Unmarked(ReadOnlySpan<byte> sample)
    {
        int[] zeros = new int[2];
        for (int i = 0; i < sample.Length; i++)
        {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }

        return 16 * zeros.Max() <= sample.Length ? Encoding.UTF8 : zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
