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
        new RandomSudoku(),
    ];

    public static Kind? Find(SquareKind id) => All.FirstOrDefault(kind => kind.Id == id);

    public static Kind Get(SquareKind id) => All.First(kind => kind.Id == id);
}
