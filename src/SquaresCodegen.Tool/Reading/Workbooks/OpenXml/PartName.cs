namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>The paths by which the parts of a package go.</summary>
internal static class PartName
{
    private static readonly char[] Slashes = ['/', '\\'];

    /// <summary>One spelling for each part, but for letter case: forward slashes, none in front, no dots and no %20.</summary>
    public static string Plain(string path)
    {
        var steps = new Stack<string>();
        foreach (string step in Uri.UnescapeDataString(path).Split(Slashes, StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == "..")
            {
                steps.TryPop(out _);
            }
            else if (step != ".")
            {
                steps.Push(step);
            }
        }

        return string.Join('/', steps.Reverse());
    }

    /// <summary>Where a path that is written in the source leads.</summary>
    public static string Resolve(string source, string path) =>
        Plain(path is ['/' or '\\', ..] ? path : FolderOf(source) + path);

    /// <summary>The part that lists the links from the source.</summary>
    public static string OfLinksFrom(string source)
    {
        string folder = FolderOf(source);
        return $"{folder}_rels/{source[folder.Length..]}.rels";
    }

    private static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];
}
