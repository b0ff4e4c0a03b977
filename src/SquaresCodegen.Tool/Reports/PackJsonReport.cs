using System.Text.Json.Nodes;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Tool.Checking;

namespace SquaresCodegen.Tool.Reports;

/// <summary>The report of <c>solve</c> for programs.</summary>
internal static class PackJsonReport
{
    public static void Write(PackVerdict verdict, TextWriter writer) => JsonReport.Write(writer, new JsonObject
    {
        ["count"] = verdict.Puzzles.Count,
        ["faulty"] = verdict.Faulty.Count(),
        ["levels"] = CountsByLevel(verdict),
        ["puzzles"] = JsonReport.List(verdict.Puzzles.Select(Describe)),
        ["repeats"] = JsonReport.List(verdict.Repeats.Select(repeat => Describe(repeat.Later, repeat.First))),
        ["reading"] = JsonReport.List(verdict.Notes.Select(note => (JsonNode)note)),
    });

    private static JsonObject CountsByLevel(PackVerdict verdict) =>
        new(verdict.Levels.ToDictionary(each => $"{each.Level}", each => (JsonNode?)each.Count));

    private static JsonObject Describe(CheckedPuzzle puzzle) => new()
    {
        ["line"] = puzzle.Line,
        ["path"] = puzzle.Path,
        ["blanks"] = puzzle.Givens.Cells.Count(Board.Blank),
        ["storedSolution"] = puzzle.HasStoredSolution,
        ["solutions"] = puzzle.Finding switch { OneSolution => 1, SeveralSolutions => 2, Undecided => null, _ => 0 },
        ["difficulty"] = (puzzle.Finding as OneSolution)?.Difficulty.ToString(),
        ["solution"] = (puzzle.Finding as OneSolution)?.Solution.ToString(),
        ["fault"] = puzzle.Fault,
    };

    private static JsonObject Describe(CheckedPuzzle later, CheckedPuzzle first) => new()
    {
        ["line"] = later.Line,
        ["path"] = later.Path,
        ["firstLine"] = first.Line,
        ["firstPath"] = first.Path,
    };
}
