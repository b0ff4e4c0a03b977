namespace SquaresCodegen.Studies.Checking;

/// <summary>How often each pair of two numbers has come.</summary>
internal sealed class Tally(int firsts, int seconds)
{
    private readonly int[] _counts = new int[firsts * seconds];

    public void Add(int first, int second) => _counts[(first * seconds) + second]++;

    public bool IsEven() => Array.TrueForAll(_counts, count => count == _counts[0]);
}
