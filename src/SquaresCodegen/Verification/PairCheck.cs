namespace SquaresCodegen.Verification;

/// <summary>Whether every two values share a row equally often. It counts one value's partners at a time, to need little memory.</summary>
internal static class PairCheck
{
    public static Fault? Find(Subject subject)
    {
        Grid grid = subject.Grid;
        var alphabet = Alphabet.OfAll(grid);
        bool countsCannotDiffer = alphabet.Count == grid.Order || grid.Order == 1;
        return BalanceCheck.CheckNoRowRepeats(subject, alphabet)
            ?? (countsCannotDiffer ? null : BalanceCheck.CheckNoStrayValue(subject, alphabet) ?? CheckPairs(subject, alphabet));
    }

    private static Fault? CheckPairs(Subject subject, Alphabet alphabet)
    {
        Grid grid = subject.Grid;
        int[] numbers = Array.ConvertAll(grid.Cells, alphabet.NumberOf);
        int? usual = null;
        foreach (int first in numbers.Distinct())
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            int[] shared = CountPartners(numbers, grid.Order, first, alphabet.Count);
            usual ??= shared[numbers[1]];
            shared[first] = usual.Value;
            if (Array.FindIndex(shared, count => count != usual) is >= 0 and int second)
            {
                string Pair(int one, int other) => $"{subject.ValueAt(one)} and {subject.ValueAt(other)}";
                string odd = Pair(Array.IndexOf(numbers, first), Array.IndexOf(numbers, second));
                string clause = $"{odd} share {Prose.Count(shared[second], "row")}, but {Pair(0, 1)} share {usual}";
                return new Fault(SquareRegion.Table, 0, 0, shared[second], null, clause);
            }
        }

        return null;
    }

    private static int[] CountPartners(int[] numbers, int width, int number, int values)
    {
        int[] counts = new int[values];
        for (int at = Array.IndexOf(numbers, number); at >= 0; at = Array.IndexOf(numbers, number, at + 1))
        {
            foreach (int partner in numbers.AsSpan(at - (at % width), width))
            {
                counts[partner]++;
            }
        }

        return counts;
    }
}
