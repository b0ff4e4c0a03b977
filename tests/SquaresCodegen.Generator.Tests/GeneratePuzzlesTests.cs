extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquaresCodegen.Puzzles;

namespace SquaresCodegen.Tests;

public class GeneratePuzzlesTests
{
    private const string Usings = "using SquaresCodegen.Puzzles; using static SquaresCodegen.Puzzles.PuzzleDifficulty; using static SquaresCodegen.SquareProperties;\n";

    [Theory]
    [InlineData("9, Medium, Count = 5, Seed = 1, Name = \"Levels\"", "Levels", 9, PuzzleDifficulty.Medium, 5, 1, SquareProperties.Sudoku, null)]
    [InlineData("difficulty: Any, order: 6", "Any6", 6, PuzzleDifficulty.Any, 1, 0, SquareProperties.RectangularSudoku, null)]
    [InlineData("5, Easy, Rules = Latin, Givens = 0, Count = 2, Seed = -3, Name = \"@class\"", "class", 5, PuzzleDifficulty.Easy, 2, -3, SquareProperties.Latin, 0)]
    [InlineData("9, Easy, Count = 120, Givens = 45, Name = null", "Easy9", 9, PuzzleDifficulty.Easy, 120, 0, SquareProperties.Sudoku, 45)]
    [InlineData("25, Easy, Count = 1, Seed = 1, Rules = Sudoku | KnutVik", "Easy25", 25, PuzzleDifficulty.Easy, 1, 1, SquareProperties.Sudoku | SquareProperties.KnutVik, null)]
    public void A_pack_holds_different_true_puzzles_and_starts_with_the_librarys(
        string arguments, string name, int order, PuzzleDifficulty level, int count, int seed, SquareProperties rules, int? givens)
    {
        Loaded game = WithPacks(arguments).Run();
        Puzzle[] puzzles = [.. Enumerable.Range(0, count).Select(index => Puzzle.Verify(game.Span(name + "Givens", index), rules, game.Span(name + "Solution", index)))];

        Assert.Equal((count, order), (game.Constant(name + "Count"), game.Constant(name + "Order")));
        Assert.Equal(Puzzle.Create(order, level, seed, rules, givens).ToString(), puzzles[0].ToString());
        Assert.Distinct(puzzles.Select(puzzle => puzzle.ToString()));
        Assert.All(puzzles, puzzle => Assert.True(level == PuzzleDifficulty.Any || level == puzzle.Difficulty));
    }

    [Theory]
    [InlineData("Easy4Givens", -1)]
    [InlineData("Easy4Givens", 2)]
    [InlineData("Easy4Solution", 2)]
    [InlineData("Easy4Solution", 1 << 27)]
    public void An_index_outside_the_pack_throws(string method, int index) =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(index), () => WithPacks("4, Easy, Count = 2").Run().Span(method, index));

    [Theory]
    [InlineData(Framework.NetStandard21, 2)]
    [InlineData(Framework.NetStandard20WithSystemMemory, 2)]
    [InlineData(Framework.NetStandard21, 600)]
    public void A_pack_is_CSharp_7_3_with_no_field_no_start_up_and_no_allocation(Framework framework, int count)
    {
        Loaded game = (WithPacks($"4, Easy, Count = {count}") with { Framework = framework, Language = LanguageVersion.CSharp7_3 }).Run();
        var givens = game.Method("Easy4Givens").CreateDelegate<Loaded.RowGetter<byte>>();
        givens(0);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int cells = givens(1).Length;
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((16, 0), (cells, allocated));
        Assert.Null(game.TypeOf("Tables").TypeInitializer);
        Assert.DoesNotContain(game.Assembly.GetReferencedAssemblies(), each => each.Name == "SquaresCodegen");
    }

    [Theory]
    [InlineData("9, Easy, Rules = KnutVik", "SQGEN001", "9", "The nearest orders with these rules are 7 and 11.")]
    [InlineData("difficulty: Easy, order: 7", "SQGEN001", "order: 7", "prime and so has no boxes")]
    [InlineData("4, Expert", "SQGEN001", "Expert", "singles solve them all. Ask for Easy")]
    [InlineData("81, Easy", "SQGEN002", "81", "order 4 to 25")]
    [InlineData("16, Expert", "SQGEN011", "Expert", "Ask for Hard")]
    [InlineData("9, Easy, Count = 0", "SQGEN007", "Count = 0", "holds 1 to 10,000 puzzles.")]
    [InlineData("16, Easy, Count = 1001", "SQGEN007", "Count = 1001", "several packs with different seeds")]
    [InlineData("9, Easy, Givens = 81", "SQGEN007", "Givens = 81", "use 0 to 79")]
    [InlineData("9, Easy, Rules = Magic", "SQGEN007", "Rules = Magic", "no rule of a puzzle")]
    [InlineData("9, Easy, Count = Missing", "SQGEN007", "Count = Missing", "no constant value")]
    [InlineData("9", "SQGEN007", "GeneratePuzzles(9)", "Give an order and then a level")]
    [InlineData("9, Easy, Name = \"a b\"", "SQGEN004", "Name = \"a b\"", "not a C# identifier")]
    [InlineData("4, Easy, Givens = 14, Count = 3000", "SQGEN022", "Count = 3000", "so Count = 3000 is out of reach. Ask for at most")]
    [InlineData("9, Hard, Givens = 78", "SQGEN022", "Givens = 78", "Lower Givens")]
    public void A_refusal_stands_at_its_argument(string arguments, string id, string at, string words)
    {
        Outcome outcome = WithPacks(arguments).Generate();

        outcome.AssertOnly(id, at, words);
        Assert.Empty(outcome.Files);
    }

    [Theory]
    [InlineData("# class C { }", "SQGEN003", "C", "'C' is not partial, so the pack cannot be added.")]
    [InlineData("# partial class C { int PGivens; }", "SQGEN004", "Name = \"P\"", "The pack 'P' needs the name 'PGivens', which is taken by a member of 'C'.")]
    [InlineData("# partial class C { int get___PStorage() => 0; }", "SQGEN004", "Name = \"P\"", "needs the name 'get___PStorage'")]
    [InlineData("# # partial class C { }", "SQGEN004", "Name = \"P\"", "The name 'P' is taken by another pack. Give the pack another Name.")]
    [InlineData("[GenerateSquare(SquareKind.Latin, 4, Name = \"P\")] # partial class C { }", "SQGEN004", "Name = \"P\"", "The name 'P' is taken by the table 'P'.")]
    [InlineData("# [GenerateSquare(SquareKind.Latin, 4, Name = \"PCount\")] partial class C { }", "SQGEN004", "Name = \"PCount\"", "The name 'PCount' is taken by the pack 'P'.")]
    public void Names_and_containers_follow_the_rules_of_tables(string source, string id, string at, string words) =>
        new Consumer(Usings + source.Replace("#", "[GeneratePuzzles(4, Easy, Name = \"P\")]")).Generate().AssertOnly(id, at, words);

    [Fact]
    public void The_packs_own_name_stays_free() =>
        Assert.Equal(1, new Consumer(Usings + "[GeneratePuzzles(4, Easy, Name = \"Tables\")] partial class Tables { }").Run().Constant("TablesCount"));

    [Fact]
    public void A_refused_pack_leaves_the_others() =>
        Assert.Equal(2, WithPacks("4, Hard", "4, Easy, Count = 2").Generate().Load("SQGEN001").Constant("Easy4Count"));

    [Fact]
    public void An_unrelated_edit_makes_no_pack_again()
    {
        Consumer consumer = WithPacks("4, Easy", "6, Easy");
        CSharpCompilation compilation = consumer.CreateCompilation();
        var first = new Outcome(consumer.CreateDriver(track: true), compilation);

        var second = new Outcome(first.Driver, compilation.AddSyntaxTrees(consumer.Parse("class Other { }", "Other.cs")));

        Assert.Equal(
            [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached],
            second.Result.TrackedSteps["BuildTable"].SelectMany(step => step.Outputs).Select(output => output.Reason));
    }

    [Fact]
    public void A_pack_is_remembered_from_one_build_to_the_next()
    {
        var request = new generator::SquaresCodegen.Puzzles.Making.PackRequest(9, generator::SquaresCodegen.Puzzles.PuzzleDifficulty.Easy) { Seed = 77 };
        object Make(CancellationToken cancellation) => generator::SquaresCodegen.Generator.PackCompiler.MakeOnce(request, cancellation);
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Make(cancelled));
        Assert.Same(Make(default), Make(cancelled));
    }

    private static Consumer WithPacks(params string[] arguments) =>
        new($"{Usings}{string.Concat(arguments.Select(each => $"[GeneratePuzzles({each})]\n"))}static partial class Tables {{ }}");
}
