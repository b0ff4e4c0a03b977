namespace SquaresCodegen.UserTables;

/// <summary>Quotes cells in a message. Different values that print alike, as structs with no ToString do, are numbered.</summary>
internal sealed class CellLabels(UserTable table)
{
    // On demand, so that a table that passes runs no user's ToString.
    private Dictionary<object, (string Label, Entry First)> Numbered => field ??= NumberAlike();

    public string Of(Entry cell) => Numbered.TryGetValue(cell.Value!, out var numbered) ? numbered.Label : cell.Spelling;

    /// <summary>Says where to see the numbered values that a message names. Null if it names none.</summary>
    public string? LegendFor(string message)
    {
        bool IsNamed(string label) => " ,.".Any(after => message.Contains(label + after));
        string[] places = [.. Numbered.Values.Where(each => IsNamed(each.Label)).Select(each => $"{each.Label} is first at {PlaceOf(each.First)}")];
        return places.Length == 0 ? null : $"Different values that print alike are numbered: {Prose.List(places)}.";
    }

    private string PlaceOf(Entry cell)
    {
        int offset = Array.IndexOf(table.Cells, cell);
        return table.Keys.Cell(offset / table.Order, offset % table.Order);
    }

    private Dictionary<object, (string, Entry)> NumberAlike() => table.Symbols
        .GroupBy(symbol => symbol.Spelling)
        .Where(alike => alike.Count() > 1)
        .SelectMany(alike => alike.Select((symbol, index) => (Label: $"{alike.Key} #{index + 1}", First: symbol)))
        .ToDictionary(each => each.First.Value!);
}
