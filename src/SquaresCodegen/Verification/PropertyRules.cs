using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Verification;

/// <summary>A property holds when its parts hold and then its own check finds nothing.</summary>
internal sealed record PropertyRule(SquareProperties Property, SquareProperties Parts, Func<Subject, Fault?> OwnCheck);

/// <summary>The definition of every property.</summary>
internal static class PropertyRules
{
    /// <summary>What a list of all properties covers. Programs compare such lists, so later flags are only asked for by name.</summary>
    public const SquareProperties Listed = (SquareProperties)(((int)MostPerfect << 1) - 1);

    public const SquareProperties Defined = (SquareProperties)(((int)Paired << 1) - 1);

    /// <summary>About the two levels that each cell names. All others take a cell for one value.</summary>
    public const SquareProperties OfFactors = Blocked | Paired;

    /// <summary>About rows that are orders of conditions, however many there are.</summary>
    public const SquareProperties OfOrders = Balanced | PositionBalanced | PairBalanced | OfFactors;

    /// <summary>About a whole table, which need not be a square. All others are about one square.</summary>
    public const SquareProperties OfAnyShape = OfOrders | Orthogonal;

    /// <summary>These only ask which cells are equal, so names will do. All others need integers.</summary>
    public const SquareProperties OfAnySymbols = Latin | Sudoku | RectangularSudoku | KnutVik | DiagonalLatin | OfAnyShape;

    public static IReadOnlyList<PropertyRule> All { get; } =
    [
        new(Latin, None, ValueChecks.Latin),
        new(Sudoku, Latin, BoxChecks.Square),
        new(
            KnutVik,
            Latin,
            s => ValueChecks.EachValueOnce(s, SquareRegion.Diagonal) ?? ValueChecks.EachValueOnce(s, SquareRegion.AntiDiagonal)),
        new(SemiMagic, None, s => SumChecks.EqualSums(s, SquareRegion.Row) ?? SumChecks.EqualSums(s, SquareRegion.Column)),
        new(Magic, SemiMagic, SumChecks.MainDiagonals),
        new(Pandiagonal, None, s => SumChecks.EqualSums(s, SquareRegion.Diagonal) ?? SumChecks.EqualSums(s, SquareRegion.AntiDiagonal)),
        new(Panmagic, Magic | Pandiagonal, _ => null),
        new(Natural, None, ValueChecks.Consecutive),
        new(UniformWindows, None, s => BoxChecks.HasSquareBoxes(s.Grid) ?? WindowChecks.EqualSums(s, s.Grid.BoxSide, () => s.LineSum)),
        new(SuperSudoku, Sudoku | UniformWindows, _ => null),
        new(SemiMagicBoxes, None, s => BoxChecks.HasSquareBoxes(s.Grid) ?? SumChecks.WithinBoxes(s)),
        new(Balanced, None, BalanceCheck.OfPositionsAndNeighbours),
        new(MostPerfect, Natural, MostPerfectCheck.Find),
        new(PositionBalanced, None, BalanceCheck.OfPositions),
        new(Orthogonal, None, Orthogonality.OfStack),
        new(RectangularSudoku, Latin, BoxChecks.Rectangular),
        new(DiagonalLatin, Latin, ValueChecks.MainDiagonals),
        new(PairBalanced, None, PairCheck.Find),
        new(Blocked, None, DesignChecks.Blocked),
        new(Paired, None, DesignChecks.Paired),
    ];

    public static bool AreDefined(SquareProperties properties) => (properties & ~Defined) == None;

    /// <summary>In a stack, the properties that only a square can have are about each of its squares.</summary>
    public static SquareProperties OfEachSquare(SquareProperties properties, bool stacked) => stacked ? properties & ~OfAnyShape : None;

    public static bool AskForOrders(SquareProperties properties) => (properties & OfOrders) != None;

    public static bool NeedFactors(SquareProperties properties) => (properties & OfFactors) != None;

    public static bool NeedSums(SquareProperties properties) => (properties & ~OfAnySymbols) != None;

    /// <summary>False when counting rules out every table of this many rows, cells in a row and values.</summary>
    public static bool ShapeCanHave(SquareProperties properties, int rows, int width, int values) => Split(properties).All(property =>
        property switch
        {
            Balanced or Blocked or Paired => rows % width == 0,
            PositionBalanced => rows % values == 0,
            PairBalanced => values < 2 || (long)rows * width * (width - 1) % ((long)values * (values - 1)) == 0,
            Orthogonal => rows % width == 0 && rows > width,
            _ => rows == width,
        });

    public static IEnumerable<PropertyRule> For(SquareProperties properties) => All.Where(rule => (properties & rule.Property) != None);

    /// <summary>The single flags of a combination, in the order of their definition.</summary>
    public static IEnumerable<SquareProperties> Split(SquareProperties properties) => For(properties).Select(rule => rule.Property);

    /// <summary>The rest of a sentence about a table that holds a symbol which is no integer.</summary>
    public static string ExplainNoSum(SquareProperties asked, string symbol) =>
        $"cannot be checked for {Prose.List(Split(asked & ~OfAnySymbols))}: {symbol} is no integer, so the cells can be equal or different but have no sum. "
            + $"Ask for {Prose.List(Split(OfAnySymbols & ~OfFactors), "or")}.";

    /// <summary>The flags together with all that they imply by definition.</summary>
    public static SquareProperties WithParts(SquareProperties properties) =>
        For(properties).Aggregate(properties, (all, rule) => all | WithParts(rule.Parts));
}
