using SquaresCodegen.Building;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Studies.Dealing;

/// <summary>Two factors without stimuli: the <c>Blocked</c> kind's own table.</summary>
internal sealed class BlockedTable(int blocks, int blockLength) : WithinTable
{
    private readonly Blocked _kind = new();
    private readonly SquareRequest _request = new(SquareKind.Blocked, blocks, Count: blockLength);

    public override int Rows => _kind.Shape(_request).Rows;

    private Grid Cells => field ??= TableBuilder.Build(_kind, _request);

    public override Pick[] OrderAt(int row, List<Block> outerBlocks)
    {
        TwoFactors factors = Cells.Factors!.Value;
        int CellAt(int block, int place) => Cells[row, (block * blockLength) + place];

        return outerBlocks is [var outer]
            ? Tabulate(blockLength, place => new Pick(factors.SecondOf(CellAt(outer.Place, place))))
            : Tabulate(blocks, block => new Pick(factors.FirstOf(CellAt(block, 0))));
    }
}
