namespace SquaresCodegen.Benchmarks;

/// <summary>A table that is large enough to be packed. It is too large to paste, so its rival is an array.</summary>
[GenerateSquare(SquareKind.Latin, 131, Name = "Wide", Start = 300)]
internal partial struct GeneratedWide : ICells
{
    public static byte At(int row, int column) => (byte)WideAt(row, column);
}

internal struct WideArray : ICells
{
    private static readonly ushort[] Cells = GeneratedWide.Wide.ToArray();

    public static byte At(int row, int column) => (byte)Cells[(Reads.InRange(row, 131) * 131) + Reads.InRange(column, 131)];
}
