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

    /// <summary>Those of the properties that every square has.</summary>
    public SquareProperties HoldingInEach(SquareProperties among) => HoldingSoFar(among).DefaultIfEmpty(among).Last();

    /// <summary>The index of the first square that lacks any of the properties, or null.</summary>
    public int? FirstLacking(SquareProperties required) => HoldingSoFar(required)
        .Select((holding, index) => holding == required ? (int?)null : index)
        .FirstOrDefault(index => index is not null);

    /// <summary>After each square, what all up to it have. A square is not asked about what an earlier one lacks.</summary>
    private IEnumerable<SquareProperties> HoldingSoFar(SquareProperties among)
    {
        SquareProperties common = among;
        for (int index = 0; index < squareCount && common != SquareProperties.None; index++)
        {
            common = holdingIn(index, common);
            yield return common;
        }
    }
}
