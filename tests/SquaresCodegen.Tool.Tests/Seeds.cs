namespace SquaresCodegen.Tests;

/// <summary>The seeds of a slow property test. Plain <c>dotnet test</c> tries the first of them, and <c>.ci/run</c> all.</summary>
internal static class Seeds
{
    private const int QuickShare = 5;

    private static readonly bool AreAllWanted = Environment.GetEnvironmentVariable("SQUARES_ALL_SEEDS") == "1";

    public static int[] UpTo(int count) => [.. Enumerable.Range(0, AreAllWanted ? count : count / QuickShare)];
}
