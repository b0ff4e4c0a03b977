namespace SquaresCodegen.Tests;

/// <summary>For seeded tests, which gather their wrong answers so that the shortest can be shown.</summary>
internal static class Wrong
{
    public static void AssertNone(List<string> answers)
    {
        IEnumerable<string> shortest = answers.OrderBy(answer => answer.Length).Take(3);
        Assert.True(answers.Count == 0, $"{answers.Count} wrong answers.\n{string.Join("\n\n", shortest)}");
    }
}
