using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>One formula that fills an area. Only the first cell holds it, and a script leaves the others out or saves 0 in each.</summary>
internal sealed class ArrayFormula(Area area, CellGrid cells)
{
    /// <summary>The smallest table has four cells, so this many rows show that one is there, even in a single column.</summary>
    private const int RowsThatShowATable = 4;

    private readonly Field _mark = cells.Vocabulary.Parse(CellAddress.NeverCalculated);

    /// <param name="awaitsCalculation">Whether the workbook says that its results are not to be trusted.</param>
    public void MarkIfNeverCalculated(bool awaitsCalculation)
    {
        bool lacksResult = cells[area.Top, area.Left] == _mark;
        if (lacksResult || (awaitsCalculation && IsPaddedWithZeros()))
        {
            foreach ((int row, int column) in Addresses())
            {
                cells[row, column] = _mark;
            }
        }
    }

    /// <summary>A script can give the first cell its result, but no other. One zero beside it may be a result too.</summary>
    private bool IsPaddedWithZeros()
    {
        IEnumerable<Field> afterTheFirst = Addresses().Skip(1).Select(cell => cells[cell.Row, cell.Column]);
        return afterTheFirst.Skip(1).Any() && afterTheFirst.All(field => field == Field.OfNumber(0));
    }

    /// <summary>A formula may be meant for a whole column, and the empty rows far below add nothing.</summary>
    private IEnumerable<(int Row, int Column)> Addresses()
    {
        int lastUsefulRow = Math.Max(cells.LastRow, area.Top + RowsThatShowATable - 1);
        return cells.Walk(area with { Bottom = Math.Min(area.Bottom, lastUsefulRow) });
    }
}
