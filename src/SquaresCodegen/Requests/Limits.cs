namespace SquaresCodegen.Requests;

/// <summary>How large a table may be in the place where it is built.</summary>
internal sealed record Limits(int MaxOrder, int MaxCells, long MaxRowSum, string Description)
{
    /// <summary>The row sum becomes a <c>const int</c>, so it must fit one.</summary>
    public static Limits Build { get; } = new(
        1024, 1 << 20, int.MaxValue, "a generated table holds at most 1,048,576 cells (Square.Create builds larger ones at run time)");

    public static Limits RunTime { get; } = new(
        16384, 1 << 29, long.MaxValue, "a table has at most order 16,384 and 536,870,912 cells");
}
