using System.Xml.Linq;

namespace SquaresCodegen.Tests;

public class LabelTests
{
    private static readonly string[][] Sets =
    [
        ["mouse", "pen", "gaze", "touch"], ["=1+1", "-10 dB", "@home", "+3"], ["a|b", "R&D", "50%", "<b>x</b>"], ["# one", "say \"hi\"", "a_b\\c", "[x] {y}"],
        ["1/2", "0.5", "007", "10"], ["A", "B", "1", "2"], ["low; slow", "Größe", "日本", "x: y"], ["Task 1", "Task 2", "Task 3", "Task 4"], ["++", "+-", "-+", "--"],
    ];

    [Fact]
    public void A_label_can_be_highlighted()
    {
        const string Show = "show Latin 3 --start 5 --labels a,b,c --format svg --highlight";

        Assert.Equal(new Run(0, Run.Of($"{Show} 6").Output, ""), Run.Of($"{Show} b"));
        Run.Of($"{Show} d").AssertRefused("'d' is neither an integer nor one of --labels");
    }

    [Fact]
    public void A_picture_is_refused_as_one() => Run.Of("verify -", Run.Of("show Latin 3 --format svg").Output).AssertRefused("SVG");

    [Fact]
    public void Text_under_a_workbooks_name_comes_with_a_warning()
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.xls");
        Run run = Run.Of(["show", "Latin", "3", "--output", path]);
        File.Delete(path);

        Assert.Contains("not a workbook", run.Error);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("markdown")]
    [InlineData("latex")]
    public void Verify_reads_back_a_sheet_with_any_labels_and_participants(string format) => Assert.All(
        from labels in Sets.Append(null) from participants in (int?[])[null, 1, 2, 3, 4, 5, 8, 9] select (labels, participants),
        each =>
        {
            string[] options = [.. each.labels is null ? [] : new[] { "--labels=" + string.Join(',', each.labels) }, .. each.participants is null ? [] : new[] { $"--participants={each.participants}" }];
            string shown = Run.Of(["show", "Balanced", "4", "--format", format, .. options]).Output;
            var plain = Square.Create(SquareKind.Balanced, 4);
            IEnumerable<string> rows = Enumerable.Range(0, each.participants ?? 4)
                .Select(row => string.Join(' ', Enumerable.Range(0, 4).Select(column => each.labels?[plain[row % 4, column]] ?? $"{plain[row % 4, column]}")));

            Assert.Equal(string.Join(" / ", rows).Replace("+3", "3"), Reader.Spell(Reader.Read(shown)));
        });

    [Theory]
    [InlineData("Magic 3", "a1,bb,cc,dd,ee,ff,gg,hh,ii", "")]
    [InlineData("PandiagonalSudoku 2", "ab,cd,ef,gh", "Sudoku")]
    [InlineData("Orthogonal 3", "low,mid,high", "Orthogonal")]
    public void Other_kinds_read_back_too(string table, string labels, string required) => Assert.All(
        (string[])["text", "csv", "json", "markdown", "latex"],
        format => Assert.Equal(0, Run.Of($"verify - {(required == "" ? "" : "--require " + required)}", Run.Of($"show {table} --labels {labels} --format {format}").Output).Status));

    [Fact]
    public void A_spreadsheet_gets_text_and_no_formula() => Assert.Equal(
        "participant,1st,2nd\n1,\"'=1+1\",\"'-10 dB\"\n2,\"'-10 dB\",\"'=1+1\"\n",
        Run.Of(["show", "Latin", "2", "--labels", "=1+1,-10 dB", "--participants", "2", "--format", "csv"]).Output);

    [Theory]
    [InlineData("0.25", false)]
    [InlineData("-12.5", false)]
    [InlineData("0.50", true)]
    [InlineData("01.5", true)]
    [InlineData("1e3", true)]
    [InlineData("0.1234567890123456", true)]
    public void Only_a_number_that_a_spreadsheet_would_change_gets_an_apostrophe_and_a_warning(string label, bool isGuarded)
    {
        Run run = Run.Of($"show Latin 2 --labels={label},b --format csv");

        Assert.StartsWith(isGuarded ? $"\"'{label}\",b" : $"{label},b", run.Output);
        Assert.Equal(isGuarded, run.Error.Contains(".xlsx", StringComparison.Ordinal));
        Assert.Equal(0, Run.Of("verify - --require Latin", run.Output).Status);
    }

    [Fact]
    public void A_picture_holds_the_labels_and_numbers_as_text()
    {
        string svg = Run.Of(["show", "Latin", "2", "--labels", "<b>&,\"x\"", "--participants", "3", "--format", "svg"]).Output;

        Assert.Equal(
            ["<b>&", "\"x\"", "\"x\"", "<b>&", "<b>&", "\"x\"", "participant", "1st", "2nd", "1", "2", "3"],
            XDocument.Parse(svg).Descendants().Where(each => each.Name.LocalName == "text").Select(each => each.Value));
    }

    [Theory]
    [InlineData(6, "")]
    [InlineData(4, "4 is no multiple of the table's 6 rows, so the sheet is not balanced. 6 participants would be.")]
    [InlineData(9, "6 or 12 participants")]
    public void Participants_that_do_not_fill_the_rows_get_a_warning(int participants, string warning)
    {
        Run run = Run.Of($"show Balanced 3 --participants {participants}");

        Assert.Equal((0, warning == ""), (run.Status, run.Error == ""));
        Assert.Contains(warning, run.Error);
    }

    [Theory]
    [InlineData("--labels=a,b,c", "gives 3 names, but the table has 2 values")]
    [InlineData("--labels=pen,Pen", "twice")]
    [InlineData("--labels=1,01", "twice")]
    [InlineData("--labels=a,", "empty")]
    [InlineData("--labels=a,\e[2J", "control character")]
    [InlineData("--labels=a,NA", "missing cell")]
    [InlineData("--participants=0", "from 1 to")]
    [InlineData("--participants=2147483647", "from 1 to")]
    public void Labels_that_could_not_be_read_back_are_refused(string option, string words) => Run.Of(["show", "Latin", "2", option]).AssertRefused(words);
}
