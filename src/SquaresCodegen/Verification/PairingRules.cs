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

    private static Fault? InEachFactor(FactorSubject subject, Func<Grid, Notation, Fault?> findWitness)
    {
        Fault? Among(string name, Func<int, int, int> levelAt, Notation notation)
        {
            Grid orders = Grid.Tabulate(subject.Rows, subject.Width, levelAt);
            return findWitness(orders, notation)?.After($"among the {name},");
        }

        return Among("conditions", subject.FirstAt, subject.First) ?? Among("stimuli", subject.SecondAt, subject.Second);
    }

    private static Fault? FindUnevenMeeting(FactorSubject subject)
    {
        int[] meetings = CountMeetings(subject);
        string Meets(int pair)
        {
            string condition = subject.First.Value(subject.Factors.FirstOf(pair));
            string stimulus = subject.Second.Value(subject.Factors.SecondOf(pair));
            return $"{condition} meets {stimulus} in {Prose.Count(meetings[pair], "row")}";
        }

        int rarest = Array.IndexOf(meetings, meetings.Min());
        int commonest = Array.IndexOf(meetings, meetings.Max());
        if (rarest == commonest)
        {
            return null;
        }

        (int row, int column) = subject.FirstPlaceOf(commonest);
        string clause = $"{Meets(rarest)}, but {Meets(commonest)}, as at {subject.First.Cell(row, column)}";
        return new Fault(SquareRegion.Cell, row, column, meetings[commonest], meetings.Sum() / meetings.Length, clause);
    }

    private static int[] CountMeetings(FactorSubject subject)
    {
        int[] meetings = new int[subject.Factors.PairCount];
        for (int row = 0; row < subject.Rows; row++)
        {
            for (int column = 0; column < subject.Width; column++)
            {
                meetings[subject.PairAt(row, column)]++;
            }
        }

        return meetings;
    }

    /// <summary>By the rules before this one, each row holds every level once.</summary>
    private static Fault? FindUnevenPrecedence(Grid orders, Notation notation, CancellationToken cancellation)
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
                    (int leader, int follower) = 2 * before > orders.Rows ? (level, other) : (other, level);
                    return TooOftenBefore(leader, follower, places, notation);
                }
            }
        }

        return null;
    }

    private static Fault TooOftenBefore(int level, int other, Grid places, Notation notation)
    {
        int allRows = places.Order;
        bool ComesFirstIn(int row) => places[level, row] < places[other, row];
        int[] rows = [.. Enumerable.Range(0, allRows).Where(ComesFirstIn)];
        int column = places[level, rows[0]];
        string precedence = $"{notation.Value(level)} comes before {notation.Value(other)} in {rows.Length} of {allRows} rows";
        return new Fault(SquareRegion.Cell, rows[0], column, rows.Length, allRows / 2, $"{precedence}, as at {notation.Cell(rows[0], column)}");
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
