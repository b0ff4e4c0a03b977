using System.Buffers;
using SquaresCodegen.Csv;

namespace SquaresCodegen.Tool.Reading.Bytes;

/// <summary>Replaces odd blanks, line ends and full-width forms by their ASCII twins, so that no syntax need know them.</summary>
internal sealed class PlainText(TextReader source) : TextReader
{
    private static readonly SearchValues<char> Ordinary =
        SearchValues.Create([.. "\t\r\n", .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)]);

    public static string Of(string text) =>
        text.AsSpan().ContainsAnyExcept(Ordinary) ? new PlainText(new StringReader(text)).ReadToEnd() : text;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int length = source.Read(buffer);
        for (Span<char> rest = buffer[..length]; rest.IndexOfAnyExcept(Ordinary) is >= 0 and int at; rest = rest[(at + 1)..])
        {
            rest[at] = Twin(rest[at]);
        }

        return length;
    }

    private static char Twin(char each) =>
        each == '\0' ? throw new BadInputException("The input holds a NUL character, so it is not text.") : AsciiTwin.Of(each);
}
