using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Packs;

/// <summary>A text, a number, a list or an object in a file of puzzles.</summary>
internal sealed class FileEntry(object? value, int line, List<FileEntry>? children = null) : Entry(value)
{
    /// <summary>The value of every JSON object. With none, an object would count as null, and so as a blank.</summary>
    public static readonly object AnObject = new();

    /// <summary>Where it starts.</summary>
    public int Line => line;

    /// <summary>Its key, if it is a member of an object.</summary>
    public string? Key { get; init; }

    /// <summary>A list's items, or an object's members.</summary>
    public List<FileEntry>? Children => children;

    public bool IsObject => Value == AnObject;

    public override IReadOnlyList<Entry>? Items => IsObject ? null : children;

    public override string Spelling => this switch
    {
        { IsObject: true } => "an object",
        { Children: not null } => "a list",
        _ => Spell(Value),
    };
}
