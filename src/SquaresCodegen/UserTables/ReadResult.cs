namespace SquaresCodegen.UserTables;

/// <summary>A table, or why there is none.</summary>
internal sealed record ReadResult(UserTable? Table, Complaint? Complaint)
{
    public static ReadResult Of(UserTable table) => new(table, null);

    public static ReadResult Refused(Cause cause, Entry? at, string message) => new(null, new Complaint(cause, at, message));

    /// <summary>For an entry that is not what its place calls for.</summary>
    public static ReadResult Unusable(Entry entry, string place, string wanted) => entry switch
    {
        { IsKnown: false } => Refused(Cause.NotKnown, entry, $"{place} is not a constant written out, so the build cannot check it."),
        { Items: not null } => Refused(Cause.NoValue, entry, $"{place} should be {wanted}, but is a list."),
        { Value: null } => Refused(Cause.NoValue, entry, $"{place} is null. Only a table that is filled in can be checked."),
        _ => Refused(Cause.NoValue, entry, $"{place} should be {wanted}, but is {entry.Spelling}."),
    };

    /// <summary>The first of these that cannot be a cell.</summary>
    public static int? IndexOfUnusable(IReadOnlyList<Entry> cells)
    {
        int usable = cells.TakeWhile(cell => cell.Value is not null).Count();
        return usable < cells.Count ? usable : null;
    }

    public ReadResult And(string? sentence) => this with { Complaint = Complaint?.And(sentence) };
}
