using SquaresCodegen.Puzzles.Solving.Steps;
using static SquaresCodegen.Puzzles.PuzzleDifficulty;

namespace SquaresCodegen.Puzzles.Solving;

/// <summary>The definition of each level. <see cref="Singles"/> are the steps of <see cref="Easy"/>.</summary>
internal static class Ladder
{
    private static readonly (PuzzleDifficulty Level, Func<PencilMarks, Deduction?> Find)[] Steps =
    [
        (Medium, LockedValue.Find),
        (Medium, marks => NakedSubset.Find(marks, size: 2)),
        (Medium, marks => HiddenSubset.Find(marks, size: 2)),
        (Hard, marks => NakedSubset.Find(marks, size: 3)),
        (Hard, marks => HiddenSubset.Find(marks, size: 3)),
        (Hard, marks => Fish.Find(marks, size: 2)),
        (Hard, marks => Fish.Find(marks, size: 3)),
        (Hard, XYWing.Find),
    ];

    /// <summary>Takes every step up to the top level, the easiest first. No solution is lost on the way.</summary>
    /// <returns>The level that this took, or <see cref="Expert"/> if blanks are left.</returns>
    public static PuzzleDifficulty Climb(PencilMarks marks, Budget budget, PuzzleDifficulty top = Hard)
    {
        PuzzleDifficulty hardest = Easy;
        Singles.PlaceAll(marks);
        while (marks.Blanks > 0)
        {
            budget.SpendOn(marks.Regions);
            if (StrikeOnce(marks, top) is not var (level, _))
            {
                return Expert;
            }

            hardest = level > hardest ? level : hardest;
            Singles.PlaceAll(marks);
        }

        return hardest;
    }

    /// <summary>Takes the easiest step that strikes something out. Null if none does.</summary>
    public static (PuzzleDifficulty Level, Deduction Deduction)? StrikeOnce(PencilMarks marks, PuzzleDifficulty top = Hard)
    {
        foreach ((PuzzleDifficulty level, Func<PencilMarks, Deduction?> find) in Steps)
        {
            if (level <= top && find(marks) is { } deduction)
            {
                Array.ForEach(deduction.Struck, marks.Strike);
                return (level, deduction);
            }
        }

        return null;
    }
}
