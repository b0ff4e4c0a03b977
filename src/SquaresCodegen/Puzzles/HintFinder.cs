using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Puzzles.Solving.Steps;

namespace SquaresCodegen.Puzzles;

/// <summary>Finds the next thing to tell the player of one puzzle.</summary>
internal sealed class HintFinder(Regions regions, Board givens, Board solution)
{
    private readonly Wording _wording = Wording.ForPlayers(regions);

    public PuzzleHint? Find(Board board) => FindWrongEntry(board) ?? FindErasedGiven(board) ?? FindNextCell(board);

    private PuzzleHint? FindWrongEntry(Board board) =>
        MendFirst(board.CellsUnlike(solution), cell => $"The {board[cell]} at {_wording.Cell(cell)} is wrong: it should be {solution[cell]}.");

    private PuzzleHint? FindErasedGiven(Board board) =>
        MendFirst(givens.CellsUnlike(board), cell => $"The puzzle gives {solution[cell]} at {_wording.Cell(cell)}.");

    private PuzzleHint? FindNextCell(Board board) => board.IsFull ? null : SettleACell(board);

    private PuzzleHint? MendFirst(IEnumerable<int> mistakes, Func<int, string> message) =>
        mistakes.Select(cell => Hint(cell, PuzzleDifficulty.Any, message(cell))).FirstOrDefault();

    /// <summary>Strikes candidates out, by the easiest steps, until there is a single.</summary>
    private PuzzleHint SettleACell(Board board)
    {
        var marks = new PencilMarks(regions, board);
        List<Deduction> deductions = [];
        PuzzleDifficulty hardest = PuzzleDifficulty.Easy;
        while (!Singles.Find(marks).Any())
        {
            if (Ladder.StrikeOnce(marks) is not var (level, deduction))
            {
                return Reveal(marks.BlankWithFewestCandidates());
            }

            deductions.Add(deduction);
            hardest = level > hardest ? level : hardest;
        }

        Placement single = Singles.Find(marks).First();
        IEnumerable<string> reasons = NeededFor(RivalsOf(single, marks), deductions).Select(needed => needed.Reason);
        return Hint(single.Candidate.Cell, hardest, string.Join(" ", [.. reasons, ReasonFor(single)]));
    }

    /// <summary>Most deductions lead nowhere. Going backwards, this keeps those that struck something which a kept one rests on.</summary>
    private static Stack<Deduction> NeededFor(IEnumerable<Candidate> rivals, List<Deduction> deductions)
    {
        var mustBeStruck = new HashSet<Candidate>(rivals);
        var needed = new Stack<Deduction>();
        foreach (Deduction deduction in Enumerable.Reverse(deductions))
        {
            if (mustBeStruck.Overlaps(deduction.Struck))
            {
                needed.Push(deduction);
                mustBeStruck.UnionWith(deduction.RestsOn);
            }
        }

        return needed;
    }

    private static IEnumerable<Candidate> RivalsOf(Placement single, PencilMarks marks) => single.OnlyPlaceIn is { } region
        ? region.Cells.Select(cell => single.Candidate with { Cell = cell })
        : marks.AllValues.Select(value => single.Candidate with { Value = value });

    private string ReasonFor(Placement single)
    {
        (int cell, int value) = single.Candidate;
        return single.OnlyPlaceIn is { } region
            ? $"The only place left for {value} in {_wording.Region(region)} is {_wording.Cell(cell)}."
            : $"The only value left for {_wording.Cell(cell)} is {value}.";
    }

    private PuzzleHint Reveal(int cell) =>
        Hint(cell, PuzzleDifficulty.Expert, $"No usual step settles a cell now. Trial shows that {_wording.Cell(cell)} is {solution[cell]}.");

    private PuzzleHint Hint(int cell, PuzzleDifficulty level, string message) => new(solution.PositionOf(cell), solution[cell], level, message);
}
