using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Packs;

/// <summary>A puzzle, or something so like one that it must not be skipped.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Path">The way to it in a JSON file, which may be all one line.</param>
/// <param name="Givens">Its text or list.</param>
/// <param name="Solution">What stands beside it as its solution, if anything.</param>
internal sealed record FilePuzzle(int Line, string? Path, Entry Givens, Entry? Solution);

/// <summary>The way in for <c>solve</c>. A file is JSON if a bracket starts it, after any comments. Any other has a puzzle to a line.</summary>
internal sealed partial class PuzzleFile(Input input, SquareProperties rules)
{
    /// <summary>What was skipped. It is complete once all the puzzles have been read.</summary>
    public Notes Notes { get; } = new();

    public bool IsJson => JsonTokens.StartsAsJson(LeadingComments().Replace(input.Head, ""));

    public IEnumerable<FilePuzzle> Read()
    {
        if (input.IsWorkbook)
        {
            throw new BadInputException("solve reads text and JSON, but this is a workbook or an archive. Save the sheet as CSV.");
        }

        return IsJson
            ? JsonPuzzles.Find(JsonTree.Read(input), rules, Notes)
            : PuzzleLines.Read(input, Notes);
    }

    [GeneratedRegex(@"\A(\s|//.*|/\*[\s\S]*?\*/)*")]
    private static partial Regex LeadingComments();
}
