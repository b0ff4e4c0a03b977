using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

/// <summary>Every C# snippet in the manual is a whole program. It prints what its comments say, or gives the error or the text below it.</summary>
public partial class DocumentationTests
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("src/SquaresCodegen/README.md")]
    [InlineData("docs/attributes.md")]
    [InlineData("docs/diagnostics.md")]
    [InlineData("docs/library.md")]
    [InlineData("docs/puzzles.md")]
    [InlineData("docs/studies.md")]
    [InlineData("docs/tables.md")]
    public void Snippets_do_what_the_page_says(string page)
    {
        MatchCollection snippets = Snippet().Matches(File.ReadAllText(Repository.PathOf(page)));

        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet =>
        {
            string code = snippet.Groups["code"].Value;
            var consumer = new Consumer { Documentation = DocumentationMode.Parse };
            CSharpCompilation compilation = consumer.CreateCompilation().AddSyntaxTrees(CSharpSyntaxTree.ParseText(code, consumer.ParseOptions));
            var outcome = new Outcome(consumer.CreateDriver(), compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication)));
            if (snippet.Groups["error"].Success)
            {
                Assert.Equal([snippet.Groups["error"].Value], outcome.Reported.Select(each => $"{each.Id}: {each.GetMessage(CultureInfo.InvariantCulture)}"));
            }
            else if (snippet.Groups["output"].Success)
            {
                Assert.Equal(Unwrapped(snippet.Groups["output"].Value), Unwrapped(OutputOf(outcome.Load())));
            }
            else
            {
                Assert.Equal(string.Concat(Printed().Matches(code).Select(line => line.Groups[1].Value + "\n")), OutputOf(outcome.Load()));
            }
        });
    }

    private static string Unwrapped(string text) => text.Replace('\n', ' ').Trim();

    private static string OutputOf(Loaded program)
    {
        TextWriter original = Console.Out;
        using var output = new StringWriter { NewLine = "\n" };
        Console.SetOut(output);
        try
        {
            program.Assembly.EntryPoint.Invoke(null, [Array.Empty<string>()]);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(original);
        }
    }

    [GeneratedRegex("```csharp\n(?<code>[^`]*)```(?:\n\n```text\n(?:error (?<error>.*)|(?<output>[^`]*)))?")]
    private static partial Regex Snippet();

    [GeneratedRegex(@"WriteLine\(.*\); // (.*)")]
    private static partial Regex Printed();
}
