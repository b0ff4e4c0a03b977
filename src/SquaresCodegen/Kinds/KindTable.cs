using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Kinds;

/// <summary>Every kind. A new one is a file in this folder and a row here.</summary>
internal static class KindTable
{
    public static IReadOnlyList<Kind> All { get; } =
    [
        new PandiagonalSudoku(),
        new KnutVik(),
        new Panmagic(),
        new KnutVikPanmagic(),
        new CyclicKnutVik(),
        new Latin(),
        new Balanced(),
        new Magic(),
        new NaturalPanmagic(),
        new Orthogonal(),
        new RandomLatin(),
        new RectangularSudoku(),
        new KnutVikSuperSudoku(),
        new Youden(),
        new Blocked(),
        new Paired(),
    ];

    public static Kind? Find(SquareKind id) => All.FirstOrDefault(kind => kind.Id == id);

    /// <summary>The kind that promises all this at the order, and gives up the fewest promises of the one at hand.</summary>
    public static (Kind Kind, int Size)? FindPromising(SquareProperties required, SquareRequest current)
    {
        Kind atHand = Get(current.Kind);
        int order = atHand.Order(current);
        SquareProperties promised = PropertyRules.WithParts(atHand.PromisesFor(current));
        IEnumerable<(Kind, int)?> fitting =
            from kind in All
            let request = new SquareRequest(kind.Id, kind.SizeIsBoxSide ? Grid.ExactRoot(order) : order)
            where kind != atHand && RequestRules.Check(request, Limits.Build) is null
            let promises = PropertyRules.WithParts(kind.PromisesFor(request))
            let implied = promises.HasFlag(SquareProperties.KnutVik) ? SquareProperties.DiagonalLatin : SquareProperties.None
            where (promises | implied).HasFlag(required)
            orderby PropertyRules.Split(promised & ~promises).Count()
            select ((Kind, int)?)(kind, request.Size);
        return fitting.FirstOrDefault();
    }

    public static Kind Get(SquareKind id) => All.First(kind => kind.Id == id);
}
