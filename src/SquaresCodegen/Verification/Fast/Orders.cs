namespace SquaresCodegen.Verification.Fast;

/// <summary>An order as a type. The JIT compiles a check once for each, and unrolls it where the order is a constant.</summary>
internal interface IOrder
{
    int Value { get; }
}

internal readonly record struct AnyOrder(int Value) : IOrder;

internal readonly struct Order3 : IOrder
{
    public int Value => 3;
}

internal readonly struct Order4 : IOrder
{
    public int Value => 4;
}

internal readonly struct Order5 : IOrder
{
    public int Value => 5;
}

internal readonly struct Order6 : IOrder
{
    public int Value => 6;
}

internal readonly struct Order7 : IOrder
{
    public int Value => 7;
}

internal readonly struct Order8 : IOrder
{
    public int Value => 8;
}

internal readonly struct Order9 : IOrder
{
    public int Value => 9;
}
