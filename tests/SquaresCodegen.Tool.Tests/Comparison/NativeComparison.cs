using System.Text;

namespace SquaresCodegen.Tests;

/// <summary>
/// Native AOT leaves out code that it sees no use for, and the loss shows only when an input needs that code. So the native
/// build must answer exactly as this one does. docs/contributing/testing.md says how to run it.
/// </summary>
public sealed class NativeComparison : StartsProcesses, IDisposable
{
    private const string NativeVariable = "SQUARES_NATIVE";

    private readonly string _folder = Directory.CreateTempSubdirectory("squares-").FullName;

    // A copy with nothing beside it, as on a lab's machine.
    public NativeComparison(ITestOutputHelper log)
        : base(log) => File.Copy(Published, Program);

    private static string Published => Environment.GetEnvironmentVariable(NativeVariable);

    private string Program => Path.Combine(_folder, "squares");

    [FactWithANativeBuild]
    public void Stored_files_get_the_same_answers() => AssertSameAnswers(
        from path in FilesIn("Stored")
        from options in (string[][])[[], ["--json"]]
        let command = Path.GetFileNameWithoutExtension(path) == "pack" ? "solve" : "verify"
        select (string[])[command, path, .. options]);

    [FactWithANativeBuild]
    public void Workbooks_of_other_programs_get_the_same_answers() =>
        AssertSameAnswers(FilesIn("Workbooks/Saved").Select(path => (string[])["verify", path]));

    [FactWithANativeBuild]
    public void The_readers_examples_get_the_same_answers() => AssertSameAnswers(
        from example in Example.All
        select (string[])["verify", Saved(example), .. Run.Words(example.Options)]);

    [FactWithANativeBuild]
    public void A_Windows_code_page_is_read()
    {
        File.WriteAllText(Path.Combine(_folder, "old.csv"), "Größe,tea\ntea,Größe\n", Encoding.Latin1);

        Assert.Contains("\"Größe\"", RunNative(["verify", "old.csv", "--require", "Latin"]).Succeeded());
    }

    [FactWithANativeBuild]
    public void Tables_and_puzzles_are_the_same()
    {
        string[] commands =
        [
            "kinds",
            "show KnutVik 6",
            "show Orthogonal 10 --format json",
            "show KnutVik 5 --highlight 9 --format svg",
            "puzzle 9 --difficulty hard --count 20 --format json",
        ];

        AssertSameAnswers(commands.Select(Run.Words));
    }

    [FactWithANativeBuild]
    public void A_workbook_is_written_and_read()
    {
        string path = Path.Combine(_folder, "orders.xlsx");

        RunNative([.. Run.Words("show Balanced --labels Größe,0.50 --participants 4 --output"), path]).Succeeded();

        Assert.Equal("Größe 0.50 / 0.50 Größe / Größe 0.50 / 0.50 Größe", Reader.Spell(Reader.Read(File.ReadAllBytes(path))));
        Assert.EndsWith("Holds: Balanced\n", RunNative(["verify", path, "--require", "Balanced"]).Succeeded());
    }

    [FactWithANativeBuild]
    public void Help_is_written() => Assert.Contains("--difficulty <any|easy|medium|hard|expert>", RunNative(["solve", "--help"]).Succeeded());

    [FactWithANativeBuild]
    public void A_terminal_gets_boxes()
    {
        Dictionary<string, string> terminal = new() { ["TERM"] = "xterm", ["NO_COLOR"] = "" };

        Command run = Command.Run(_folder, terminal, "script", "-qec", "./squares show PandiagonalSudoku 2", "/dev/null");

        Assert.Contains("┌─────┬─────┐", run.Succeeded());
    }

    [FactWithANativeBuild]
    public void The_program_is_published_with_its_notices_and_nothing_else() => Assert.Equal(
        ["LICENSE", "THIRD-PARTY-NOTICES.dotnet.txt", "THIRD-PARTY-NOTICES.txt", "squares"],
        Directory.GetFiles(Path.GetDirectoryName(Published)).Select(Path.GetFileName).Order(StringComparer.Ordinal));

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    private static string[] FilesIn(string folder) => Directory.GetFiles(Repository.PathOf($"tests/SquaresCodegen.Tool.Tests/{folder}"));

    private string Saved(Example example)
    {
        string path = Path.Combine(_folder, example.Place.Replace(':', '-'));
        File.WriteAllText(path, example.Input);
        return path;
    }

    private Command RunNative(string[] arguments) => Command.Run(_folder, Program, arguments);

    private void AssertSameAnswers(IEnumerable<string[]> commands)
    {
        Assert.NotEmpty(commands);
        Assert.All(commands, arguments =>
        {
            Run here = Run.Of(arguments);
            Assert.Equal(new Command(here.Status, here.Output + here.Error), RunNative(arguments));
        });
    }

    private sealed class FactWithANativeBuildAttribute : FactAttribute
    {
        public FactWithANativeBuildAttribute() => Skip = Published is null ? $"{NativeVariable} names no native build." : null;
    }
}
