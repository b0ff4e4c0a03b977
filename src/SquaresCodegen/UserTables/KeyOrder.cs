using System.Globalization;
using System.Text;

namespace SquaresCodegen.UserTables;

/// <summary>The order in which a dictionary that keeps none is read. It is the same in every culture and on every run.</summary>
internal static class KeyOrder
{
    // The digits of the greatest ulong.
    private const int LongestNumber = 20;

    /// <summary>Null when the keys cannot be compared.</summary>
    public static T[]? Sort<T>(IReadOnlyList<T> pairs, Func<T, Entry> keyOf) =>
        pairs.All(pair => Compare(keyOf(pair), keyOf(pairs[0])) is not null)
            ? [.. pairs.OrderBy(keyOf, Comparer<Entry>.Create((left, right) => Compare(left, right) ?? 0))]
            : null;

    private static int? Compare(Entry left, Entry right) => (left.Value, right.Value) switch
    {
        _ when left.Integer is { } first && right.Integer is { } second => first.CompareTo(second),
        (string first, string second) => string.CompareOrdinal(Sortable(first), Sortable(second)),
        (TupleValue first, TupleValue second) => FirstDifference(first, second),
        (decimal or double or float, decimal or double or float) => Fraction(left).CompareTo(Fraction(right)),
        (IComparable first, { } second) when first.GetType() == second.GetType() => first.CompareTo(second),
        _ => null,
    };

    /// <summary>The first elements that differ decide. Null if those cannot be compared.</summary>
    private static int? FirstDifference(TupleValue left, TupleValue right)
    {
        foreach (int? sign in left.Elements.Zip(right.Elements, Compare))
        {
            if (sign != 0)
            {
                return sign;
            }
        }

        return 0;
    }

    private static double Fraction(Entry key) => Convert.ToDouble(key.Value, CultureInfo.InvariantCulture);

    /// <summary>Numbers are padded so that "P2" comes before "P10", and case only settles a tie.</summary>
    private static string Sortable(string key)
    {
        var padded = new StringBuilder();
        for (int at = 0; at < key.Length; at++)
        {
            bool startsNumber = char.IsDigit(key[at]) && (at == 0 || !char.IsDigit(key[at - 1]));
            if (startsNumber)
            {
                int digits = key.Skip(at).TakeWhile(char.IsDigit).Count();
                padded.Append('0', Math.Max(0, LongestNumber - digits));
            }

            padded.Append(char.ToUpperInvariant(key[at]));
        }

        return $"{padded}\0{key}";
    }
}
