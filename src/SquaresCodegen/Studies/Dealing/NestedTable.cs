using SquaresCodegen.Building;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Studies.Dealing;

/// <summary>
/// Each factor has a <c>Balanced</c> or <c>Paired</c> table of its own, which stacks one square or two, and moves a row on in each
/// block. A row's number is read as a digit for each factor, which picks a row of its square, and then some bits, which pick the
/// squares. So one factor alone gets just its kind's table.
/// </summary>
internal sealed class NestedTable(Loop[] factors, bool isPaired) : WithinTable
{
    private readonly int _combinations = Loop.TotalLength(factors);

    public override int Rows => TwoFactors.CappedProduct(_combinations, 1 << Bits);

    private Grid[] Tables => field ??= Array.ConvertAll(factors, BuildTable);

    private int Bits => Math.Max(factors.Count(HasOwnBit), factors.Any(IsOdd) ? 1 : 0);

    public override Pick[] OrderAt(int row, List<Block> outerBlocks)
    {
        int factor = outerBlocks.Count;
        Grid table = Tables[factor];
        int digit = row / Loop.TotalLength(factors.Take(factor)) % table.Order;
        int rowInSquare = (digit + outerBlocks.Sum(block => block.Place)) % table.Order;

        int bits = row / _combinations;
        int square = (bits >> BitOf(factor)) % table.SquareCount;
        int ownRow = (square * table.Order) + rowInSquare;
        return Tabulate(table.Order, place => PickOf(table, table[ownRow, place]));
    }

    private static Pick PickOf(Grid table, int cell) => table.Factors is { } pairs
        ? new Pick(pairs.FirstOf(cell), pairs.SecondOf(cell))
        : new Pick(cell);

    private static bool IsOdd(Loop factor) => factor.Length % 2 == 1;

    private Grid BuildTable(Loop factor)
    {
        Kind kind = isPaired ? new Paired() : new Balanced();
        return TableBuilder.Build(kind, new SquareRequest(kind.Id, factor.Length));
    }

    /// <summary>At an even size, a square of <c>Paired</c> has only half of the pairs. So it must meet both squares of each such factor.</summary>
    private bool HasOwnBit(Loop factor) => isPaired && !IsOdd(factor);

    /// <summary>All the factors without a bit of their own share the first.</summary>
    private int BitOf(int factor) => HasOwnBit(factors[factor]) ? factors.Take(factor).Count(HasOwnBit) : 0;
}
