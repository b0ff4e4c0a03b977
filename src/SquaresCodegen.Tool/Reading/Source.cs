using System.Buffers;

namespace SquaresCodegen.Tool.Reading;

/// <summary>A stretch of the input.</summary>
internal readonly record struct Piece(int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>The input, its lines, and the notes on how it was read. Lines and columns in messages count from 1.</summary>
internal sealed class Source(string text)
{
    private const int MostLinesToList = 5;

    public static SearchValues<char> LineEnds { get; } = SearchValues.Create("\r\n\u0085\u2028\u2029");

    public string Text { get; } = text;

    public List<string> Notes { get; } = [];

    public ReadOnlySpan<char> this[Piece piece] => Text.AsSpan(piece.Start, piece.Length);

    public IEnumerable<Piece> Lines()
    {
        for (int start = 0; start < Text.Length;)
        {
            int end = EndOfLine(start);
            yield return new Piece(start, end);
            start = end + (Text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }
    }

    public int EndOfLine(int from) => Text.AsSpan(from).IndexOfAny(LineEnds) is >= 0 and int length ? from + length : Text.Length;

    public int LineOf(int offset) => Lines().TakeWhile(line => line.Start <= offset).Count();

    public Piece Trim(Piece piece)
    {
        (int start, int end) = piece;
        while (start < end && IsBlank(Text[start]))
        {
            start++;
        }

        while (start < end && IsBlank(Text[end - 1]))
        {
            end--;
        }

        return new Piece(start, end);
    }

    /// <summary>White space, and the invisible marks that copying and old editors leave.</summary>
    public static bool IsBlank(char each) => each is ' ' || (each is < ' ' or > '~' && (char.IsWhiteSpace(each) || each is '\uFEFF' or '\u200B' or '\u001A'));

    /// <summary>A short quotation with nothing in it that a terminal would obey.</summary>
    public string Quote(Piece piece)
    {
        string shown = new([.. this[piece][..Math.Min(piece.Length, 20)].ToArray().Select(each => char.IsControl(each) ? '?' : each)]);
        return piece.Length > shown.Length ? $"'{shown}...'" : $"'{shown}'";
    }

    /// <summary>Notes the lines on which the offsets lie, if there are any.</summary>
    public void NoteSkipped(string what, IReadOnlyCollection<int> offsets)
    {
        if (offsets.Count > 0)
        {
            IEnumerable<string> lines = offsets.Take(MostLinesToList).Select(offset => $"{LineOf(offset)}");
            IEnumerable<string> listed = offsets.Count > MostLinesToList ? lines.Append($"{offsets.Count - MostLinesToList} more") : lines;
            Notes.Add($"Skipped {what} on {(offsets.Count == 1 ? "line" : "lines")} {Prose.List(listed)}.");
        }
    }

    /// <summary>A column is a cell's place in its row, as in a spreadsheet.</summary>
    public BadInputException ErrorAt(int offset, string cause, int? column = null)
    {
        int character = offset - Text.AsSpan(0, offset).LastIndexOfAny(LineEnds);
        string place = column is null ? $"character {character}" : $"column {column} (character {character})";
        return new BadInputException($"line {Math.Max(1, LineOf(offset))}, {place}: {cause}");
    }
}
