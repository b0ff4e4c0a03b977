using System.Collections;

namespace SquaresCodegen.UserTables.Objects;

/// <summary>Takes tuples apart without reflection. .NET Standard 2.0 has no ITuple, but a tuple shows its elements to a comparer.</summary>
internal static class Tuples
{
    // A longer tuple keeps its further elements in an eighth.
    private const int LongestFlat = 7;

    /// <summary>Null for what is no tuple.</summary>
    public static TupleValue? ValueOf(object? source)
    {
        if (source is not IStructuralEquatable tuple || source is Array || source.GetType().Namespace != "System")
        {
            return null;
        }

        List<object?> elements = ElementsOf(tuple);
        bool isOfOneType = elements.Select(element => element?.GetType()).Distinct().Count() == 1;
        return new TupleValue([.. elements.Select(element => new ObjectEntry(element))], isOfOneType);
    }

    private static List<object?> ElementsOf(IStructuralEquatable tuple)
    {
        var recorder = new Recorder();
        tuple.Equals(tuple, recorder);
        return recorder.Seen is { Count: > LongestFlat } and [.., IStructuralEquatable rest]
            ? [.. recorder.Seen.Take(LongestFlat), .. ElementsOf(rest)]
            : recorder.Seen;
    }

    private sealed class Recorder : IEqualityComparer
    {
        public List<object?> Seen { get; } = [];

        bool IEqualityComparer.Equals(object? element, object? same)
        {
            Seen.Add(element);
            return true;
        }

        int IEqualityComparer.GetHashCode(object element) => 0;
    }
}
