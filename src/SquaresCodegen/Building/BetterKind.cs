using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Building;

/// <summary>What to suggest when a table lacks a property that its kind never promised.</summary>
internal static class BetterKind
{
    /// <summary>The kind that promises all this at the order, and gives up the fewest promises of the one at hand.</summary>
    public static (Kind Kind, int Size)? FindPromising(SquareProperties required, SquareRequest current)
    {
        Kind atHand = KindTable.Get(current.Kind);
        int order = atHand.Order(current);
        SquareProperties promised = PropertyRules.WithParts(atHand.PromisesFor(current));
        IEnumerable<(Kind, int)?> fitting =
            from kind in KindTable.All
            let request = new SquareRequest(kind.Id, kind.SizeIsBoxSide ? Grid.ExactRoot(order) : order)
            where kind != atHand && RequestRules.Check(request, Limits.Build) is null
            let promises = PropertyRules.WithParts(kind.PromisesFor(request))
            let implied = promises.HasFlag(SquareProperties.KnutVik) ? SquareProperties.DiagonalLatin : SquareProperties.None
            where (promises | implied).HasFlag(required)
            orderby PropertyRules.Split(promised & ~promises).Count()
            select ((Kind, int)?)(kind, request.Size);
        return fitting.FirstOrDefault();
    }
}
