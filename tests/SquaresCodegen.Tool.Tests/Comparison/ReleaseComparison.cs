using System.Text;
using System.Text.Json;

namespace SquaresCodegen.Tests;

/// <summary>Puts the same questions to this build and to a release. docs/contributing/testing.md says how to run it.</summary>
public class ReleaseComparison
{
    private const string ReleaseVariable = "SQUARES_RELEASE";
    private const string InputsVariable = "SQUARES_INPUTS";

    private static readonly string[] Questions =
        ["", "--require Balanced", "--require PositionBalanced", "--require Latin", "--require Latin --each", "--require Magic --each"];

    private static readonly string[] Folders =
    [
        Repository.PathOf("tests/SquaresCodegen.Tool.Tests/Stored"),
        Repository.PathOf("tests/SquaresCodegen.Tool.Tests/Workbooks/Saved"),
        Repository.PathOf("tests/SquaresCodegen.Package.Tests/Released"),
        .. Environment.GetEnvironmentVariable(InputsVariable)?.Split(Path.PathSeparator) ?? [],
    ];

    [FactWithARelease]
    public void A_true_pass_stays_a_pass_and_every_other_change_is_listed()
    {
        var release = new OtherBuild(Environment.GetEnvironmentVariable(ReleaseVariable));
        Case[] cases = [.. Examples(), .. Files(), .. SavedForms(), .. TrueTables()];
        Change[] runs = [.. cases.AsParallel().AsOrdered().Select(each => Compare(each, release))];
        Change[] changes = [.. runs.Where(run => run.Kind is not null)];
        Change[] promised = [.. runs.Where(run => run.Case.IsTrue && run.Before.Status == 0)];

        IEnumerable<string> report = changes.OrderBy(change => change.Kind).Select(change => change.ToString());
        string headline = $"{changes.Length} changes in {runs.Length} runs, of which {promised.Length} were true passes of the release";
        File.WriteAllLines(Path.Combine(Path.GetTempPath(), "squares-changes.txt"), report.Prepend(headline));
        Wrong.AssertNone([.. promised.Where(run => run.Kind is not null).Select(run => run.ToString())]);
        Assert.True(promised.Length > cases.Count(each => each.IsTrue) / 2, $"The release passed too little for this to show anything: {headline}.");
    }

    private static IEnumerable<Case> Examples() =>
        from example in Example.All
        from options in Questions.Append(example.Options).Distinct()
        let isTrue = options == example.Options && example.Answer.StartsWith("exit 0", StringComparison.Ordinal)
        select new Case(example.Place, Encoding.UTF8.GetBytes(example.Input), options, isTrue);

    /// <summary>A file that <c>show</c> wrote holds nothing but its table, so whatever it passed was true.</summary>
    private static IEnumerable<Case> Files() =>
        from folder in Folders
        from path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order()
        let bytes = File.ReadAllBytes(path)
        from options in Questions
        let isOurOwn = Path.GetFileName(path).StartsWith("format", StringComparison.Ordinal)
        select new Case(path, bytes, options, IsTrue: isOurOwn);

    private static IEnumerable<Case> SavedForms() =>
        from seed in Enumerable.Range(0, 1000)
        from bytes in new[] { new SavedSquare(seed).Save(), new SavedSheet(seed).Save() }
        from options in Questions
        select new Case($"saved {seed}", bytes, options, IsTrue: options == "");

    private static IEnumerable<Case> TrueTables() =>
        from form in TextForms.All
        from seed in Enumerable.Range(0, 200)
        let table = new TrueTable(new Random(seed), seed)
        select new Case($"{form.Key} {seed}", Encoding.UTF8.GetBytes(form.Value([.. table.Rows])), $"--require {table.Required}", IsTrue: true);

    private static Change Compare(Case each, OtherBuild release)
    {
        string[] arguments = Run.Words($"verify - --json {each.Options}");
        return new Change(each, release.Run(arguments, new MemoryStream(each.Bytes)), Run.Of(arguments, new MemoryStream(each.Bytes)));
    }

    /// <summary>It is true if the table is known to have what is asked.</summary>
    private sealed record Case(string Name, byte[] Bytes, string Options, bool IsTrue);

    private sealed record Change(Case Case, Run Before, Run After)
    {
        /// <summary>Null if the answers are the same. Their words may differ.</summary>
        public string Kind => Before.Status != After.Status ? $"exit {Before.Status} to {After.Status}"
            : Before.Status < 2 && Summary(Before) != Summary(After) ? $"another table, with exit {Before.Status}"
            : null;

        public override string ToString() => $"{Kind} | {Case.Name} {Case.Options} | {Summary(Before)} | {Summary(After)}";

        private static string Summary(Run run) => run.Status == 2
            ? run.Error.Trim()
            : JsonSerializer.Serialize(new[] { run.Json.GetProperty("order"), run.Json.GetProperty("rows"), run.Json.GetProperty("properties") });
    }

    private sealed class FactWithAReleaseAttribute : FactAttribute
    {
        public FactWithAReleaseAttribute() =>
            Skip = Environment.GetEnvironmentVariable(ReleaseVariable) is null ? $"{ReleaseVariable} names no build to compare with." : null;
    }
}
