namespace SquaresCodegen.Verification.Fast;

/// <summary>A square's pinned cells as runs of <c>int</c>. Several threads may read at once.</summary>
/// <param name="first">The first cell.</param>
/// <param name="cellSize">1, 2 or 4 bytes.</param>
/// <param name="order">The cells in a row.</param>
/// <param name="numbering">Gives each cell's number in place of its value.</param>
internal sealed unsafe class CellRuns(void* first, int cellSize, int order, Alphabet? numbering = null)
{
    public int Order => order;

    public CellRuns NumberedBy(Alphabet alphabet) => new(first, cellSize, order, alphabet);

    /// <summary>As many cells as the scratch holds, from a row-major offset. The result may be the scratch itself.</summary>
    public ReadOnlySpan<int> Read(int offset, Span<int> scratch) =>
        cellSize == sizeof(int) && numbering is null ? new ReadOnlySpan<int>((int*)first + offset, scratch.Length) : Copy(offset, scratch);

    public ReadOnlySpan<int> Row(int row, Span<int> scratch) => Read(row * order, scratch);

    /// <summary>A run that goes on at the row's start when it reaches the row's end.</summary>
    public ReadOnlySpan<int> ReadWrapping(int row, int column, Span<int> scratch)
    {
        int rowStart = row * order;
        int toEnd = order - column;
        if (scratch.Length <= toEnd)
        {
            return Read(rowStart + column, scratch);
        }

        Read(rowStart + column, scratch[..toEnd]).CopyTo(scratch);
        Read(rowStart, scratch[toEnd..]).CopyTo(scratch[toEnd..]);
        return scratch;
    }

    private Span<int> Copy(nint offset, Span<int> scratch)
    {
        for (int i = 0; i < scratch.Length; i++, offset++)
        {
            int cell = cellSize switch
            {
                sizeof(byte) => ((byte*)first)[offset],
                sizeof(ushort) => ((ushort*)first)[offset],
                _ => ((int*)first)[offset],
            };
            scratch[i] = numbering?.NumberOf(cell) ?? cell;
        }

        return scratch;
    }
}
