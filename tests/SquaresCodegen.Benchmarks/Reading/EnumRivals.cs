namespace SquaresCodegen.Benchmarks;

internal enum Condition
{
    A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y,
}

/// <summary>The same square as <see cref="Generated"/>, in the members of an ordinary enum.</summary>
[GenerateSquare(SquareKind.KnutVik, typeof(Condition))]
internal partial struct GeneratedEnum : ICells
{
    public static byte At(int row, int column) => (byte)KnutVikConditionAt(row, column);
}

internal enum Technique
{
    A, B, C, D, E,
}

internal enum Posture
{
    A, B, C, D, E,
}

/// <summary>The same square again, as tuples. Both elements are read.</summary>
[GenerateSquare(SquareKind.KnutVik, typeof(Technique), typeof(Posture))]
internal partial struct GeneratedCrossed : ICells
{
    public static byte At(int row, int column)
    {
        (Technique technique, Posture posture) = KnutVikTechniquePostureAt(row, column);
        return (byte)((int)technique + (int)posture);
    }
}

/// <summary>As many cells to a row, in blocks.</summary>
[GenerateSquare(SquareKind.Blocked, typeof(Technique), typeof(Posture))]
internal partial struct GeneratedBlocked : ICells
{
    public static byte At(int row, int column)
    {
        (Technique technique, Posture posture) = BlockedTechniquePostureAt(row, column);
        return (byte)((int)technique + (int)posture);
    }
}

/// <summary>As many again, with stimuli.</summary>
internal partial struct GeneratedPaired : ICells
{
    [GenerateSquare(SquareKind.Paired, 25)]
    private static partial ReadOnlySpan<(Condition, Condition)> Pairs { get; }

    public static byte At(int row, int column)
    {
        (Condition condition, Condition stimulus) = PairsAt(row, column);
        return (byte)((int)condition + (int)stimulus);
    }
}
