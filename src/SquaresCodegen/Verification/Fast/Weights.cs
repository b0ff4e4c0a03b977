namespace SquaresCodegen.Verification.Fast;

/// <summary>What a cell adds to a sum.</summary>
internal interface IWeight
{
    long Of(int cell);
}

internal readonly struct ItsValue : IWeight
{
    public long Of(int cell) => cell;
}

/// <summary>One bit for each value modulo 64. A sum of n of them has n bits set only if they all differ.</summary>
internal readonly struct ItsBit : IWeight
{
    public long Of(int cell) => 1L << cell;
}
