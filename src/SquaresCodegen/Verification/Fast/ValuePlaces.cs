using System.Runtime.CompilerServices;

namespace SquaresCodegen.Verification.Fast;

/// <summary>
/// Checks on where the values of row 0 stand. n cells hold n values once each exactly when all n turn up, so the inner
/// loops only mark values, and a vector scan afterwards looks for a gap. All other checks need <see cref="AreLatin"/> to hold.
/// </summary>
internal sealed class ValuePlaces
{
    private const int WordBits = 64;

    // A strip's words fit the L2 cache at the largest order, and its rows are long enough to be fetched ahead.
    private const int StripWidth = 4 * WordBits;

    private readonly CellRuns _cells;
    private readonly int _order;
    private readonly int _least;

    public ValuePlaces(CellRuns cells)
    {
        _order = cells.Order;
        int[] firstRow = cells.Row(0, new int[_order]).ToArray();
        (int least, int greatest) = new Grid(firstRow, _order).Range();
        bool valuesServeAsIndexes = (long)greatest - least < _order;
        _cells = valuesServeAsIndexes ? cells : cells.NumberedBy(new Alphabet(firstRow, _order));
        _least = valuesServeAsIndexes ? least : 0;
    }

    public bool AreLatin() => FillBoxes(height: 1, width: _order) && FillLines(slope: 0);

    public bool FillBoxes(int height, int width) => Workers.AllPass(_order, _order, (from, to) =>
    {
        byte[] marks = new byte[_order];
        int[] scratch = new int[width];
        for (int box = from; box < to; box++)
        {
            int band = Math.DivRem(box, height, out int stack);
            for (int row = band * height; row < (band + 1) * height; row++)
            {
                Marking.Values(_cells.Read((row * _order) + (stack * width), scratch), _least, marks);
            }

            if (marks.AsSpan().IndexOf((byte)0) >= 0)
            {
                return false;
            }

            marks.AsSpan().Clear();
        }

        return true;
    });

    /// <summary>Columns, or the diagonals of slope 1 or −1, in strips of neighbouring lines.</summary>
    public bool FillLines(int slope) => Workers.AllPass(_order, _order, (from, to) =>
    {
        int widest = Math.Min(StripWidth, to - from);
        long[] words = new long[(widest + WordBits - 1) / WordBits * _order];
        int[] scratch = new int[widest];
        for (int left = from; left < to; left += StripWidth)
        {
            if (!FillStrip(left, slope, scratch.AsSpan(0, Math.Min(StripWidth, to - left)), words))
            {
                return false;
            }
        }

        return true;
    });

    public bool FillMainDiagonals()
    {
        (int[] cell, long[] words) = (new int[1], new long[_order]);
        return FillStrip(0, slope: 1, cell, words) && FillStrip(_order - 1, slope: -1, cell, words);
    }

    [MethodImpl(Jit.AtOnce)]
    public bool NeighboursNeverRepeat()
    {
        (int n, int least) = (_order, _least);
        var pairs = new SeenSet(n * n);
        int[] scratch = new int[n];
        for (int row = 0; row < n; row++)
        {
            ReadOnlySpan<int> cells = _cells.Row(row, scratch);
            for (int column = 1; column < cells.Length; column++)
            {
                if (!pairs.Add(((cells[column - 1] - least) * n) + (cells[column] - least)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The strip is as wide as the scratch. Each 64 of its lines have one word for each value.</summary>
    [MethodImpl(Jit.AtOnce)]
    private bool FillStrip(int left, int slope, Span<int> scratch, Span<long> words)
    {
        (int n, int width) = (_order, scratch.Length);
        words.Clear();
        for (int row = 0; row < n; row++)
        {
            ReadOnlySpan<int> run = _cells.ReadWrapping(row, (left + n + (slope * row)) % n, scratch);
            for (int line = 0; line < width; line += WordBits)
            {
                Marking.Positions(run.Slice(line, Math.Min(WordBits, width - line)), _least, words.Slice(line / WordBits * n, n));
            }
        }

        for (int line = 0; line < width; line += WordBits)
        {
            long everyLine = -1L >>> (WordBits - Math.Min(WordBits, width - line));
            if (!Vectors.AllAre(words.Slice(line / WordBits * n, n), everyLine))
            {
                return false;
            }
        }

        return true;
    }
}
