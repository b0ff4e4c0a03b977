using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>The pages that users and contributors read. They are found, not listed, so that a new one is tested too.</summary>
internal static partial class Manual
{
    public const string Readme = "README.md";

    /// <summary>Paths from the root of the repository.</summary>
    public static IReadOnlyList<string> Pages { get; } =
    [
        Readme,
        "src/SquaresCodegen/README.md",
        "src/SquaresCodegen.Tool/README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Select(FromRoot).Order(),
    ];

    public static string FirstProgram => Blocks(Readme, "csharp").First();

    public static string FromRoot(string path) => Path.GetRelativePath(Repository.PathOf(""), path).Replace('\\', '/');

    public static string TextOf(string page) => File.ReadAllText(Repository.PathOf(page));

    /// <summary>The page's fenced blocks of that language.</summary>
    public static IEnumerable<string> Blocks(string page, string language) =>
        from block in Fence().Matches(TextOf(page))
        where block.Groups["language"].Value == language
        select block.Groups["text"].Value;

    [GeneratedRegex("```(?<language>[a-z]+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();
}
