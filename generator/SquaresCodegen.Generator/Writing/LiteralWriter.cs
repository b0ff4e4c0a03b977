using System.Text;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Writes the cells between an array initializer's braces.</summary>
internal sealed class LiteralWriter(CodeWriter code, StoredCells stored, CancellationToken cancellation)
{
    private const int WordsPerLine = 64;

    private readonly Grid _grid = stored.Grid;

    public void WriteGrid()
    {
        EnumSymbols? symbols = stored.Symbols;
        if (symbols is null or { AreCrossed: true })
        {
            WriteAligned(cell => Prose.Number(cell), Prose.Number(_grid.Range().Greatest).Length);
        }
        else
        {
            WriteAligned(cell => symbols[cell].Expression, symbols.Factors.Items[0].Symbols.Items.Max(symbol => symbol.Expression.Length));
        }
    }

    /// <summary>For a large table of a one-byte enum, since the compiler takes far longer over names than over numbers.</summary>
    public void WriteUnderlyingValues() => WriteAligned(cell => Prose.Number(BitsOf(cell)), Prose.Number(byte.MaxValue).Length);

    public void WritePacked()
    {
        int[] cells = _grid.Cells;
        for (int next = 0; next < cells.Length;)
        {
            StringBuilder line = StartLine();
            for (int words = 0; words < WordsPerLine && next < cells.Length; words++)
            {
                ulong word = 0;
                for (int shift = 0; shift < 64 && next < cells.Length; shift += 8 * stored.Element.Size)
                {
                    word |= BitsOf(cells[next++]) << shift;
                }

                AppendHex(line, word).Append("UL,");
            }

            code.Line();
        }
    }

    /// <summary>One row a line, with boxes and stacked squares set apart.</summary>
    private void WriteAligned(Func<int, string> textOf, int width)
    {
        for (int row = 0; row < _grid.Rows; row++)
        {
            if (row > 0 && row % stored.Block.Height == 0)
            {
                code.Line();
            }

            StringBuilder line = StartLine();
            for (int column = 0; column < _grid.Order; column++)
            {
                string cell = textOf(_grid[row, column]);
                line.Append(' ', GapBefore(column) + width - cell.Length).Append(cell).Append(',');
            }

            code.Line();
        }
    }

    private int GapBefore(int column)
    {
        const int BetweenCells = 1;
        const int BetweenBlocks = 3;
        if (column == 0)
        {
            return 0;
        }

        return column % stored.Block.Width == 0 ? BetweenBlocks : BetweenCells;
    }

    private ulong BitsOf(int cell) => stored.Symbols?[cell].Bits ?? (ulong)cell;

    private static StringBuilder AppendHex(StringBuilder line, ulong value)
    {
        line.Append("0x");
        for (int shift = 60; shift >= 0; shift -= 4)
        {
            line.Append("0123456789ABCDEF"[(int)((value >> shift) & 15)]);
        }

        return line;
    }

    private StringBuilder StartLine()
    {
        cancellation.ThrowIfCancellationRequested();
        return code.StartLine();
    }
}
