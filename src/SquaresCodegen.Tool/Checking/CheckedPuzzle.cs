using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.Puzzles.Solving;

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
