using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Checking;

/// <summary>Which properties a person could mean by a table of this sort, when they did not say.</summary>
internal static class Relevance
{
    private const SquareProperties OfOrders = PositionBalanced | Balanced;
    private const SquareProperties OfNumbers = SemiMagic | Magic | Panmagic | Natural;

    /// <summary>Names, participants, two factors or spare rows mark a sheet of orders, to which boxes and sums are nothing.</summary>
    public static bool IsOrderSheet(Verdict verdict) =>
        verdict.Table.HasParticipants
            || verdict.Grid.SquareCount == 0
            || verdict.Design is not null
            || RowsHoldSome(verdict)
            || (verdict.Table.Names is { } names && names.Count <= verdict.Grid.Order + 1);

    /// <summary>Whether it matters to the question that the rows make several squares.</summary>
    public static bool IsStack(Verdict verdict) => verdict.Grid.SquareCount > 1 && verdict.Question switch
    {
        { ShowsAll: true } or { OfEachSquare: true } => true,
        { Required: None } => !IsOrderSheet(verdict) || verdict.Holding(Orthogonal) != None,
        var asked => !PropertyRules.OfOrders.HasFlag(asked.Required),
    };

    public static SquareProperties ToList(Verdict verdict)
    {
        SquareProperties ofAStack = verdict.Grid.SquareCount > 1 ? Orthogonal : None;
        SquareProperties ofShortRows = RowsHoldSome(verdict) ? PairBalanced : None;
        SquareProperties ofShape = OfOrders | ofAStack | ofShortRows;
        ofShape |= verdict.Design?.Kind.Property ?? None;
        if (verdict.Grid.IsSquare && !IsOrderSheet(verdict))
        {
            return PropertyRules.Listed | (verdict.Grid.BoxSide > 0 ? None : RectangularSudoku);
        }

        return verdict.Grid.IsSquare ? ofShape | Latin : ofShape;
    }

    /// <summary>Only the next step up is worth a witness: a square that is not Latin is no sudoku either.</summary>
    public static SquareProperties ToExplain(Verdict verdict)
    {
        if (verdict.Design is { } design)
        {
            return design.Kind.Property;
        }

        Grid grid = verdict.Grid;
        int symbols = new Alphabet(grid.Cells, 2 * grid.Order).Count;
        bool symbolsRecur = symbols <= 2 * grid.Order && 2 * symbols <= grid.Cells.Length + 2;
        if (grid.IsSquare && !symbolsRecur && !verdict.Table.HasParticipants)
        {
            return NextSteps(verdict, OfNumbers & verdict.Meaningful);
        }

        if (IsOrderSheet(verdict))
        {
            return RowsHoldSome(verdict) ? PairBalanced : OfOrders;
        }

        if (!grid.IsSquare)
        {
            bool isStackOfLatinSquares = verdict.HoldingInEachSquare(Latin) != None;
            return !isStackOfLatinSquares || verdict.Holding(Balanced | Orthogonal) != None ? None : Balanced | Orthogonal;
        }

        SquareProperties withBoxes = grid.BoxSide > 0 ? Sudoku : grid.Box.Height > 1 ? RectangularSudoku : None;
        SquareProperties withDiagonals = grid.Order % 6 is 1 or 5 ? KnutVik : None;
        SquareProperties withNeighbours = grid.Order % 2 == 0 ? Balanced : None;
        SquareProperties possible = withBoxes | withDiagonals | withNeighbours;
        return verdict.Holding(Latin) == None ? Latin : possible;
    }

    /// <summary>For a stack, what each of its squares is presumably meant to be.</summary>
    public static SquareProperties OfEachSquare(Verdict verdict) =>
        new Alphabet(verdict.Grid.CellsOfSquare(0), verdict.Grid.Cells.Length).Count < verdict.Grid.Order * verdict.Grid.Order
            ? Latin
            : SemiMagic & verdict.Meaningful;

    /// <summary>As in a Youden design, which has at least as many rows as values.</summary>
    private static bool RowsHoldSome(Verdict verdict) =>
        new Alphabet(verdict.Grid.Cells, verdict.Grid.Rows).Count is var values
            && values > verdict.Grid.Order
            && values <= verdict.Grid.Rows
            && verdict.Holding(PositionBalanced | PairBalanced) != None;

    private static SquareProperties NextSteps(Verdict verdict, SquareProperties among) => PropertyRules.For(among)
        .Where(rule => verdict.Holding(rule.Parts & among) == (rule.Parts & among))
        .Aggregate(None, (all, rule) => all | rule.Property);
}
