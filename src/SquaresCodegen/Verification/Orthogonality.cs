namespace SquaresCodegen.Verification;

/// <summary>Two squares on n values each are orthogonal when no pair of values meets twice.</summary>
internal static class Orthogonality
{
    public static bool Holds(Grid first, Grid second) =>
        first.Order == second.Order && first.IsSquare && second.IsSquare && FindFailingPair([first, second], CancellationToken.None) is null;

    /// <summary>The first two squares, all of one order, that are not orthogonal.</summary>
    public static (int First, int Second)? FindFailingPair(Grid[] squares, CancellationToken cancellation)
    {
        int n = squares[0].Order;
        Alphabet[] alphabets = [.. squares.Select(square => new Alphabet(square.Cells, n))];
        ulong[] met = new ulong[((n * n) + 63) / 64];
        for (int second = 1; second < squares.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (alphabets[first].Count != n || alphabets[second].Count != n
                    || HasRepeatedPair(squares[first].Cells, alphabets[first], squares[second].Cells, alphabets[second], met))
                {
                    return (first, second);
                }
            }
        }

        return null;
    }

    private static bool HasRepeatedPair(int[] first, Alphabet firstValues, int[] second, Alphabet secondValues, Span<ulong> met)
    {
        int n = firstValues.Count;
        met.Clear();
        for (int offset = 0; offset < first.Length; offset++)
        {
            int pair = (firstValues.NumberOf(first[offset]) * n) + secondValues.NumberOf(second[offset]);
            ulong bit = 1UL << (pair & 63);
            if ((met[pair >> 6] & bit) != 0)
            {
                return true;
            }

            met[pair >> 6] |= bit;
        }

        return false;
    }
}
