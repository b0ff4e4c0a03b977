using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Packs;

/// <summary>A puzzle to a line, with its solution after it if there is one. Other fields, such as an id or a rating, may stand round them.</summary>
internal static class PuzzleLines
{
    /// <summary>A line of cells alone that is this long may be one row of a grid. A shorter one may be the count of a list.</summary>
    private const int ShortestRow = 6;

    private const string WasRounded = "seems to be a board that a spreadsheet rounded. Store its column as text.";

    private static readonly char[] FieldEnds = [.. " \t,;:|/\""];

    public static IEnumerable<FilePuzzle> Read(Input input, Notes notes)
    {
        var lines = new LineReader(input);
        while (lines.TryRead(out ReadOnlySpan<char> read))
        {
            string line = read.Trim().ToString();
            if (line is ['#', ..] or ['/', '/', ..])
            {
                notes.Skip("comments", lines.Number);
            }
            else if (Likeness.FindRoundedBoard(line) is { } rounded)
            {
                throw new BadInputException($"line {lines.Number}: {rounded} {WasRounded}");
            }
            else if (FindPuzzle(line, lines.Number) is { } puzzle)
            {
                yield return puzzle;
            }
            else if (line != "")
            {
                notes.Skip("text with no puzzle", lines.Number);
            }
        }
    }

    private static FilePuzzle? FindPuzzle(string line, int number)
    {
        FileEntry Text(string text) => new(text, number);
        return FindBoards(line) switch
        {
            [var givens] => new FilePuzzle(number, null, Text(givens), null),
            [var givens, var solution] => new FilePuzzle(number, null, Text(givens), Text(solution)),
            _ when MayHoldCells(line) => ReadWhole(Text(line), line),
            _ => null,
        };
    }

    /// <summary>The fields that are boards. None if the other fields could hold one too, since then the line must be read whole.</summary>
    private static string[] FindBoards(string line)
    {
        string[] fields = line.Split(FieldEnds, StringSplitOptions.RemoveEmptyEntries);
        string[] likeBoards = Array.FindAll(fields, field => Likeness.IsRunOfCells(field) || Likeness.IsLikeABoard(field));
        int longest = likeBoards.Select(field => field.Length).DefaultIfEmpty().Max();

        // A long rating looks like a board of order 4, but not beside one of order 9.
        bool IsAThirdOfTheLongest(string field) => 3 * field.Length >= longest;
        string[] boards = Array.FindAll(likeBoards, IsAThirdOfTheLongest);
        int cellsElsewhere = fields.Where(field => !boards.Contains(field)).Sum(Likeness.CountDigitsAndBlanks);
        bool mayHaveABoardElsewhere = 4 * cellsElsewhere >= 3 * longest;
        return mayHaveABoardElsewhere ? [] : boards;
    }

    private static bool MayHoldCells(string line)
    {
        int fewestCells = line.Any(char.IsLetter) ? Likeness.FewestCells : ShortestRow;
        return Likeness.IsLikeABoard(line) || Likeness.CountDigitsAndBlanks(line) >= fewestCells;
    }

    /// <summary>Twice a square number is never a square number, so such a line is a puzzle and its solution.</summary>
    private static FilePuzzle ReadWhole(FileEntry line, string text)
    {
        IReadOnlyList<Entry> cells = TextCells.Of(line, text);
        int half = cells.Count / 2;
        bool holdsTwoBoards = 2 * half == cells.Count && PuzzleRules.IsOrder(Grid.ExactRoot(half));
        if (!holdsTwoBoards)
        {
            return new FilePuzzle(line.Line, null, line, null);
        }

        FileEntry[] both = [.. cells.Select(cell => new FileEntry(cell.Value, line.Line))];
        FileEntry ListOf(FileEntry[] part) => new(null, line.Line, [.. part]);
        FileEntry givens = ListOf(both[..half]);
        FileEntry solution = ListOf(both[half..]);
        return new FilePuzzle(line.Line, Path: null, givens, solution);
    }
}
