using System.Text;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Writes the cells between an array initializer's braces.</summary>
internal sealed class LiteralWriter(
    CodeWriter code, Grid grid, EnumSymbols? symbols, (int Height, int Width) block, CancellationToken cancellation)
{
    private const int WordsPerLine = 64;

    public int CellCount => grid.Cells.Length;

    public void WriteGrid()
    {
        if (symbols is null or { AreCrossed: true })
        {
            WriteAligned(cell => Prose.Number(cell), Prose.Number(grid.Range().Greatest).Length);
        }
        else
        {
            WriteAligned(cell => symbols[cell].Expression, symbols.Factors.Items[0].Symbols.Items.Max(symbol => symbol.Expression.Length));
        }
    }

    /// <summary>For a large table of a one-byte enum, since the compiler takes far longer over names than over numbers.</summary>
    public void WriteUnderlyingValues() => WriteAligned(cell => Prose.Number(BitsOf(cell)), Prose.Number(byte.MaxValue).Length);

    public void WritePacked(int bytesPerCell)
    {
        int[] cells = grid.Cells;
        for (int next = 0; next < cells.Length;)
        {
            StringBuilder line = StartLine();
            for (int words = 0; words < WordsPerLine && next < cells.Length; words++)
            {
                ulong word = 0;
                for (int shift = 0; shift < 64 && next < cells.Length; shift += 8 * bytesPerCell)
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
        for (int row = 0; row < grid.Rows; row++)
        {
            if (row > 0 && row % block.Height == 0)
            {
                code.Line();
            }

            StringBuilder line = StartLine();
            for (int column = 0; column < grid.Order; column++)
            {
                string cell = textOf(grid[row, column]);
                int gap = column == 0 ? 0 : column % block.Width == 0 ? 3 : 1;
                line.Append(' ', gap + width - cell.Length).Append(cell).Append(',');
            }

            code.Line();
        }
    }

    private ulong BitsOf(int cell) => symbols?[cell].Bits ?? (ulong)cell;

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
