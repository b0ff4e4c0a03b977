namespace SquaresCodegen.Verification;

/// <summary>What it means that conditions, the first factor, are paired evenly with stimuli, the second.</summary>
internal static class PairingRules
{
    public static IReadOnlyList<FactorRule> All { get; } =
    [
        new("each factor is Balanced", subject => InEachFactor(subject, subject.FindImbalance)),
        new("every condition meets every stimulus equally often", FindUnevenMeeting),
        new(
            "in each factor, every level comes before every other equally often, at any distance",
            subject => InEachFactor(subject, (orders, notation) => FindUnevenPrecedence(orders, notation, subject.Cancellation))),
    ];

    private static string? InEachFactor(FactorSubject subject, Func<Grid, Notation, string?> findWitness)
    {
        string? Among(string name, Func<int, int, int> levelAt, Notation notation)
        {
            Grid orders = Grid.Tabulate(subject.Rows, subject.Width, levelAt);
            return findWitness(orders, notation) is { } witness ? $"among the {name}, {witness}" : null;
        }

        return Among("conditions", subject.FirstAt, subject.First) ?? Among("stimuli", subject.SecondAt, subject.Second);
    }

    private static string? FindUnevenMeeting(FactorSubject subject)
    {
        int[] meetings = new int[subject.Factors.PairCount];
        for (int row = 0; row < subject.Rows; row++)
        {
            for (int column = 0; column < subject.Width; column++)
            {
                meetings[subject.PairAt(row, column)]++;
            }
        }

        string Meets(int pair)
        {
            string condition = subject.First.Value(subject.Factors.FirstOf(pair));
            string stimulus = subject.Second.Value(subject.Factors.SecondOf(pair));
            return $"{condition} meets {stimulus} in {Prose.Count(meetings[pair], "row")}";
        }

        int uneven = Array.FindIndex(meetings, count => count != meetings[0]);
        return uneven < 0 ? null : $"{Meets(uneven)}, but {Meets(0)}";
    }

    /// <summary>By the rules before this one, each row holds every level once.</summary>
    private static string? FindUnevenPrecedence(Grid orders, Notation notation, CancellationToken cancellation)
    {
        Grid places = PlacesByLevel(orders);
        for (int level = 0; level < orders.Order; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int other = 0; other < level; other++)
            {
                int before = CountEarlier(places.Row(level), places.Row(other));
                if (2 * before != orders.Rows)
                {
                    return $"{notation.Value(level)} comes before {notation.Value(other)} in {before} of {orders.Rows} rows";
                }
            }
        }

        return null;
    }

    /// <summary>Row v of the result says where level v stands in each of the orders.</summary>
    private static Grid PlacesByLevel(Grid orders)
    {
        var places = new Grid(new int[orders.Cells.Length], orders.Rows);
        for (int row = 0; row < orders.Rows; row++)
        {
            for (int column = 0; column < orders.Order; column++)
            {
                places.Row(orders[row, column])[row] = column;
            }
        }

        return places;
    }

    private static int CountEarlier(ReadOnlySpan<int> places, ReadOnlySpan<int> otherPlaces)
    {
        int count = 0;
        for (int row = 0; row < places.Length; row++)
        {
            count += places[row] < otherPlaces[row] ? 1 : 0;
        }

        return count;
    }
}
