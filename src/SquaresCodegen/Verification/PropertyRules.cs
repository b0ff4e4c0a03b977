using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Verification;

/// <summary>A property holds when its parts hold and then its own check finds nothing.</summary>
internal sealed record PropertyRule(SquareProperties Property, SquareProperties Parts, Func<Subject, Fault?> OwnCheck);

/// <summary>The definition of every property.</summary>
internal static class PropertyRules
{
    public static IReadOnlyList<PropertyRule> All { get; } =
    [
        new(Latin, None, s => ValueChecks.EachValueOnce(s, SquareRegion.Row) ?? ValueChecks.EachValueOnce(s, SquareRegion.Column)),
        new(Sudoku, Latin, s => HasBoxes(s.Grid) ?? ValueChecks.EachValueOnce(s, SquareRegion.Box)),
        new(KnutVik, Latin, s => ValueChecks.EachValueOnce(s, SquareRegion.Diagonal) ?? ValueChecks.EachValueOnce(s, SquareRegion.AntiDiagonal)),
        new(SemiMagic, None, s => SumChecks.EqualSums(s, SquareRegion.Row) ?? SumChecks.EqualSums(s, SquareRegion.Column)),
        new(Magic, SemiMagic, SumChecks.MainDiagonals),
        new(Pandiagonal, None, s => SumChecks.EqualSums(s, SquareRegion.Diagonal) ?? SumChecks.EqualSums(s, SquareRegion.AntiDiagonal)),
        new(Panmagic, Magic | Pandiagonal, _ => null),
        new(Natural, None, ValueChecks.Consecutive),
        new(UniformWindows, None, s => HasBoxes(s.Grid) ?? WindowChecks.EqualSums(s, s.Grid.BoxSide)),
        new(SuperSudoku, Sudoku | UniformWindows, _ => null),
        new(SemiMagicBoxes, None, s => HasBoxes(s.Grid) ?? SumChecks.WithinBoxes(s)),
        new(Balanced, None, BalanceCheck.Find),
        new(MostPerfect, Natural, MostPerfectCheck.Find),
    ];

    public static SquareProperties Defined { get; } = All.Aggregate(None, (all, rule) => all | rule.Property);

    public static bool AreDefined(SquareProperties properties) => (properties & ~Defined) == None;

    public static IEnumerable<PropertyRule> For(SquareProperties properties) => All.Where(rule => (properties & rule.Property) != None);

    /// <summary>The single flags of a combination, in the order of their definition.</summary>
    public static IEnumerable<SquareProperties> Split(SquareProperties properties) => For(properties).Select(rule => rule.Property);

    private static Fault? HasBoxes(Grid grid) =>
        grid.BoxSide > 0 ? null : Fault.OfShape(grid, $"the order {grid.Order} is no perfect square, so there are no boxes");
}
