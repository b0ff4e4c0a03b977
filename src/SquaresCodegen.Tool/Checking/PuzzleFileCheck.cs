using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Tool.Packs;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Checking;

/// <summary>Checks each puzzle of a file. One that cannot be read refuses the whole file, so that none is skipped.</summary>
internal static class PuzzleFileCheck
{
    private const int MostUnreadableToName = 20;
    private const string Forms = "Write each puzzle on one line, with any solution after it, or as a string or a list in JSON.";
    private const string Unreported = "Other faults are reported once every puzzle can be read.";
    private const string Headings = "If a line is meant as a heading, start it with #.";

    /// <exception cref="BadInputException">The file has no puzzle, or one that cannot be read.</exception>
    public static PackVerdict Run(PuzzleFile file, SquareProperties rules, PuzzleDifficulty difficulty)
    {
        var check = new PuzzleCheck(rules, difficulty, task => Solver.Solve(task, default)) { Places = Wording.FromOne };
        List<CheckedPuzzle> puzzles = [];
        List<string> unreadable = [];
        foreach (FilePuzzle puzzle in file.Read().TakeWhile(_ => unreadable.Count < MostUnreadableToName))
        {
            PuzzleVerdict verdict = check.Run(new WrittenPuzzle(CheckedPuzzle.NameAt(puzzle.Path), puzzle.Givens, puzzle.Solution));
            if (verdict is { Givens: { } givens, Finding: { } finding, Complaint: null or { Cause: Cause.FaultyPuzzle } })
            {
                bool hasStoredSolution = puzzle.Solution is not null;
                string? fault = verdict.Complaint?.Message;
                puzzles.Add(new CheckedPuzzle(puzzle.Line, puzzle.Path, givens, finding, hasStoredSolution, fault));
            }
            else
            {
                unreadable.Add($"line {puzzle.Line}: {verdict.Complaint!.Message}");
            }
        }

        return unreadable.Count > 0 || puzzles.Count == 0
            ? throw Refuse(unreadable, hasPuzzles: puzzles.Count > 0, file.IsJson)
            : new PackVerdict(puzzles, file.Notes.Sentences);
    }

    private static BadInputException Refuse(List<string> unreadable, bool hasPuzzles, bool isJson)
    {
        string[] stop = unreadable.Count == MostUnreadableToName ? [$"Reading stopped after {MostUnreadableToName} errors."] : [];
        string[] advice = (hasPuzzles, isJson) switch
        {
            (false, _) => [$"No puzzle could be read. {Forms}"],
            (true, false) => [Unreported, Headings],
            (true, true) => [Unreported],
        };
        return new BadInputException(string.Join('\n', [.. unreadable, .. stop, .. advice]));
    }
}
