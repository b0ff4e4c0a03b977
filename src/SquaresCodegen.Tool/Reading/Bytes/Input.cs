using System.Buffers;
using System.Text;
using System.Text.Unicode;
using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Bytes;

/// <summary>A file or a pipe. Its head shows the encoding and the syntax, and the whole is then read once, as a stream.</summary>
internal sealed class Input : IDisposable
{
    private const int HeadLength = 1 << 16;

    /// <summary>UTF-16 shows within its first lines.</summary>
    private const int BytesToSearchForZeros = 4096;

    /// <summary>UTF-16 has a zero in so many bytes or fewer, even where its names are not Latin. Other text has none.</summary>
    private const int MostBytesToAZero = 16;

    private readonly Stream _stream;
    private readonly byte[] _head;
    private readonly Encoding _encoding;

    public Input(Stream stream)
    {
        _stream = stream;
        ReadLimits.CheckBytes(stream.CanSeek ? stream.Length : 0);
        byte[] head = new byte[HeadLength];
        int length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        IsAllInHead = length < head.Length;
        IsWorkbook = head is [0x50, 0x4B, 0x03, 0x04, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];
        _encoding = EncodingOf(head.AsSpan(0, length));
        _head = head[(head.AsSpan(0, length).StartsWith(_encoding.Preamble) ? _encoding.Preamble.Length : 0)..length];
    }

    /// <summary>The number of its first line in the file that it was cut from.</summary>
    public int FirstLine { get; private init; } = 1;

    /// <summary>Then it can be read again and again.</summary>
    public bool IsAllInHead { get; }

    public bool IsWorkbook { get; }

    public bool IsInCodePage => _encoding.IsSingleByte;

    public string Head => field ??= PlainText.Of(_encoding.GetString(_head));

    /// <summary>A file, or standard input for "-".</summary>
    public static Input Open(string path, Terminal terminal) => path == "-" ? new Input(terminal.OpenInput()) : OfFile(path);

    public static Input OfFile(string path)
    {
        if (Descriptors.NamedBy(path) is { } descriptor && Descriptors.WasClosed(descriptor))
        {
            throw new BadInputException($"Cannot read '{path}': it is closed.");
        }

        if (!File.Exists(path))
        {
            throw new BadInputException($"Cannot read '{path}': {(Directory.Exists(path) ? "it is a folder" : "there is no such file")}.");
        }

        // A spreadsheet program may still have it open.
        return new Input(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0));
    }

    /// <summary>These lines alone, in rising order. Those between them stay as blank lines, so that all keep their numbers.</summary>
    public Input Only(LineRange[] parts)
    {
        var kept = new MemoryStream();
        using var writer = new StreamWriter(kept, Encoding.UTF8, leaveOpen: true);
        var lines = new LineReader(this);
        while (lines.Number < parts[^1].Last && lines.TryRead(out ReadOnlySpan<char> line))
        {
            if (lines.Number >= parts[0].First)
            {
                writer.WriteLine(parts.Any(part => part.Contains(lines.Number)) ? line : []);
            }
        }

        writer.Flush();
        kept.Position = 0;
        return new Input(kept) { FirstLine = parts[0].First };
    }

    public Stream OpenBytes() => new RejoinedStream(_head, IsAllInHead ? Stream.Null : _stream);

    public Stream OpenUtf8() =>
        _encoding is UTF8Encoding ? OpenBytes() : Encoding.CreateTranscodingStream(OpenBytes(), _encoding, Encoding.UTF8);

    public TextReader OpenText() =>
        new PlainText(new StreamReader(OpenBytes(), _encoding, detectEncodingFromByteOrderMarks: false, HeadLength));

    public void Dispose() => _stream.Dispose();

    private static Encoding EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => UnmarkedUtf16(head[..Math.Min(head.Length, BytesToSearchForZeros)]) ?? (IsUtf8(head) ? Encoding.UTF8 : WindowsCodePage()),
    };

    /// <summary>In UTF-16, digits and line ends have a zero in every other byte.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> sample)
    {
        int[] zeros = new int[2];
        for (int i = 0; i < sample.Length; i++)
        {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }

        return MostBytesToAZero * Math.Max(zeros[0], zeros[1]) <= sample.Length ? null
            : zeros[1] > zeros[0] ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    private static bool IsUtf8(ReadOnlySpan<byte> head) =>
        Utf8.ToUtf16(
            head,
            new char[head.Length],
            out _,
            out _,
            replaceInvalidSequences: false,
            isFinalBlock: head.Length < HeadLength) != OperationStatus.InvalidData;

    /// <summary>Under another code page names look wrong, but equal names stay equal, which is all that a check needs.</summary>
    private static Encoding WindowsCodePage() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
