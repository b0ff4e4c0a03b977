using System.Collections;

namespace SquaresCodegen.Verification;

/// <summary>Two squares on n values each are orthogonal when no pair of values meets twice.</summary>
internal static class Orthogonality
{
    public static bool Holds(Grid first, Grid second)
    {
        int n = first.Order;
        if (second.Order != n || !first.IsSquare || !second.IsSquare)
        {
            return false;
        }

        var firstValues = new Alphabet(first.Cells, n);
        var secondValues = new Alphabet(second.Cells, n);
        if (firstValues.Count != n || secondValues.Count != n)
        {
            return false;
        }

        var met = new BitArray(n * n);
        for (int offset = 0; offset < met.Length; offset++)
        {
            int pair = (firstValues.NumberOf(first.Cells[offset]) * n) + secondValues.NumberOf(second.Cells[offset]);
            if (met[pair])
            {
                return false;
            }

            met[pair] = true;
        }

        return true;
    }
}
