namespace SquaresCodegen.Tool.Packs;

/// <summary>The boards that are not yet paired in one item of a JSON list, or in one member of an object.</summary>
internal sealed class BoardGroup(string? key, FoundBoard[] boards)
{
    /// <summary>Null in a list.</summary>
    public string? Key => key;

    public FoundBoard[] Boards => boards;

    public bool IsNamedASolution => Array.TrueForAll(boards, board => board.IsNamedASolution);

    private IEnumerable<FoundBoard> ByAddress => boards.OrderBy(board => board.Address, StringComparer.Ordinal);

    /// <summary>A lone group adds nothing to its boards' addresses, so a puzzle may be wrapped in more objects than its solution.</summary>
    public static FoundBoard[] Merge(BoardGroup[] groups)
    {
        if (groups is [var only])
        {
            return only.Boards;
        }

        foreach ((int position, BoardGroup group) in groups.Index())
        {
            string step = group.Key ?? Prose.Number(position);
            Array.ForEach(group.Boards, board => board.Address = $"{step}/{board.Address}");
        }

        return [.. groups.SelectMany(group => group.Boards)];
    }

    public bool LinesUpWith(BoardGroup other) =>
        ByAddress.Select(board => board.Address).SequenceEqual(other.ByAddress.Select(board => board.Address));

    /// <param name="solutions">They must line up with these boards.</param>
    public void Take(BoardGroup solutions)
    {
        foreach ((FoundBoard puzzle, FoundBoard solution) in ByAddress.Zip(solutions.ByAddress))
        {
            puzzle.Take(solution);
        }
    }
}
