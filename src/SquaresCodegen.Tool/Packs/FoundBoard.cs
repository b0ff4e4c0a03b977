using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Packs;

/// <summary>A board in a JSON document, and what pairing has learnt of it.</summary>
internal sealed class FoundBoard(JsonPart part)
{
    public JsonPart Part => part;

    /// <summary>The keys and positions that tell it from the others in its <see cref="BoardGroup"/>. Its solution has the same.</summary>
    public string Address { get; set; } = "";

    public bool IsNamedASolution { get; set; }

    /// <summary>Whether it is the solution of another.</summary>
    public bool IsTaken { get; private set; }

    private Entry? Solution { get; set; }

    /// <summary>As a solution that has not been stored is.</summary>
    private bool IsEmpty => part.Entry is { Value: null or "", Children: null or [] };

    public void Take(FoundBoard solution)
    {
        Solution = solution.IsEmpty ? null : solution.Part.Entry;
        solution.IsTaken = true;
    }

    public FilePuzzle ToPuzzle() => new(part.Entry.Line, part.Path, part.Entry, Solution);
}
