namespace SquaresCodegen.Verification;

/// <summary>One cell, and a value for it that would give a table the properties it lacks.</summary>
internal sealed record Typo(int Row, int Column, int Replacement)
{
    public string Describe(Grid grid, Notation notation) =>
        $"Changing cell {notation.Cell(Row, Column)} from {notation.ValueAt(grid, Row, Column)} to {notation.Value(Replacement)} would mend it.";

    public string Ask(Grid grid, Notation notation) =>
        $"Is {notation.ValueAt(grid, Row, Column)} at {notation.Cell(Row, Column)} a misspelling of {notation.Value(Replacement)}?";
}

/// <summary>
/// Finds the single mistyped cell, if there is one. Sums that stand out give a few suspects, and the verifier then
/// tries each correction, so a wrong guess is never reported.
/// </summary>
internal static class TypoFinder
{
    public static Typo? Find(Grid grid, SquareProperties required, CancellationToken cancellation)
    {
        var subject = new Subject(grid, Notation.Plain, cancellation);
        Grid trial = grid.WithSameMeaning(new Grid([.. grid.Cells], grid.Order));
        List<(int Offset, int Value, int Score)> corrections = [];
        foreach ((int offset, long value) in Suspects(subject).Distinct().Where(each => each.Value is >= int.MinValue and <= int.MaxValue))
        {
            trial.Cells[offset] = (int)value;
            var verifier = new Verifier(trial, cancellation: cancellation);
            if (verifier.FindViolation(required) is null)
            {
                corrections.Add((offset, (int)value, PropertyRules.Split(verifier.GetProperties()).Count()));
            }

            trial.Cells[offset] = grid.Cells[offset];
        }

        // Of several corrections, the intended one brings back the most properties. A tie between cells is no answer.
        var best = corrections.Where(each => each.Score == corrections.Max(other => other.Score)).ToList();
        return best.Select(each => each.Offset).Distinct().Count() == 1
            ? new Typo(best[0].Offset / grid.Order, best[0].Offset % grid.Order, best[0].Value)
            : null;
    }

    private static IEnumerable<(int Offset, long Value)> Suspects(Subject subject)
    {
        Grid grid = subject.Grid;
        long[] rows = SumChecks.SumsOf(subject, SquareRegion.Row);
        long[] columns = SumChecks.SumsOf(subject, SquareRegion.Column);
        IEnumerable<(int Row, int Column, long Excess)> crossings = Crossings(rows, columns, 1);
        if (grid.IsSquare)
        {
            crossings = crossings.Concat(OnDiagonals(subject));
        }

        if (grid is { IsSquare: true, BoxSide: > 1 })
        {
            // Equal windows make lines that are k apart equal.
            crossings = crossings.Concat(Crossings(rows, columns, grid.BoxSide)).Concat(InFirstOddBox(subject));
        }

        return crossings
            .Select(each => ((each.Row * grid.Order) + each.Column, grid[each.Row, each.Column] - each.Excess))
            .Concat(OutOfSequence(grid))
            .Concat(OutOfBalance(grid, columns));
    }

    /// <summary>For rows that hold only some values: the odd column has the typo, which is the rarest or the commonest value.</summary>
    private static (int, long)[] OutOfBalance(Grid grid, long[] columns)
    {
        const int MostSuspects = 16;
        var alphabet = Alphabet.OfAll(grid);
        int[] counts = alphabet.Tally(grid.Cells);
        int extreme = counts.Min() == 1 ? 1 : counts.Max();
        (int, long)[] suspects =
        [
            .. from column in OddOnesOut(columns, 1)
               from row in Enumerable.Range(0, grid.Rows)
               let cell = grid[row, column.Index]
               where counts[alphabet.NumberOf(cell)] == extreme && alphabet.NumberOf((int)(cell - column.Excess)) >= 0
               select ((row * grid.Order) + column.Index, cell - column.Excess),
        ];
        return suspects.Length <= MostSuspects ? suspects : [];
    }

    private static IEnumerable<(int First, int Second, long Excess)> Crossings(long[] rows, long[] columns, int stride) =>
        from row in OddOnesOut(rows, stride)
        from column in OddOnesOut(columns, stride)
        select (row.Index, column.Index, row.Excess);

    /// <summary>The sums that differ from both neighbours. A single typo leaves one of these, or two when there are only two to compare.</summary>
    private static (int Index, long Excess)[] OddOnesOut(long[] sums, int stride)
    {
        int n = sums.Length;
        (int, long)[] odd =
        [
            .. Enumerable.Range(0, n)
                .Where(i => sums[i] != sums[(i + stride) % n] && sums[i] != sums[(i + n - stride) % n])
                .Select(i => (i, sums[i] - sums[(i + stride) % n])),
        ];
        return odd.Length <= 2 ? odd : [];
    }

    private static IEnumerable<(int, int, long)> OnDiagonals(Subject subject)
    {
        int n = subject.Grid.Order;
        long[] diagonals = SumChecks.SumsOf(subject, SquareRegion.Diagonal);
        long[] antiDiagonals = SumChecks.SumsOf(subject, SquareRegion.AntiDiagonal);
        return from crossing in Crossings(diagonals, antiDiagonals, 1)
               from row in Enumerable.Range(0, n)
               let column = (crossing.First + row) % n
               where (column + row) % n == crossing.Second
               select (row, column, crossing.Excess);
    }

    private static IEnumerable<(int, int, long)> InFirstOddBox(Subject subject)
    {
        if (SumChecks.WithinBoxes(subject) is not { } fault)
        {
            return [];
        }

        int k = subject.Grid.BoxSide;
        int box = (fault.Row / k * k) + (fault.Column / k);
        (int top, int left) = subject.Origin(SquareRegion.Box, box);
        long[] sums = new long[2 * k];
        SumChecks.SumBoxLines(subject, box, sums);
        return Crossings([.. sums.Take(k)], [.. sums.Skip(k)], 1).Select(each => (top + each.First, left + each.Second, each.Excess));
    }

    /// <summary>For consecutive values: a typo is a repeat or an extreme, and the other cells show which value is missing.</summary>
    private static IEnumerable<(int, long)> OutOfSequence(Grid grid)
    {
        int[] cells = grid.Cells;
        (int least, int greatest) = grid.Range();
        var seen = new HashSet<int>();
        int repeat = Array.FindIndex(cells, cell => !seen.Add(cell));
        int[] offsets = repeat >= 0
            ? [Array.IndexOf(cells, cells[repeat]), repeat]
            : [Array.IndexOf(cells, least), Array.IndexOf(cells, greatest)];
        foreach (int offset in cells.Length > 1 ? offsets : [])
        {
            IEnumerable<long> others = cells.Where((_, each) => each != offset).Select(cell => (long)cell);
            (long low, long high) = (others.Min(), others.Max());
            if (high - low == cells.Length - 1)
            {
                yield return (offset, ((low + high) * cells.Length / 2) - others.Sum());
            }
            else
            {
                yield return (offset, high + 1);
                yield return (offset, low - 1);
            }
        }
    }
}
