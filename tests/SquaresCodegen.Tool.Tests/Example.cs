namespace SquaresCodegen.Tests;

/// <summary>One answer in the files of the Examples folder, whose README gives their format.</summary>
internal sealed record Example(string Place, string Input, string Options, string Answer)
{
    private const string Opening = "````example";
    private const string Closing = "````";

    private static readonly string Folder = Repository.PathOf("tests/SquaresCodegen.Tool.Tests/Examples");

    public static IReadOnlyList<Example> All { get; } = [.. Directory.GetFiles(Folder, "*.md").Order().SelectMany(In)];

    private static IEnumerable<Example> In(string path)
    {
        string[] lines = File.ReadAllLines(path);
        foreach (int opening in Enumerable.Range(0, lines.Length).Where(index => lines[index] == Opening))
        {
            int closing = Array.IndexOf(lines, Closing, opening);
            int stop = Array.IndexOf(lines, ".", opening, closing - opening);
            string input = string.Concat(string.Join('\n', lines[(opening + 1)..stop]).Select(AsTyped));
            string options = "";
            for (int index = stop + 1; index < closing; index++)
            {
                if (lines[index] is ['>', .. var given])
                {
                    options = given.Trim();
                }
                else
                {
                    yield return new Example($"{Path.GetFileName(path)}:{index + 1}", input, options, lines[index]);
                }
            }
        }
    }

    private static char AsTyped(char shown) => shown switch
    {
        '⇥' => '\t',
        >= '␀' and <= '␠' => (char)(shown - '␀'),
        _ => shown,
    };
}
