namespace SquaresCodegen.Tool.Reading;

/// <summary>What has headings: with <see cref="Rows"/> they fill the first column, with <see cref="Columns"/> the first row.</summary>
[Flags]
internal enum Headings
{
    None = 0,
    Rows = 1,
    Columns = 2,
    Both = Rows | Columns,
}

/// <summary>
/// Tells headings from cells. Many Latin squares have 1, 2, 3 along the top and down the side, so counting up is not
/// enough: taking the headings away must leave whole squares, and they must not add up like cells.
/// </summary>
internal static class HeadingFinder
{
    public static Headings Find(Frame frame)
    {
        if (frame.Rows < 2 || frame.Columns < 2)
        {
            return Headings.None;
        }

        if (HasBoth(frame))
        {
            return Headings.Both;
        }

        if (frame.LacksCorner)
        {
            return Headings.None;
        }

        Frame rest = frame.Without(Headings.Rows);
        if (rest.IsWholeSquares && HasRowHeadings(frame))
        {
            return Headings.Rows;
        }

        if (frame.IsWholeSquares && frame.Rows > frame.Columns && rest.Columns > 1 && !HasEqualRowSums(frame) && (CountsUp(Side(frame)) || HasEqualRowSums(rest)))
        {
            throw frame.ErrorAt(0, 0, "the first column may be headings or cells. Say which with --headings rows or --headings none.");
        }

        bool hasColumnHeadings = frame.Without(Headings.Columns).IsWholeSquares && CountsUp(Top(frame))
            && !MostlyEqual(Enumerable.Range(0, frame.Columns).Select(column => Enumerable.Range(0, frame.Rows).Sum(row => Rank(frame[row, column]))));
        return hasColumnHeadings ? Headings.Columns : Headings.None;
    }

    private static bool HasBoth(Frame frame)
    {
        Frame inner = frame.Without(Headings.Both);
        Frame belowTop = frame.Without(Headings.Columns);
        if (!inner.IsWholeSquares || !CountsUp(Top(frame.Without(Headings.Rows))))
        {
            return false;
        }

        if (frame[0, 0].Kind != frame[0, 1].Kind || frame[1, 0].Kind == CellKind.Word || !frame.IsWholeSquares)
        {
            return HasRowHeadings(belowTop);
        }

        // With a value in the corner this is a square either way, and only its sums can speak for the headings.
        if (CountsUp(Side(belowTop)) && !HasEqualRowSums(frame) && Agreement(RowSums(inner)) > Agreement(RowSums(frame)))
        {
            throw frame.ErrorAt(0, 0, "the first row and column may be headings or cells. Say which with --headings both or --headings none.");
        }

        return false;
    }

    private static bool HasRowHeadings(Frame frame)
    {
        Cell[] side = Side(frame);
        Frame rest = frame.Without(Headings.Rows);

        // Many shapes happen to leave a stack, so a stack must also add up like one.
        return Array.TrueForAll(side, cell => cell.Kind == CellKind.Word)
            || (CountsUp(side) && !HasEqualRowSums(frame) && (rest.Rows == rest.Columns || HasEqualRowSums(rest)));
    }

    private static Cell[] Top(Frame frame) => [.. Enumerable.Range(0, frame.Columns).Select(column => frame[0, column])];

    private static Cell[] Side(Frame frame) => [.. Enumerable.Range(0, frame.Rows).Select(row => frame[row, 0])];

    private static bool CountsUp(Cell[] cells) =>
        cells[0].IsValue && cells.Index().All(each => each.Item.Kind == cells[0].Kind && each.Item.Value == (long)cells[0].Value + each.Index);

    private static IEnumerable<long> RowSums(Frame frame) =>
        Enumerable.Range(0, frame.Rows).Select(row => Enumerable.Range(0, frame.Columns).Sum(column => Rank(frame[row, column])));

    private static bool HasEqualRowSums(Frame frame) => MostlyEqual(RowSums(frame));

    // Most and not all, so that one typo does not turn a line of cells into headings.
    private static bool MostlyEqual(IEnumerable<long> sums) => Agreement(sums) > 0.5;

    /// <summary>The share of the commonest sum.</summary>
    private static double Agreement(IEnumerable<long> sums)
    {
        int[] counts = [.. sums.CountBy(sum => sum).Select(each => each.Value)];
        return (double)counts.Max() / counts.Sum();
    }

    private static long Rank(Cell cell) => cell.Kind == CellKind.Letter ? char.ToUpperInvariant((char)cell.Value) - 'A' + 10 : cell.Value;
}
