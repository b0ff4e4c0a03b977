using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using SquaresCodegen.CodeFixes;

namespace SquaresCodegen.Tests;

public class CodeFixTests
{
    private const string Table = "[GenerateSquare(SquareKind.KnutVik, 5)]";

    [Theory]
    [InlineData($"{Table} static class C {{ }}", $"{Table} static partial class C {{ }}")]
    [InlineData(
        $"// outer\nclass A {{ partial class B {{ record struct D {{\n  {Table} /* why */ readonly ref struct C {{ }} }} }} }}",
        $"// outer\npartial class A {{ partial class B {{ partial record struct D {{\n  {Table} /* why */ readonly ref partial struct C {{ }} }} }} }}")]
    [InlineData(
        $"class C {{ {Table} public static partial ReadOnlySpan<byte> T {{ get; }} }}",
        $"partial class C {{ {Table} public static partial ReadOnlySpan<byte> T {{ get; }} }}")]
    public async Task Types_are_made_partial(string before, string after) => Assert.Equal([after], await Fixes(new MakePartialFix(), before));

    [Fact]
    public async Task A_file_local_type_is_offered_nothing() => Assert.Empty(await Fixes(new MakePartialFix(), $"{Table} file class C {{ }}"));

    [Theory]
    [InlineData("SquareKind.KnutVik, 6", "SquareKind.KnutVik, 5", "SquareKind.KnutVik, 7")]
    [InlineData("k: /* side */ 3 * 3, kind: SquareKind.KnutVik", "k: /* side */ 7, kind: SquareKind.KnutVik", "k: /* side */ 11, kind: SquareKind.KnutVik")]
    [InlineData("SquareKind.KnutVik, 0", "SquareKind.KnutVik, 5")]
    [InlineData("SquareKind.PandiagonalSudoku, -1", "SquareKind.PandiagonalSudoku, 2")]
    public async Task The_size_is_changed_to_a_nearest_valid_one(string before, params string[] after) => Assert.Equal(
        after.Select(each => Consumer.WithTables(each).Sources[0]),
        await Fixes(new NearestSizeFix(), Consumer.WithTables(before).Sources[0]));

    /// <summary>The source after each fix on offer. Each must then build cleanly.</summary>
    private static async Task<List<string>> Fixes(CodeFixProvider provider, string source)
    {
        Diagnostic diagnostic = Assert.Single(new Consumer(source).Generate().Reported);
        Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds);
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Consumer", LanguageNames.CSharp).AddDocument("File0.cs", await diagnostic.Location.SourceTree.GetTextAsync());
        List<CodeAction> actions = [];
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));

        List<string> results = [];
        foreach (CodeAction action in actions)
        {
            Solution changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
            results.Add((await changed.GetDocument(document.Id).GetTextAsync()).ToString().Split('\n', 2)[1]);
            new Consumer(results[^1]).Run();
        }

        return results;
    }
}
