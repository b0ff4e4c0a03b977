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
