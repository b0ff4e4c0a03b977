namespace SquaresCodegen.Tests;

/// <summary>A design gives this runtime the trials that it gives every other, shuffles included.</summary>
internal static class StudyChecks
{
    public static string Run()
    {
        foreach (PinnedStudy pin in PinnedStudy.All)
        {
            Expect.Equal(pin.Promised, pin.Compute(), "A pinned study");
        }

        return $"{PinnedStudy.All.Length} pins hold";
    }
}
