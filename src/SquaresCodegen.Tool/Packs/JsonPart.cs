namespace SquaresCodegen.Tool.Packs;

/// <summary>An entry of a JSON document, and the way to it.</summary>
/// <param name="Entry">What stands there.</param>
/// <param name="Path">As in levels[3].puzzle.</param>
/// <param name="Role">The path without its indexes, as in levels[].puzzle. Parts with one role hold one sort of thing.</param>
internal sealed record JsonPart(FileEntry Entry, string Path = "", string Role = "")
{
    public IEnumerable<JsonPart> Children => (Entry.Children ?? []).Select(Child);

    private JsonPart Child(FileEntry child, int index)
    {
        if (child.Key is not { } key)
        {
            return new JsonPart(child, $"{Path}[{index}]", $"{Role}[]");
        }

        string step = (Path == "" ? "" : ".") + FieldText.Harmless(key, FieldText.LongestName);
        return new JsonPart(child, Path + step, Role + step);
    }
}
