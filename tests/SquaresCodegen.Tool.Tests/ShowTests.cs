using System.Xml.Linq;
using Spectre.Console;

namespace SquaresCodegen.Tests;

public class ShowTests
{
    public static TheoryData<string> TextFormats { get; } = ["text", "csv", "json", "markdown", "latex"];

    [Theory]
    [InlineData("KnutVik")]
    [InlineData("knut-vik")]
    [InlineData("KNUTVIK")]
    public void A_kind_may_be_spelled_in_any_case_and_with_hyphens(string kind) =>
        Assert.Equal(string.Concat(Paper.Cells("V25").Chunk(25).Select(row => string.Join(',', row) + "\n")), Run.Of($"show {kind} 5 --format CSV").Output);

    [Theory]
    [MemberData(nameof(TextFormats))]
    public void Verify_reads_whatever_show_writes(string format)
    {
        IEnumerable<(SquareKind Kind, int Size, int Start, int? Seed, int? Count)> requests =
            from kind in Enum.GetValues<SquareKind>()
            from size in SmallSizesOf(kind)
            from start in (int[])[0, 1, 10, 100, 2_000_000_000]
            from seed in kind is SquareKind.RandomLatin or SquareKind.RandomSudoku ? [7] : (int?[])[null, 7]
            from count in CountsOf(kind, size)
            select (kind, size, start, seed, count);

        Assert.All(requests, each =>
        {
            var expected = Square.Create(each.Kind, each.Size, each.Start, seed: each.Seed, count: each.Count);
            string options = (each.Seed is null ? "" : $" --seed {each.Seed}") + (each.Count is null ? "" : $" --count {each.Count}");
            Grid read = Reader.Read(Run.Of($"show {each.Kind} {each.Size} --start {each.Start} --format {format}{options}").Output).Grid;

            Assert.Equal(expected, Square.FromRows(read.Cells, read.Order));
        });
    }

    [Fact]
    public void A_Youden_design_has_no_sum_and_verifies_as_a_sheet()
    {
        string sheet = Run.Of("show Youden 4 --count 2 --labels pen,gaze,touch,voice --participants 12 --format csv").Output;

        Assert.False(Run.Of("show Youden 7 --count 3 --format json").Json.TryGetProperty("sum", out _));
        Assert.Contains("Holds: PositionBalanced, PairBalanced", Run.Of("verify -", sheet).Output);
        Assert.Equal(1, Run.Of("verify - --require PairBalanced", "a,b\nb,c\nc,d\nd,a").Status);
        Run.Of("show Youden 7").AssertRefused("needs a Count");
    }

    [Fact]
    public void Rectangular_boxes_are_set_apart()
    {
        Assert.StartsWith("0 1 2   3 4 5\n3 4 5   0 1 2\n\n1 2 3   4 5 0\n", Run.Of("show RectangularSudoku 6").Output);
        Assert.Equal(6, Run.Of("show RectangularSudoku 6 --format svg").Output.Split("width=\"78\" height=\"52\"").Length - 1);
    }

    [Fact]
    public void Json_is_valid_and_records_the_arguments()
    {
        System.Text.Json.JsonElement json = Run.Of("show cyclic-knut-vik 7 --step 3 --start 1 --format json").Json;

        Assert.Equal(("CyclicKnutVik", 3, 28), (json.GetProperty("kind").GetString(), json.GetProperty("step").GetInt32(), json.GetProperty("sum").GetInt32()));
        Assert.Equal(4, json.GetProperty("cells")[1][0].GetInt32());
    }

    [Theory]
    [InlineData("show KnutVik 6", "No Knut Vik square of order 36 exists, because k = 6 is divisible by 2 and by 3. The nearest valid values of k are 5 and 7.")]
    [InlineData("show Latin -3", "n = -3 is too small")]
    [InlineData("show Latin 4097", "at most order 4,096")]
    [InlineData("show Latin 1025 --format svg", "a picture holds")]
    [InlineData("show Latin 3 --step 2", "Step applies only to CyclicKnutVik")]
    [InlineData("show 5 5", "'5' is not a kind. Use PandiagonalSudoku,")]
    [InlineData("show Latin five", "five")]
    [InlineData("show", "--help")]
    [InlineData("show Latin 3 --format png", "'png' is not a format")]
    [InlineData("show Latin 3 --format", "--format")]
    [InlineData("show Latin 3 --highlight 1", "only to SVG")]
    [InlineData("show Latin 3 --highlight 3 --format svg", "from 0 to 2")]
    [InlineData("draw", "draw")]
    public void A_bad_request_is_refused(string commandLine, string words) => Run.Of(commandLine).AssertRefused(words);

    [Fact]
    public void The_warning_goes_beside_the_table_and_not_into_it()
    {
        var run = Run.Of("show Panmagic 4");

        Assert.Equal(Paper.Cells("M16"), Reader.Read(run.Output).Grid.Cells);
        Assert.Contains("warning: Panmagic with even k", run.Error);
    }

    [Fact]
    public void Kinds_lists_sizes_and_promises()
    {
        string output = Run.Of("kinds").Output;

        Assert.Equal(Enum.GetNames<SquareKind>(), output.Split('\n').Where(line => line is [not ' ', ..]));
        Assert.Contains("  sizes     n >= 4, odd or divisible by 4\n  promises  Panmagic and Natural; MostPerfect when 4 divides n\n", output);
    }

    [Theory]
    [InlineData(80, true)]
    [InlineData(75, false)]
    public void A_terminal_gets_boxes_and_colour_when_they_fit(int width, bool boxed)
    {
        using var screen = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.TrueColor,
            Out = new AnsiConsoleOutput(screen),
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        (console.Profile.Width, console.Profile.Capabilities.Unicode) = (width, true);

        string shown = Run.Of(["show", "KnutVik", "5"], rich: console).Output + screen;

        Assert.Equal((boxed, boxed), (shown.Contains('┼'), shown.Contains("\e[38;2;")));
        Assert.Equal(Paper.Cells("V25"), Reader.Read(string.Concat(shown.Split('\e').Select((part, index) => index == 0 ? part : part[(part.IndexOf('m') + 1)..]))).Grid.Cells);
    }

    [Fact]
    public void The_picture_has_one_colour_for_each_value_and_a_frame_for_each_box()
    {
        XElement[] groups = [.. XElement.Parse(Run.Of("show KnutVik 5 --format svg").Output).Elements().Where(each => each.Name.LocalName == "g")];
        (string Fill, int Value)[] cells = [.. groups[0].Elements().Chunk(2).Select(pair => (pair[0].Attribute("fill").Value, (int)pair[1]))];

        Assert.Equal(Paper.Cells("V25"), cells.Select(cell => cell.Value));
        Assert.Equal((25, 25, 25), (cells.Distinct().Count(), cells.DistinctBy(cell => cell.Fill).Count(), groups[1].Elements().Count()));
    }

    [Fact]
    public void The_readmes_picture_is_current_and_its_caption_is_counted()
    {
        Assert.Equal(File.ReadAllText(Repository.PathOf("docs/knut-vik.svg")), Run.Of("show KnutVik 5 --highlight 9 --format svg").Output);
        Assert.Contains("meet 4 more of 0", Run.Of("show Latin 5 --highlight 0 --format svg").Output);
    }

    private static int[] SmallSizesOf(SquareKind kind) => kind switch
    {
        SquareKind.KnutVik or SquareKind.KnutVikPanmagic or SquareKind.KnutVikSuperSudoku or SquareKind.CyclicKnutVik => [5],
        SquareKind.Magic or SquareKind.Youden => [3, 4, 5],
        SquareKind.NaturalPanmagic => [4, 5],
        SquareKind.RectangularSudoku or SquareKind.RandomSudoku => [4, 6, 8, 9],
        _ => [2, 3, 4, 5],
    };

    private static int?[] CountsOf(SquareKind kind, int size) => kind switch
    {
        SquareKind.Orthogonal => [1, size - 1],
        SquareKind.Youden => [2, size - 1],
        SquareKind.Blocked => [2, 3],
        _ => [null],
    };
}
