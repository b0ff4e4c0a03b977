using SquaresCodegen.Studies;

namespace SquaresCodegen.Tests;

/// <summary>A design, and the digest of its sheet. The digests are a promise to users. If one fails, mend the code, never the digest.</summary>
internal sealed class PinnedStudy(StudyDesign design, string digest)
{
    private const int Participants = 50;

    public static PinnedStudy[] All { get; } =
    [
        new(Start(7).Between("g", Of(2)).Fixed("b", Of(1)).Then().Within("a", Of(2)).Within("b", Of(3)).PairedWith("s", Of(6)).Repeat("r", 3).Shuffled("x", Of(8)), "D92A8FC1"),
        new(Start(0).Shuffled("x", Of(1000), take: 5).Shuffled("y", Of(3)).Then().Shuffled("x", Of(4)), "A6CEC152"),
        new(Start(int.MinValue).Shuffled("x", Of(3)).Repeat("r", 2).Within("a", Of(3)).CrossedWith("b", Of(2)), "B160F285"),
        new(Start(-1).Within("a", Of(3)).Fixed("f", Of(2)).Within("b", Of(3)).Shuffled("x", Of(2)), "E015C243"),
        new(Start(0).Within("a", Of(2)).Within("b", Of(3)).Within("c", Of(3)), "C6671EDA"),
        new(Start(0).Within("a", Of(2)).PairedWith("s", Of(2)).Within("b", Of(3)).Repeat("r", 2).Within("c", Of(2)).PairedWith("t", Of(12)), "D9284F87"),
        new(Start(0).Between("g", Of(2)).Within("a", Of(2)).Then().Within("b", Of(4)).Then().Within("c", Of(3)).PairedWith("s", Of(3)), "6AB6F1FC"),
    ];

    public string Promised => digest;

    public string Compute() => PinnedPuzzle.DigestOf(design.ToCsv(Participants));

    private static StudyDesign Start(int seed) => new(firstParticipant: 1, seed);

    private static int[] Of(int levels) => [.. Enumerable.Range(0, levels)];
}
