using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Tests;

/// <summary>A folder uses only those below it in its table in docs/architecture.md.</summary>
public class FolderOrderTests
{
    private const string Root = ".";
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    private static readonly CSharpParseOptions Language = new(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);

    [Theory]
    [InlineData("src/SquaresCodegen")]
    [InlineData("generator/SquaresCodegen.Generator")]
    [InlineData("src/SquaresCodegen.Tool")]
    public void No_folder_uses_one_above_it(string project)
    {
        string[] order = OrderInTheManual(project);
        SyntaxTree[] files = SourcesOf(project);

        Assert.Equal(order.Order(), files.Select(file => order[RankOf(file, order)]).Distinct().Order());
        Assert.Empty(UpwardUses(files, order));
    }

    /// <summary>Neither a constant nor a type of an outer namespace leaves a trace in the usings, and a constant leaves none in the assembly.</summary>
    [Fact]
    public void A_use_is_found_by_what_it_means()
    {
        SyntaxTree[] files =
        [
            Parse("Top.cs", "namespace App; static class Top { public const int Limit = 1; public static int Twice(this int n) => 2 * n; }"),
            Parse("Low/Inner/Constant.cs", "namespace App.Low; class Constant { int M() => Top.Limit; }"),
            Parse("Low/Extension.cs", "namespace App.Low; class Extension { int M() => 1.Twice(); }"),
            Parse("Low/Namesake.cs", "namespace App.Low; class Namesake { int Top => 1; int M() => Top; }"),
        ];

        Assert.Equal(["Low/Inner/Constant.cs uses Top from Top.cs", "Low/Extension.cs uses Twice from Top.cs"], UpwardUses(files, [Root, "Low"]));
    }

    private static string[] OrderInTheManual(string project)
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("docs/architecture.md"));
        IEnumerable<string> rows = lines
            .SkipWhile(line => !line.StartsWith($"| In `{project}` |", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'));
        return [.. rows.Select(row => row.Split('`')[1])];
    }

    private static SyntaxTree[] SourcesOf(string project)
    {
        string folder = Repository.PathOf(project);
        return
        [
            .. from file in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(folder, file).Replace('\\', '/')
               where !Regex.IsMatch(path, "^(bin|obj)/")
               select Parse(path, File.ReadAllText(file)),
        ];
    }

    private static SyntaxTree Parse(string path, string source) => CSharpSyntaxTree.ParseText(source, Language, path);

    /// <summary>The place of the innermost listed folder that holds the file.</summary>
    private static int RankOf(SyntaxTree file, string[] order)
    {
        string folder = order.Where(each => file.FilePath.StartsWith(each + "/", StringComparison.Ordinal)).MaxBy(each => each.Length);
        return Array.IndexOf(order, folder ?? Root);
    }

    private static List<string> UpwardUses(SyntaxTree[] files, string[] order)
    {
        var compilation = CSharpCompilation.Create("Project", [.. files, Parse("", ImplicitUsings)], FrameworkReferences.Of(Framework.Net));
        ILookup<string, int> ranksByName = files
            .SelectMany(NamesDeclaredIn, (file, name) => (Name: name, Rank: RankOf(file, order)))
            .ToLookup(each => each.Name, each => each.Rank);

        // Binding is slow, so only the names that a higher folder declares are bound.
        IEnumerable<string> uses =
            from file in files
            let rank = RankOf(file, order)
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where ranksByName[name.Identifier.Text].Any(declared => declared < rank)
            let home = model.GetSymbolInfo(name).Symbol?.Locations.FirstOrDefault()?.SourceTree
            where home is not null && RankOf(home, order) < rank
            select $"{file.FilePath} uses {name} from {home.FilePath}";
        return [.. uses.Distinct()];
    }

    /// <summary>Any other member is reached through its type, which some file must name.</summary>
    private static IEnumerable<string> NamesDeclaredIn(SyntaxTree file) => file.GetRoot().DescendantNodes()
        .Select(node => node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax type => type.Identifier.Text,
            MethodDeclarationSyntax { ParameterList.Parameters: [{ Modifiers: [{ Text: "this" }, ..] }, ..] } extension => extension.Identifier.Text,
            _ => null,
        })
        .OfType<string>();
}
