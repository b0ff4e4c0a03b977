using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Tool.Packs;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Checking;

/// <summary>One puzzle of a file, and what is true of it.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Path">The way to it in a JSON file.</param>
/// <param name="Givens">Its cells.</param>
/// <param name="Finding">What the solver made of it.</param>
/// <param name="HasStoredSolution">Whether a solution stood beside it.</param>
/// <param name="Fault">Null if it passes.</param>
internal sealed record CheckedPuzzle(int Line, string? Path, Board Givens, Finding Finding, bool HasStoredSolution, string? Fault)
{
    /// <summary>How a message calls it, after its line.</summary>
    public string Name => NameAt(Path);

    /// <summary>A full grid needs none.</summary>
    public bool LacksASolution => !HasStoredSolution && !Givens.IsFull;

    public static string NameAt(string? path) => string.IsNullOrEmpty(path) ? PackCheck.Nameless : $"{PackCheck.Nameless} at {path}";
}

/// <summary>What is true of every puzzle in a file.</summary>
/// <param name="Puzzles">At least one.</param>
/// <param name="Notes">How the file was read.</param>
internal sealed record PackVerdict(IReadOnlyList<CheckedPuzzle> Puzzles, IEnumerable<string> Notes)
{
    private const int MostUnreadableToName = 20;
    private const string Forms = "Write each puzzle on one line, with any solution after it, or as a string or a list in JSON.";
    private const string Headings = "If a line is meant as a heading, start it with #.";

    public IEnumerable<CheckedPuzzle> Faulty => Puzzles.Where(puzzle => puzzle.Fault is not null);

    /// <summary>A grid with no blanks passes as a puzzle, but may be a solution that no puzzle was checked against.</summary>
    public IEnumerable<CheckedPuzzle> FullGrids => Puzzles.Where(puzzle => puzzle.Givens.IsFull);

    /// <summary>Where others have a solution, one that seems to be missing may be too damaged to be recognised.</summary>
    public IEnumerable<CheckedPuzzle> LackingSolutions => StoresSolutions ? Puzzles.Where(puzzle => puzzle.LacksASolution) : [];

    /// <summary>Each puzzle whose givens came before, with the first that had them.</summary>
    public IEnumerable<(CheckedPuzzle Later, CheckedPuzzle First)> Repeats =>
        from puzzle in Puzzles
        group puzzle by puzzle.Givens into alike
        from later in alike.Skip(1)
        select (later, alike.First());

    /// <summary>How many have one solution and each level, the easiest first.</summary>
    public IEnumerable<(PuzzleDifficulty Level, int Count)> Levels =>
        from level in Enum.GetValues<PuzzleDifficulty>()
        where level != PuzzleDifficulty.Any
        select (level, Puzzles.Count(puzzle => (puzzle.Finding as OneSolution)?.Difficulty == level));

    private bool StoresSolutions => Puzzles.Any(puzzle => puzzle.HasStoredSolution);

    /// <exception cref="BadInputException">The file has no puzzle, or one that cannot be read.</exception>
    public static PackVerdict Of(PuzzleFile file, SquareProperties rules, PuzzleDifficulty difficulty)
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
            (true, false) => [Headings],
            (true, true) => [],
        };
        return new BadInputException(string.Join('\n', [.. unreadable, .. stop, .. advice]));
    }
}
