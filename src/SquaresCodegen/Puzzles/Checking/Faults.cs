using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Puzzles.Checking;

/// <summary>Words what is wrong with a puzzle, and shows where.</summary>
/// <param name="name">How messages call the puzzle.</param>
/// <param name="givens">Its cells.</param>
/// <param name="wording">How messages call its parts.</param>
internal sealed class Faults(string name, Board givens, Wording wording)
{
    private const int MostCellsToList = 8;

    /// <summary>Null for a puzzle with one solution.</summary>
    public string? Of(Finding finding) => finding switch
    {
        OneSolution => null,
        ClashingGivens(var clash) => $"{name} has no solution: {Describe(clash)}.",
        NoSolution => $"{name} has no solution. No two givens clash, but they cannot all be right.",
        SeveralSolutions several => $"{name} has more than one solution: two of them differ only at {List(several.Differing)}. {Remedy(several)}",
        _ => Undecided,
    };

    public string Undecided =>
        $"the search used up its {Prose.Grouped(Budget.OfAPuzzle)} steps before it had counted the solutions of {name}, "
            + $"which has {Prose.Count(givens.FilledCells.Count(), "given")} in {givens.Cells.Length} cells. More givens make the search shorter.";

    public Complaint? OfStoredSolution(WrittenBoard? stored, Board solution)
    {
        if (stored is null || stored.Board.Equals(solution))
        {
            return null;
        }

        int[] wrong = [.. solution.CellsUnlike(stored.Board)];
        int first = wrong[0];
        string found = stored.Board[first] == Board.Blank ? "a blank" : wording.Value(stored.Board[first]);
        string fault = $"the solution of {name} has {found} at {wording.Cell(first)}, but should have {wording.Value(solution[first])}.";
        string? total = wrong.Length > 1 ? $"In all, {wrong.Length} cells are wrong." : null;
        return new Complaint(Cause.FaultyPuzzle, stored.Cells[first], fault).And(total);
    }

    public string? OfLevel(PuzzleDifficulty actual, PuzzleDifficulty asked) =>
        asked == PuzzleDifficulty.Any || asked == actual ? null : $"{name} is {actual}, not {asked}: {WhatItTakes(actual)}.";

    private static string WhatItTakes(PuzzleDifficulty level) => level switch
    {
        PuzzleDifficulty.Easy => "singles alone solve it",
        PuzzleDifficulty.Medium => "it needs locked candidates or pairs, and nothing harder",
        PuzzleDifficulty.Hard => "it needs triples, X-wings, swordfish or XY-wings, and nothing harder",
        _ => "even triples, X-wings, swordfish and XY-wings do not finish it",
    };

    private string Describe(Clash clash)
    {
        string value = wording.Value(givens[clash.Later]);
        string cells = wording.Cells([clash.Earlier, clash.Later]);
        return $"{wording.Region(clash.Region)} has {value} twice, at {cells}";
    }

    private string List(int[] cells) => cells.Length <= MostCellsToList
        ? wording.Cells(cells)
        : $"{string.Join(", ", cells.Take(MostCellsToList).Select(wording.Cell))} and {cells.Length - MostCellsToList} more";

    private string Remedy(SeveralSolutions several) => several.Settler is { } given
        ? $"Giving {wording.Value(given.Value)} at {wording.Cell(given.Cell)} would settle it."
        : "It needs more givens.";
}
