namespace SquaresCodegen.Verification;

/// <summary>Two squares on n values each are orthogonal when no pair of values meets twice.</summary>
internal static class Orthogonality
{
    public static bool Holds(Grid first, Grid second) =>
        first.Order == second.Order && first.IsSquare && second.IsSquare && AllPairsHold([first, second]);

    /// <summary>For squares of one order, which need not be Latin.</summary>
    public static bool AllPairsHold(Grid[] squares)
    {
        int n = squares[0].Order;
        Alphabet[] alphabets = [.. squares.Select(square => new Alphabet(square.Cells, n))];
        return Array.TrueForAll(alphabets, alphabet => alphabet.Count == n)
            && FindRepeatedPair([.. squares.Select((square, index) => Numbered(square.Cells, alphabets[index]))], n, default) is null;
    }

    public static Fault? OfStack(Subject subject)
    {
        Grid grid = subject.Grid;
        if (grid.SquareCount < 2)
        {
            return Fault.OfShape(grid, $"{grid.Shape} are not two or more stacked squares");
        }

        var squares = new ushort[grid.SquareCount][];
        for (int index = 0; index < squares.Length; index++)
        {
            int top = index * grid.Order;
            Grid square = grid.SquareAt(index);
            if (new Verifier(square, subject.Notation.From(top), subject.Cancellation).FindFault(SquareProperties.Latin) is { } fault)
            {
                return fault.After($"in {subject.Notation.Square(index)},") with { Row = top + fault.Row };
            }

            squares[index] = Numbered(square.Cells, Alphabet.OfFirstRow(square));
        }

        return FindRepeatedPair(squares, grid.Order, subject.Cancellation) is var (first, second, offset)
            ? MeetTwice(subject, first, second, offset)
            : null;
    }

    // An array holds no square of more than 65,536 rows.
    private static ushort[] Numbered(int[] cells, Alphabet alphabet) => Array.ConvertAll(cells, cell => (ushort)alphabet.NumberOf(cell));

    private static (int First, int Second, int Offset)? FindRepeatedPair(ushort[][] squares, int n, CancellationToken cancellation)
    {
        var met = new SeenSet(n * n);
        for (int second = 1; second < squares.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (OffsetOfRepeat(squares[first], squares[second], n, met) is >= 0 and int offset)
                {
                    return (first, second, offset);
                }
            }
        }

        return null;
    }

    private static int OffsetOfRepeat(ushort[] first, ushort[] second, int n, SeenSet met)
    {
        met.Clear();
        for (int offset = 0; offset < first.Length; offset++)
        {
            if (!met.Add((first[offset] * n) + second[offset]))
            {
                return offset;
            }
        }

        return -1;
    }

    private static Fault MeetTwice(Subject subject, int first, int second, int again)
    {
        int[] cells = subject.Grid.Cells;
        int size = subject.Grid.Order * subject.Grid.Order;
        (int upper, int lower) = (first * size, second * size);
        bool HasThePair(int offset) => cells[upper + offset] == cells[upper + again] && cells[lower + offset] == cells[lower + again];
        string Value(int square) => $"{subject.ValueAt((square * size) + again)} in {subject.Notation.Square(square)}";
        int once = Enumerable.Range(0, again).First(HasThePair);
        string places = $"{subject.PlaceOf(lower + once)} and {subject.PlaceOf(lower + again)}";
        return subject.FaultAt(SquareRegion.Cell, lower + again, $"{Value(first)} meets {Value(second)} at both {places}");
    }
}
