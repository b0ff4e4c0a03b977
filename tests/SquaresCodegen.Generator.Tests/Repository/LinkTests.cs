using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;

namespace SquaresCodegen.Tests;

/// <summary>Follows every link of the manual, in its pages as GitHub renders them.</summary>
public partial class LinkTests
{
    private static readonly MarkdownPipeline AsOnGitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public static TheoryData<string> Pages { get; } = [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_its_heading(string page) =>
        Assert.All(LinksIn(page), link => Assert.True(link.LeadsSomewhere, $"{link}"));

    [Theory]
    [InlineData("docs/installing.md", "the-squares-command", true)]
    [InlineData("docs/installing.md", "the-square-command", false)]
    [InlineData("docs/uninstalling.md", "", false)]
    public void A_lost_file_or_heading_is_noticed(string file, string heading, bool isThere) =>
        Assert.Equal(isThere, new Link(file, heading).LeadsSomewhere);

    [Fact]
    public void The_README_links_to_every_page()
    {
        IEnumerable<string> docs = Manual.Pages.Where(page => page.StartsWith("docs/", StringComparison.Ordinal));

        Assert.Empty(docs.Except(LinksIn(Manual.Readme).Select(link => link.File)));
    }

    private static string HtmlOf(string page) => Markdown.ToHtml(Manual.TextOf(page), AsOnGitHub);

    private static IEnumerable<Link> LinksIn(string page) =>
        from target in Target().Matches(HtmlOf(page))
        let file = target.Groups["file"].Value
        select new Link(file == "" ? page : Beside(page, file), target.Groups["heading"].Value);

    private static string Beside(string page, string file) => Manual.FromRoot(Repository.PathOf($"{page}/../{file}"));

    [GeneratedRegex("""<(?:a href|img [^>]*?src)="(?<file>[^"#]*)#?(?<heading>[^"]*)""")]
    private static partial Regex Target();

    private sealed record Link(string File, string Heading)
    {
        public bool LeadsSomewhere => Path.Exists(Repository.PathOf(File)) && (Heading == "" || HasTheHeading);

        private bool HasTheHeading => HtmlOf(File).Contains($" id=\"{Heading}\"", StringComparison.Ordinal);
    }
}
