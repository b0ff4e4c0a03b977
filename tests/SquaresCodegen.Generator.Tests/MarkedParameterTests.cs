extern alias generator;

using System.Globalization;
using generator::SquaresCodegen.Generator.PuzzleChecks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static SquaresCodegen.Tests.KnownPuzzles;

namespace SquaresCodegen.Tests;

/// <summary><c>[VerifyPuzzle]</c> on a parameter checks every call. In the sources here, # stands for a puzzle.</summary>
public class MarkedParameterTests
{
    private const string Usings = "using System.Collections.Generic; using SquaresCodegen.Puzzles;\n";
    private const string Good = $"\"{Small}\"";
    private const string Bad = $"\"{Ambiguous}\"";
    private const string Level = "public class Level { public Level([VerifyPuzzle(Solution = \"solved\")] object unsolved, object solved = null) { } }";
    private const string Namesake = "class Level { public Level(string name) { } } ";

    [Theory]
    [InlineData(Level, "_ = new Level(#);")]
    [InlineData(Level, "_ = new global::Level(solved: null, unsolved: #);")]
    [InlineData(Level, "Level[] levels = { new(#) };")]
    [InlineData(Level, "var text = #; _ = new Level(text, new int[16]);")]
    [InlineData(Level, "try { Func<Level> later = () => new Level(#); } catch (Exception) { }")]
    [InlineData("using Stage = Level; " + Level, "_ = new Stage(#);")]
    [InlineData(Level + "class First : Level { First() : base(#) { } }", "")]
    [InlineData("class Box<T> { public Box(int id, [VerifyPuzzle] T p) { } public Box(string name, int p) { } }", "_ = new Box<string>(1, #);")]
    [InlineData("class Box<T> { public Box([VerifyPuzzle] string p) { } }", "object Make<T>() => new Box<T>(#);")]
    [InlineData(Namesake + "class G {[Obsolete] object _first = new Level(#); " + Level + " }", "")]
    [InlineData(Namesake + "class G {object First => new Level(#); " + Level + " }", "")]
    [InlineData(Namesake + "record B(object Of); record G() : B(new Level(#)) { " + Level + " }", "")]
    [InlineData("class Own { Own([VerifyPuzzle] string p) { } Own() : this(#) { } }", "")]
    [InlineData("record Stage([VerifyPuzzle] string Text); record First() : Stage(#);", "")]
    [InlineData("struct Stage { public Stage([VerifyPuzzle] in string p) { } }", "_ = new Stage(#);")]
    [InlineData("class Game { public void Load<T>([VerifyPuzzle] T p) { } }", "new Game()?.Load<string>(#);")]
    [InlineData("static class Game { public static void Load(this int id, [VerifyPuzzle] string p) { } }", "1.Load(#);")]
    [InlineData("static class Game { public static void Load([VerifyPuzzle] this string p) { } }", "#.Load();")]
    [InlineData("static class Game { public static void Load(int id, [VerifyPuzzle] params string[] p) { } }", $"Game.Load(1, \"{Easy}\", #);")]
    [InlineData("static class Game { public static void Add(this List<long> ids, int id, [VerifyPuzzle] string p) { } }", "_ = new List<long> { { 1, # } };")]
    [InlineData("class Pack : List<int> { public void Add([VerifyPuzzle] string p) { } }", "_ = new Pack { 1, # };")]
    [InlineData("class A { public virtual void Load([VerifyPuzzle] string p) { } } class B : A { public override void Load(string q) { } }", "new B().Load(q: #);")]
    [InlineData("interface I { void Load([VerifyPuzzle] string p); } class B : I { public void Load(string p) { } }", "new B().Load(#);")]
    [InlineData("partial class G { public static partial void Load(string p); public static partial void Load([VerifyPuzzle] string p) { } }", "G.Load(#);")]
    [InlineData("class Game { void Load([VerifyPuzzle] string p = #) { } }", "")]
    [InlineData("", "void Load([VerifyPuzzle] string p) { } Load(#);")]
    [InlineData("", "_ = new Action[] { () => { void Load([VerifyPuzzle] string p) { } Load(#); } };")]
#if !OLDEST_ROSLYN
    [InlineData("class Stage([VerifyPuzzle] string text); class First() : Stage(#);", "")]
    [InlineData("class Stage([VerifyPuzzle] string[] texts);", "List<Stage> stages = [new([#])];")]
    [InlineData("static class Game { extension(int id) { public void Load([VerifyPuzzle] string p) { } } }", "1.Load(#);")]
    [InlineData("static class Game { extension(int id) { public void Load([VerifyPuzzle] string p) { } } }", "Game.Load(1, #);")]
#endif
    public void Every_form_of_call_is_checked(string declarations, string statements)
    {
        Outcome good = Generate(declarations.Replace("#", Good), statements.Replace("#", Good));

        Assert.Empty(good.Reported);
        Assert.DoesNotContain(good.Compilation.GetDiagnostics(), each => each.Severity == DiagnosticSeverity.Error && each.Id != "CS0518");
        Generate(declarations.Replace("#", Bad), statements.Replace("#", Bad)).AssertOnly("SQGEN019", Bad, "has more than one solution");
    }

    [Theory]
    [InlineData("_ = new Level(Console.ReadLine());")]
    [InlineData("_ = new Level(null);")]
    [InlineData("_ = new Level(new int[81]);")]
    [InlineData("_ = new Level(new[] { 1, 1, Console.Read() });")]
    [InlineData("var cells = new[] { 1, 1 }; Array.Resize(ref cells, 16); _ = new Level(cells);")]
    [InlineData("Span<int> cells = stackalloc int[] { 1, 1 }; cells.Clear(); Load(cells); void Load([VerifyPuzzle] Span<int> p) { }")]
    [InlineData($"_ = new Level({Good}, Console.ReadLine());")]
    [InlineData($"_ = new Other.Level({Bad});")]
    [InlineData($"_ = new Level({Bad}, 1, 2, 3);")]
    [InlineData($"_ = new Level({Good}); _ = new Level({Good});")]
    public void What_is_not_written_out_or_not_ours_is_let_through(string statements) =>
        Assert.Empty(Generate(Level + "namespace Other { class Level { public Level(string p) { } } }", statements).Reported);

    [Theory]
    [InlineData("Game.Load(#);")]
    [InlineData("Span<int> cells = #; Game.Load(cells);")]
    [InlineData("ReadOnlySpan<int> cells = #; Game.Load(cells);")]
    public void A_span_is_checked(string statements) => Assert.All(["new int[]", "stackalloc int[16]", "stackalloc[]"], creation =>
    {
        const string Game = "static class Game { public static void Load([VerifyPuzzle] ReadOnlySpan<int> p) { } }";
        string Cells(string puzzle) => $"{creation} {{ {Listed(puzzle)} }}";

        Assert.Empty(Generate(Game, statements.Replace("#", Cells(Small))).Reported);
        Generate(Game, statements.Replace("#", Cells(Ambiguous))).AssertOnly("SQGEN019", Cells(Ambiguous));
    });

    [Fact]
    public void An_overload_without_the_mark_is_not_checked() =>
        Assert.Empty(Generate("class L { public L([VerifyPuzzle] int[] p) { } public L(string name) { } }", "_ = new L(\"name\");").Reported);

    [Fact]
    public void A_wrong_cell_of_a_solution_gets_the_error()
    {
        string call = $"_ = new Level(new int[81] {{ {Listed(Easy)} }}, new int[81] {{ {Listed(EasySolved[..80])}, 06 }});";

        Generate(Level, call).AssertOnly("SQGEN019", "06", "The solution of 'unsolved' has 6 at (8, 8), but should have 7.");
    }

    [Theory]
    [InlineData("_ = new[] { new Level(#),\nnew Level(#) };")]
    [InlineData("_ = new Dictionary<int, Level> { { 1, new Level(#) },\n{ 2, new(#) } };")]
    [InlineData("_ = new Dictionary<int, Level> { [1] = new Level(#),\n[2] = new(#) };")]
    [InlineData("var all = new List<Level>(); all.Add(new Level(#));\nall.Add(new Level(#));")]
#if !OLDEST_ROSLYN
    [InlineData("Level[] all = [new Level(#),\nnew Level(#)];")]
#endif
    public void The_same_puzzle_twice_in_one_list_is_a_warning(string statements)
    {
        Diagnostic warning = Generate(Level, statements.Replace("#", Good)).AssertOnly("SQGEN020", Good, "'unsolved' is the same as the puzzle on line 3.");

        Assert.Equal(DiagnosticSeverity.Warning, warning.Severity);
    }

    [Theory]
    [InlineData("class L { L([VerifyPuzzle(Solution = \"s\")] string p, string answer) { } }", "SQGEN007", "but is \"s\": use \"answer\".")]
    [InlineData("class L { L([VerifyPuzzle(Rules = 0)] string p) { } L() : this(\"1\") { } }", "SQGEN007", "0 names no rules")]
    [InlineData("delegate void Load([VerifyPuzzle] string p);", "SQGEN015", "would never be checked")]
    [InlineData("class L { Action<string> a = ([VerifyPuzzle] p) => { }; }", "SQGEN015", "would never be checked")]
    [InlineData("class L { int this[[VerifyPuzzle] string p] => 0; }", "SQGEN015", "would never be checked")]
    [InlineData("class L { public static implicit operator L([VerifyPuzzle] string p) => null; }", "SQGEN015", "would never be checked")]
    [InlineData("class LevelAttribute : Attribute { public LevelAttribute([VerifyPuzzle] string p) { } }", "SQGEN015", "would never be checked")]
#if !OLDEST_ROSLYN
    [InlineData("static class Game { extension([VerifyPuzzle] string p) { public void Load() { } } }", "SQGEN015", "would never be checked")]
#endif
    public void A_mark_that_would_check_nothing_is_an_error(string declarations, string id, string words)
    {
        Diagnostic error = Assert.Single(Generate(declarations, "").Reported);

        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_mark_in_another_project_checks_this_ones_calls(bool isBuilt)
    {
        CSharpCompilation engine = new Consumer(Usings + Level).CreateCompilation().WithAssemblyName("Engine");
        using var image = new MemoryStream();
        Assert.True(engine.Emit(image).Success);
        MetadataReference reference = isBuilt ? MetadataReference.CreateFromImage(image.ToArray()) : engine.ToMetadataReference();

        var game = new Consumer($"class C {{ Level _first = new Level({Good}, {Good}); }}") { Adjust = project => project.AddReferences(reference) };

        game.Generate().AssertOnly("SQGEN019", ".", "The solution of 'unsolved' has a blank at (0, 0)");
    }

    [Fact]
    public void An_edit_solves_only_the_puzzles_that_are_new()
    {
        static string Pack(params string[] puzzles) => $"class C {{ Level[] _all = {{ {string.Concat(puzzles.Select(each => $"new Level(\"{each}\"), "))} }}; }}";
        var consumer = new Consumer(Usings + Level, Pack(Easy, Hard), "class Other { }");
        CSharpCompilation project = consumer.CreateCompilation();
        ParseOptions options = project.SyntaxTrees[1].Options;
        GeneratorDriver driver = consumer.CreateDriver().RunGenerators(project);
        object[] found = [.. Findings.Of(options).Values];

        // Were it checked again, an unchanged pack would fill the emptied memory.
        var kept = Findings.Of(options).ToList();
        Findings.Of(options).Clear();
        driver = driver.RunGenerators(project = Edit(project, file: 2, "class Edited { }"));
        Assert.Empty(Findings.Of(options));

        kept.ForEach(pair => Findings.Of(options).TryAdd(pair.Key, pair.Value));
        driver.RunGenerators(Edit(project, file: 1, Pack(Medium, Easy, Hard)));
        Assert.Equal((2, 3), (found.Length, Findings.Of(options).Count));
        Assert.Single(Findings.Of(options).Values.Except(found, ReferenceEqualityComparer.Instance));
    }

    [Theory]
    [InlineData("class Level { public Level([VerifyPuzzle(Difficulty = PuzzleDifficulty.Hard)] string p) { } }", Good, Good)]
    [InlineData(Level, "Texts.First", Bad)]
    public void An_edit_elsewhere_that_changes_the_verdict_is_seen(string level, string argument, string first)
    {
        static string Shared(string level, string first) => $"{Usings}{level} class Texts {{ public const string First = {first}; }}";
        var consumer = new Consumer(Shared(Level, Good), $"class C {{ Level _first = new Level({argument}); }}");
        CSharpCompilation project = consumer.CreateCompilation();
        var before = new Outcome(consumer.CreateDriver(), project);

        var after = new Outcome(before.Driver, Edit(project, file: 0, Shared(level, first)));

        Assert.Empty(before.Reported);
        after.AssertOnly("SQGEN019", argument);
    }

    private static CSharpCompilation Edit(CSharpCompilation project, int file, string source) =>
        project.ReplaceSyntaxTree(project.SyntaxTrees[file], project.SyntaxTrees[file].WithChangedText(Microsoft.CodeAnalysis.Text.SourceText.From(source)));

    private static Outcome Generate(string declarations, string statements) =>
        new Consumer($"{Usings}{declarations} class C {{ void M() {{ {statements} }} }}").Generate();
}
