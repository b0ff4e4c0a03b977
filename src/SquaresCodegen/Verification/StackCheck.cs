using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Verification;

/// <summary>Asks the same of each square of a stack.</summary>
/// <param name="squareCount">How many squares there are.</param>
/// <param name="holdingIn">Which of some properties the square at an index has.</param>
internal sealed class StackCheck(int squareCount, Func<int, SquareProperties, SquareProperties> holdingIn)
{
    /// <summary>Rows that make no whole squares give none to ask, so a caller that reports a pass must rule those out.</summary>
    public static StackCheck Of(Grid stack, CancellationToken cancellation = default) => new(
        stack.SquareCount,
        (index, among) => new Verifier(stack.SquareAt(index), cancellation: cancellation).GetProperties(among));

    /// <summary>For each square in turn, the required properties that it lacks.</summary>
    public IEnumerable<SquareProperties> Lacks(SquareProperties required) =>
        Enumerable.Range(0, squareCount).Select(index => required & ~holdingIn(index, required));

    /// <summary>The index of the first square that lacks any of the properties, or null.</summary>
    public int? FirstLacking(SquareProperties required)
    {
        int passing = required == None ? squareCount : Lacks(required).TakeWhile(lacking => lacking == None).Count();
        return passing < squareCount ? passing : null;
    }

    /// <summary>Those of the properties that every square has. A square is not asked about what an earlier one lacks.</summary>
    public SquareProperties HoldingInEach(SquareProperties among)
    {
        SquareProperties common = among;
        for (int index = 0; index < squareCount && common != None; index++)
        {
            common = holdingIn(index, common);
        }

        return common;
    }
}
