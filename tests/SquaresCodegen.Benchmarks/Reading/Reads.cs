using System.Runtime.CompilerServices;

namespace SquaresCodegen.Benchmarks;

/// <summary>The loops that every rival runs.</summary>
internal static class Reads
{
    public const int Count = 1024;

    private static readonly (int Row, int Column)[] Places = RandomPlaces();

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int At<T>()
        where T : struct, ICells
    {
        int sum = 0;
        foreach ((int row, int column) in Places)
        {
            sum += T.At(row, column);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Row<T>()
        where T : struct, ITable
    {
        int sum = 0;
        foreach ((int row, _) in Places)
        {
            sum += T.SumOfRow(row);
        }

        return sum;
    }

    /// <summary>One shared copy: where a tiny loop happens to land in memory changes its speed by more than the rivals differ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Sum(ReadOnlySpan<byte> cells)
    {
        int sum = 0;
        foreach (byte cell in cells)
        {
            sum += cell;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int InRange(int index, uint count = 25) => (uint)index < count ? index : throw new ArgumentOutOfRangeException(nameof(index));

    private static (int, int)[] RandomPlaces()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => (random.Next(25), random.Next(25)))];
    }
}
