using SquaresCodegen.Requests;

namespace SquaresCodegen.Tool;

internal static class ToolLimits
{
    /// <summary>One limit for both directions, so that verify reads whatever show writes.</summary>
    public static Limits OfTables { get; } = new(4096, 1 << 25, long.MaxValue, "this tool handles at most order 4,096 and 33,554,432 cells");
}
