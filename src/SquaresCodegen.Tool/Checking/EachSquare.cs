using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Checking;

/// <summary>One square that lacks a required property.</summary>
/// <param name="Index">Its place in the file, from 0.</param>
/// <param name="Line">Where it starts.</param>
/// <param name="Witness">Against the first property that it lacks.</param>
/// <param name="Hint">The one cell to change, or that it looks unsolved.</param>
internal sealed record FailingSquare(int Index, int Line, SquareViolation Witness, string? Hint);

/// <summary>What came of asking the same of many squares. It keeps only a count and the first failures.</summary>
internal sealed class EachSquare(SquareProperties required)
{
    public const int MostToName = 100;

    private const int LargestOrderWithHints = 100;

    public int Count { get; private set; }

    public int Failed { get; private set; }

    /// <summary>The required properties that some square lacks.</summary>
    public SquareProperties Missing { get; private set; }

    public List<FailingSquare> Failures { get; } = [];

    public void Add(Grid square, SquareProperties lacking, Notation notation, int line)
    {
        if (lacking != SquareProperties.None && ++Failed <= MostToName)
        {
            string? hint = square.Order <= LargestOrderWithHints ? FindHint(square, notation) : null;
            SquareViolation witness = new Verifier(square, notation).FindViolation(lacking)!;
            Failures.Add(new FailingSquare(Count, line, witness, hint));
        }

        Missing |= lacking;
        Count++;
    }

    /// <summary>Counts a square that is already known to pass.</summary>
    public void Pass() => Count++;

    private string? FindHint(Grid square, Notation notation) =>
        TypoFinder.Find(square, required, default)?.Describe(square, notation) ?? Advice.OnBlanks(square, notation);
}
