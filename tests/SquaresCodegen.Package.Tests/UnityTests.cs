using System.Collections;
using System.Formats.Tar;
using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SquaresCodegen.Tests;

/// <summary>The tarball, unpacked and compiled as its .meta files tell Unity to. The editor itself is not run.</summary>
[Collection(nameof(Feed))]
public class UnityTests : StartsProcesses
{
    private const string StandIns = """
        namespace UnityEngine
        {
            public class MonoBehaviour { }
            public class WaitForSeconds { public WaitForSeconds(float seconds) { } }
            public class TooltipAttribute : System.Attribute { public TooltipAttribute(string text) { } }
            public class ContextMenu : System.Attribute { public ContextMenu(string item) { } }
            public class MinAttribute : System.Attribute { public MinAttribute(float least) { } }
            public static class Debug { public static string Text = ""; public static void Log(object line) => Text += line + "\n"; }
        }
        """;

    private readonly string _version;
    private readonly string _package;

    public UnityTests(Feed feed, ITestOutputHelper log)
        : base(log)
    {
        string folder = feed.NewFolder("unity-");
        using var tar = new GZipStream(File.OpenRead(Directory.GetFiles(feed.Packages, "*.tgz").Single()), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(tar, folder, overwriteFiles: false);
        _package = Directory.GetFileSystemEntries(folder).Single();
        _version = feed.Version;
    }

    private JsonNode Manifest => JsonNode.Parse(File.ReadAllText(Path.Combine(_package, "package.json")));

    [Fact]
    public void Every_asset_has_a_meta_file_with_a_GUID_of_its_own()
    {
        string[] metas = Files("*.meta");
        IEnumerable<string> assets = Files("*").Except(metas).Where(path => File.Exists(path) || !path.Contains('~'));

        Assert.Equal(("package", _version), (Path.GetFileName(_package), (string)Manifest["version"]));
        Assert.Equal(assets.Select(asset => asset + ".meta").Order(), metas.Order());
        Assert.Distinct(metas.Select(GuidOf));
    }

    [Fact]
    public void The_generator_alone_is_labelled_and_is_off_everywhere_and_no_assembly_definition_narrows_its_scope()
    {
        Assert.Equal(
            [("SquaresCodegen.Generator.dll", "89bc17515837498fb4d1bf2b61dab7b8", true, false), ("SquaresCodegen.dll", "e6d976b75302417f93ef6e415a7e0a24", false, true)],
            Files("*.dll").Select(dll => (Path.GetFileName(dll), GuidOf(dll + ".meta"), IsLabelled(dll), IsEnabled(dll))));
        Assert.Empty(Files("*.asm?ef"));
    }

    [Fact]
    public void The_sample_runs_a_participants_conditions()
    {
        Assembly scripts = Load();
        object runner = ComponentOf(scripts, "SquaresCodegen.Samples.StudyRunner", participant: 8);
        var coroutine = (IEnumerator)StartOf(runner).Invoke(runner, null);
        while (coroutine.MoveNext())
        {
            Assert.True(((IEnumerator)coroutine.Current).MoveNext());
        }

        // The fourth member of the second group: the techniques follow 2 1 0, and the postures swap from block to block.
        string[] blocks = ["Mouse", "Gaze", "Pen", "Mouse"];
        string[] conditions = ["Gaze, Standing", "Gaze, Sitting", "Pen, Sitting", "Pen, Standing", "Mouse, Standing", "Mouse, Sitting"];
        string[] log = ((string)LoggedBy(scripts)).TrimEnd().Split('\n');
        Assert.Equal("Recruit a multiple of 12 participants.", log[0]);
        Assert.Equal(blocks.Select(technique => $"Set up {technique}."), log.Where(line => line.StartsWith("Set up", StringComparison.Ordinal)));
        Assert.Equal(
            conditions.SelectMany(each => new[] { each, each }).Prepend("Mouse, Sitting").Select(each => $"Participant 8: {each}, haptics False"),
            log.Where(line => line.StartsWith("Participant", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_sample_logs_its_sheet_and_its_paragraph()
    {
        Assembly scripts = Load();
        object runner = ComponentOf(scripts, "SquaresCodegen.Samples.StudyRunner", participant: 1);

        runner.GetType().GetMethod("LogSheet").Invoke(runner, null);
        runner.GetType().GetMethod("LogMethod").Invoke(runner, null);

        Assert.Contains("\n12,1,13,False,", (string)LoggedBy(scripts));
        Assert.Contains("Williams", (string)LoggedBy(scripts));
    }

    [Fact]
    public void The_sample_arranges_the_lists_of_the_inspector()
    {
        Assembly scripts = Load();
        object component = ComponentOf(scripts, "SquaresCodegen.Samples.InspectorFactors", participant: 8);

        StartOf(component).Invoke(component, null);

        string[] trials = ["Standalone, Office", "Standalone, Street", "Standalone, Park", "Tethered, Office", "Tethered, Park", "Tethered, Street"];
        Assert.Equal(LogOf(8, trials), LoggedBy(scripts));
    }

    [Fact]
    public void The_sample_checks_the_rows_of_the_inspector()
    {
        Assembly scripts = Load();
        object component = ComponentOf(scripts, "SquaresCodegen.Samples.InspectorOrders", participant: 4);
        var start = StartOf(component).CreateDelegate<Action>(component);

        start();
        ((IList)component.GetType().GetField("rows").GetValue(component)).RemoveAt(1);

        Assert.Equal("Participant 4: 1, 0\n", LoggedBy(scripts));
        Assert.Contains("2 values cannot stand equally often in a column of 1 row", Assert.Throws<ArgumentException>(start).Message);
    }

    [Fact]
    public void The_sudoku_sample_is_won_by_hints()
    {
        Assembly scripts = Load();
        Type type = scripts.GetType("SquaresCodegen.Samples.SudokuGame");
        object game = Activator.CreateInstance(type);

        StartOf(game).Invoke(game, null);
        int blanks = ((string)LoggedBy(scripts)).Count('_');
        for (int hint = 0; hint < blanks; hint++)
        {
            Assert.DoesNotContain("Solved!", (string)LoggedBy(scripts));
            type.GetMethod("TakeHint").Invoke(game, null);
        }

        Assert.EndsWith("Solved!\n", (string)LoggedBy(scripts));
    }

    [Fact]
    public void The_manuals_first_script_runs()
    {
        Assembly scripts = Load(FirstSnippetOf("docs/unity.md"));
        object study = ComponentOf(scripts, "Study", participant: 6);

        StartOf(study).Invoke(study, null);

        Assert.Equal("Pen\n", LoggedBy(scripts));
    }

    [Fact]
    public void The_example_in_the_packages_README_can_be_pasted_into_a_script() =>
        Assert.NotNull(Load(FirstSnippetOf(Path.Combine(_package, "README.md"))).GetType("Tables").GetMethod("KnutVik25At"));

    [Fact]
    public void A_false_table_fails_the_compilation()
    {
        const string Script = "using SquaresCodegen; class C { [VerifySquare(SquareProperties.Latin)] int[] T = { 1, 2, 2, 2 }; }";

        Assert.Equal("SQGEN005", Assert.Single(Compile(Script).Reported).Id);
    }

    [Fact]
    public void A_faulty_puzzle_fails_the_compilation()
    {
        const string Level = "class Level { public Level([SquaresCodegen.Puzzles.VerifyPuzzle] int[] cells) { } }";
        string pack = $"class Pack {{ Level _first = new Level(new int[16] {{ {KnownPuzzles.Listed(KnownPuzzles.Ambiguous)} }}); }}";

        Assert.Equal("SQGEN019", Assert.Single(Compile(Level, pack).Reported).Id);
    }

    private static object ComponentOf(Assembly scripts, string typeName, int participant)
    {
        Type type = scripts.GetType(typeName);
        object component = Activator.CreateInstance(type);
        type.GetField("participant").SetValue(component, participant);
        return component;
    }

    private static MethodInfo StartOf(object component) => component.GetType().GetMethod("Start", BindingFlags.Instance | BindingFlags.NonPublic);

    private static object LoggedBy(Assembly scripts) => scripts.GetType("UnityEngine.Debug").GetField("Text").GetValue(null);

    private static string LogOf(int participant, string[] trials) =>
        "Recruit a multiple of 6 participants.\n" + string.Concat(trials.Select(trial => $"Participant {participant}: {trial}\n"));

    private static string FirstSnippetOf(string page) => Manual.Blocks(page, "csharp").First();

    private static string GuidOf(string meta) => Assert.Single(Regex.Matches(File.ReadAllText(meta), "(?<=\nguid: )[0-9a-f]{32}(?=\n)")).Value;

    private static bool IsLabelled(string dll) => File.ReadAllText(dll + ".meta").Contains("\nlabels:\n- RoslynAnalyzer\n");

    private static bool IsEnabled(string dll) => File.ReadAllText(dll + ".meta").Contains("enabled: 1");

    private string[] Files(string pattern) => [.. Directory.GetFileSystemEntries(_package, pattern, SearchOption.AllDirectories).Order(StringComparer.Ordinal)];

    private Assembly Load(params string[] scripts)
    {
        (Compilation compilation, Diagnostic[] reported) = Compile(scripts);
        using var image = new MemoryStream();

        Assert.Empty(reported.Concat(compilation.Emit(image).Diagnostics).Select(each => each.ToString()));
        var player = new AssemblyLoadContext(null);
        player.LoadFromStream(new MemoryStream(File.ReadAllBytes(Files("*.dll").Single(IsEnabled))));
        return player.LoadFromStream(new MemoryStream(image.ToArray()));
    }

    private (Compilation Compilation, Diagnostic[] Reported) Compile(params string[] scripts)
    {
        Assert.Equal("4.3", typeof(Compilation).Assembly.GetName().Version.ToString(2));
        var options = new CSharpParseOptions(LanguageVersion.CSharp9);
        IEnumerable<string> sample = Manifest["samples"].AsArray()
            .SelectMany(each => Directory.GetFiles(Path.Combine(_package, (string)each["path"]), "*.cs"))
            .Select(File.ReadAllText);
        var input = CSharpCompilation.Create(
            "Assembly-CSharp",
            sample.Concat(scripts).Append(StandIns).Select(source => CSharpSyntaxTree.ParseText(source, options)),
            Files("*.dll").Where(IsEnabled).Append(Repository.NetStandard21).Select(dll => MetadataReference.CreateFromFile(dll)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        IEnumerable<ISourceGenerator> generators = Files("*.dll").Where(IsLabelled)
            .SelectMany(dll => new AnalyzerFileReference(dll, new Loader()).GetGenerators(LanguageNames.CSharp));

        CSharpGeneratorDriver.Create(generators, parseOptions: options).RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var reported);
        return (output, [.. reported]);
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.Load(File.ReadAllBytes(fullPath));
    }
}
