namespace SquaresCodegen;

/// <summary>
/// SplitMix64, and the draws made from it. Seeded tables depend on every detail here and on the order of the draws, so
/// neither may ever change.
/// </summary>
/// <param name="seed">The user's.</param>
/// <param name="stream">Gives one seed several unrelated sequences.</param>
internal sealed class SeededRandom(int seed, int stream = 0)
{
    private ulong _state = unchecked((ulong)seed + ((ulong)stream << 32));

    public ulong Next()
    {
        unchecked
        {
            ulong mixed = _state += 0x9E3779B97F4A7C15;
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return mixed ^ (mixed >> 31);
        }
    }

    /// <summary>Goes on with another sequence. Those of different keys are unrelated.</summary>
    public void Branch(int key) => _state = Next() ^ unchecked((uint)key);

    /// <summary>The remainder's bias is below 2⁻⁴⁸ for any bound that a table has.</summary>
    public int Below(int bound) => (int)(Next() % (ulong)bound);

    public bool Coin() => Below(2) == 1;

    public int[] Permutation(int length)
    {
        int[] items = [.. Enumerable.Range(0, length)];
        for (int last = length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }

        return items;
    }

    /// <summary>A permutation that keeps mirror images paired: if x goes to y, then length − 1 − x goes to length − 1 − y.</summary>
    public int[] MirroredPermutation(int length)
    {
        int[] items = [.. Enumerable.Range(0, length)];
        int[] half = Permutation(length / 2);
        for (int x = 0; x < half.Length; x++)
        {
            items[x] = Coin() ? length - 1 - half[x] : half[x];
            items[length - 1 - x] = length - 1 - items[x];
        }

        return items;
    }

    /// <summary>A permutation that keeps groups together: the groups move, and so do the members of each by themselves.</summary>
    public int[] GroupedPermutation(int groups, int members) =>
        [.. Permutation(groups).SelectMany(group => Permutation(members).Select(member => (group * members) + member))];

    /// <summary>A permutation of two-digit numbers that acts on each digit by itself, and perhaps swaps the two.</summary>
    public int[] DigitPermutation(int radix, bool maySwap)
    {
        int[] high = Permutation(radix);
        int[] low = Permutation(radix);
        bool swap = maySwap && Coin();
        return [.. high.SelectMany(x => low.Select(y => swap ? (radix * y) + x : (radix * x) + y))];
    }
}
