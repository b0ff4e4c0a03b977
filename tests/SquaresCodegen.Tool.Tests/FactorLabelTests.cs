using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary><c>--labels</c> once for each factor, and what <c>verify</c> makes of such a sheet.</summary>
public partial class FactorLabelTests
{
    private const string BlockedSheet = "show Blocked 2 --labels pen,gaze --labels sit,walk,run --format csv";
    private const string PairedSheet = "show Paired 3 --labels pen,gaze,touch --labels town,park,mall --format csv";

    private static readonly (string[] First, string[] Second)[] Sets =
    [
        (["pen", "gaze", "touch", "voice", "wand"], ["A", "B", "C", "D", "E"]),
        (["1", "2", "3", "4", "5"], ["1", "2", "3", "4", "5"]),
        (["0.5", "1.5", "2.5", "3.5", "4.5"], ["10", "20", "30", "40", "50"]),
        (["-1", "=x", "a|b", "C++", "日本"], ["Task 1", "R&D", "id", "a_b", "\"q\" x"]),
    ];

    [Theory]
    [InlineData(SquareKind.Balanced, 2, 3)]
    [InlineData(SquareKind.Blocked, 2, 2)]
    [InlineData(SquareKind.Blocked, 2, 3)]
    [InlineData(SquareKind.Blocked, 3, 3)]
    [InlineData(SquareKind.Paired, 2, 2)]
    [InlineData(SquareKind.Paired, 3, 3)]
    [InlineData(SquareKind.Paired, 4, 4)]
    [InlineData(SquareKind.Paired, 5, 5)]
    public void Verify_reads_back_every_format_with_the_pairs_that_the_library_arranges(SquareKind kind, int a, int b) => Assert.All(
        from set in Sets
        from format in (string[])["text", "csv", "json", "markdown", "latex", "xlsx"]
        from participants in (int?[])[null, 1, 2, 3, 5, 12]
        select (set, format, participants),
        each =>
        {
            (string[] first, string[] second) = (each.set.First[..a], each.set.Second[..b]);
            int size = kind == SquareKind.Balanced ? a * b : a;
            var design = Square.Create(kind, size, seed: each.participants, count: kind == SquareKind.Blocked ? b : null);
            string[] options = each.participants is { } count ? [$"--participants={count}", $"--seed={count}"] : [];
            byte[] file = Shown([$"{kind}", $"{size}", $"--format={each.format}", Labels(first), Labels(second), .. options]);
            IEnumerable<string> rows = Enumerable.Range(0, each.participants ?? design.Rows)
                .Select(row => string.Join(' ', design.Arrange(first, second, row).Select(pair => $"{pair.First}+{pair.Second}")));

            Assert.Equal(string.Join(" / ", rows), Reader.Spell(Reader.Read(file)));
        });

    [Theory]
    [InlineData("Blocked 33", 33, 5, 330)]
    [InlineData("Blocked 32", 32, 32, 1024)]
    [InlineData("Paired 150", 150, 150, 300)]
    public void A_table_too_large_to_sample_whole_is_read_back(string table, int a, int b, int rows)
    {
        string Names(string stem, int count) => Labels([.. Enumerable.Range(0, count).Select(level => $"{stem}{level}x")]);

        Assert.Equal(rows, Reader.Read(Shown([.. table.Split(' '), Names("c", a), Names("s", b)])).Grid.Rows);
    }

    [Theory]
    [InlineData("Blocked 2 --labels a,b --labels c,d --labels e,f --format csv", "a+c+e,a+c+f,a+d+f,a+d+e,b+c+f,")]
    [InlineData("Balanced 4 --labels 1,2 --labels 0.5,10 --format csv", "1+0.5,1+10,2+10,2+0.5\n")]
    [InlineData("Paired 2 --labels=-1,=x --labels 2,3 --format csv", "\"'-1+2\",\"'=x+3\"\n")]
    [InlineData("Paired 2 --labels a,b|c --labels x,y --format markdown", "|    a+x | b\\|c+y |")]
    [InlineData("Paired 2 --labels a,b --labels x,y --start 7", "a+x b+y\n")]
    [InlineData("Paired 2 --labels w,x,y,z", "w z\n")]
    [InlineData("Blocked 2 --labels a,b --labels x,y,z --format json", "\"count\": 3,")]
    [InlineData("Latin 2 --labels a+x,1+2 --format csv", "\"a+x\",\"'1+2\"\n")]
    public void Names_are_joined_with_a_plus_and_stay_text(string arguments, string printed) => Assert.Contains(printed, Run.Of($"show {arguments}").Output);

    [Fact]
    public void A_picture_frames_the_blocks_and_can_highlight_a_pair()
    {
        var picture = XElement.Parse(Run.Of("show Blocked 3 --labels a,b,<c> --labels x,y --format svg --highlight <c>+y").Output);
        XElement[] groups = [.. picture.Elements().Where(each => each.Name.LocalName == "g")];

        Assert.Equal(Enumerable.Repeat("<c>+y", 6), groups[0].Elements().Where(each => each.Attribute("font-weight") is not null).Select(each => each.Value));
        Assert.Equal(3, groups[1].Elements().Count());
    }

    [Theory]
    [InlineData("Paired 3 --labels a,b,c", "gives 3 names, but the table has 9 values. Put commas between the names, and give --labels once for each factor.")]
    [InlineData("Paired 3 --labels a,b,c --labels x,y", "gives 3 and 2 names, but Paired takes exactly two factors")]
    [InlineData("Paired 4 --labels a,b --labels x,y --labels p,q,r,s", "gives 2, 2 and 4 names, but Paired takes")]
    [InlineData("Paired 4 --labels a,b --labels x,y", "but Paired with n = 4 has factors of 4 and 4 levels.")]
    [InlineData("Blocked 2 --count 3 --labels a,b,c --labels x,y", "gives 3 and 2 names, but Blocked with n = 2 and Count = 3 has factors of 2 and 3 levels. Leave out the size and --count.")]
    [InlineData("Blocked 2 --labels a,b --labels c", "gives 2 and 1 names, but Blocked takes")]
    [InlineData("Latin", "Give a size, as in 'squares show Latin 5', or name the values with --labels.")]
    [InlineData("Magic --labels a,b,c", "gives 3 names, but Magic cannot take 3 values. The number of its values is a perfect square.")]
    [InlineData("Paired --labels a,b,c", "Give --labels once for each factor.")]
    [InlineData("Blocked 2 --labels a,b", "Blocked needs a Count")]
    [InlineData("Balanced 5 --labels a,b --labels x,y", "gives 2 and 2 names, which make 4 combinations, but the table has 5 values.")]
    [InlineData("Balanced 4 --labels a,A --labels x,y", "'A' is there twice")]
    [InlineData("Balanced 4 --labels a,b --labels x,", "is empty")]
    [InlineData("Balanced 4 --labels a,a+b --labels c,b+c", "'a+b+c' is there twice")]
    [InlineData("Paired 2 --labels 1e,2e --labels 1,2", "'1e+1' reads as a number")]
    public void Lists_that_do_not_fit_are_refused(string arguments, string words) => Run.Of($"show {arguments}").AssertRefused(words);

    [Fact]
    public void Too_many_combinations_are_refused_before_they_are_made() =>
        Run.Of(["show", "Latin", "4", .. Enumerable.Repeat("--labels=a,b", 40)]).AssertRefused("more than the limit of 1,048,576 combinations");

    [Theory]
    [InlineData(BlockedSheet, "Holds: Latin, PositionBalanced, Blocked")]
    [InlineData(BlockedSheet + " --participants 12 --seed 1", "the orders inside the blocks of each level are Balanced")]
    [InlineData(PairedSheet, "the sheet passes --require Paired")]
    [InlineData(PairedSheet + " --participants 12 --seed 1", "every condition meets every stimulus equally often")]
    [InlineData("show Paired 4 --labels a,b,c,d --labels w,x,y,z", "Read 8 rows of 4 cells, holding 16 names.")]
    [InlineData("show Balanced 4 --labels pen,gaze --labels sit,walk", "Holds: Latin, Balanced, PositionBalanced\n")]
    public void The_report_says_what_holds_and_finds_no_fault(string show, string words)
    {
        string report = Run.Of("verify -", Run.Of(show).Output).Output;

        Assert.Contains(words, report);
        Assert.DoesNotContain("not", report);
    }

    [Theory]
    [InlineData(BlockedSheet, "pen+sit,pen+walk,pen+run,", "pen+walk,pen+sit,pen+run,", "inside \"pen\", place 1 of 3 holds \"walk\" in 3 rows, not 2")]
    [InlineData(BlockedSheet, "gaze+sit,gaze+run,gaze+walk\n", "gaze+sit,gaze+run,gaze+run\n", "inside \"gaze\", line 1 holds \"run\" at both (line 1, column 5) and (line 1, column 6)")]
    [InlineData(BlockedSheet, "pen+sit,pen+walk,pen+run,gaze+sit,gaze+run,gaze+walk", "gaze+sit,gaze+run,gaze+walk,pen+sit,pen+walk,pen+run", "column 1 holds \"gaze\" in 4 rows, not 3")]
    [InlineData(PairedSheet, "pen+town,gaze+park,touch+mall", "pen+park,gaze+town,touch+mall", "each factor is Balanced: among the stimuli, column 1 holds \"park\" in 3 rows, not 2")]
    [InlineData(PairedSheet, "gaze+park,pen+town,touch+mall\n", "", "A round of the whole Paired design has 6 rows.")]
    [InlineData(PairedSheet, "gaze+mall,touch+town", "gaze+mal,touch+town", "\"gaze+mal\", at (line 2, column 1), has \"mal\", which is in 1 cell, but should be in all 6 rows")]
    [InlineData(PairedSheet, "gaze+mall,touch+town", "gaze mall,touch+town", "\"gaze mall\", at (line 2, column 1), does not name two factors")]
    [InlineData(PairedSheet, "gaze+mall,touch+town", "gaze+mall,tuoch+town", "\"tuoch+town\", at (line 2, column 2), has \"tuoch\"")]
    [InlineData(BlockedSheet, "gaze+sit,gaze+run,gaze+walk\n", "gaze+sit,gaze+run,gaze+wlak\n", "gaze+wlak")]
    public void The_report_shows_where_a_spoilt_sheet_breaks_a_promise(string show, string cells, string spoilt, string words)
    {
        string sheet = Run.Of(show).Output.Replace(cells, spoilt);
        string report = Run.Of("verify -", sheet).Output;
        Run required = Run.Of($"verify - --require {show.Split(' ')[1]}", sheet);

        Assert.Contains(words, report);
        Assert.DoesNotContain("passes", report);
        Assert.Equal(1, required.Status);
        Assert.Contains(words, required.Output);
    }

    [Theory]
    [InlineData("show Balanced 4 --labels pen,gaze --labels sit,walk --participants 6", "verify -")]
    [InlineData(BlockedSheet, "verify - --require Latin")]
    public void No_design_is_brought_up_for_a_crossed_sheet_or_a_requirement_that_holds(string show, string verify) =>
        Assert.DoesNotMatch("Blocked|^$", Run.Of(verify, Run.Of(show).Output).Output);

    [Theory]
    [InlineData(BlockedSheet, "PositionBalanced", 0)]
    [InlineData(BlockedSheet, "Balanced", 1)]
    [InlineData(PairedSheet, "Balanced", 1)]
    [InlineData(PairedSheet, "PositionBalanced", 1)]
    [InlineData(BlockedSheet, "Blocked", 0)]
    [InlineData(BlockedSheet + " --participants 12 --seed 3", "blocked,PositionBalanced", 0)]
    [InlineData(BlockedSheet + " --participants 8", "Blocked", 1)]
    [InlineData(BlockedSheet, "Paired", 1)]
    [InlineData(PairedSheet, "Paired", 0)]
    [InlineData(PairedSheet + " --participants 12 --seed 3", "Paired", 0)]
    [InlineData(PairedSheet + " --participants 3", "Paired", 1)]
    [InlineData(PairedSheet, "Blocked", 1)]
    [InlineData("show Balanced --labels pen,gaze --labels sit,walk", "Blocked", 1)]
    public void Only_Blocked_and_Paired_look_inside_a_cell(string show, string required, int status) =>
        Assert.Equal(status, Run.Of($"verify - --require {required}", Run.Of(show).Output).Status);

    [Fact]
    public void Two_Balanced_tables_read_by_one_number_are_no_Paired_design() => Assert.Contains(
        "\"a\" meets \"x\" in 0 rows, but \"a\" meets \"w\" in 4 rows, as at (line 1, column 1)",
        Run.Of("verify -", "a+w,b+x,d+z,c+y\nb+x,c+y,a+w,d+z\nc+y,d+z,b+x,a+w\nd+z,a+w,c+y,b+x\n").Output);

    [Theory]
    [InlineData("Paired --labels pen,gaze,touch --labels town,park,mall")]
    [InlineData("Paired --labels a,b,c,d --labels w,x,y,z --participants 16")]
    [InlineData("Blocked --labels pen,gaze --labels sit,walk,run")]
    public void Cells_may_be_tuples(string design)
    {
        string tuples = JoinedNames().Replace(Run.Of($"show {design}").Output, "($1, $2)");
        string withoutLastRow = tuples[..tuples.TrimEnd().LastIndexOf('\n')];
        string verify = $"verify - --require {design.Split(' ')[0]}";

        Assert.Equal((0, 1), (Run.Of(verify, tuples).Status, Run.Of(verify, withoutLastRow).Status));
    }

    [Theory]
    [InlineData("a,b\nb,a")]
    [InlineData("pen,gaze\ngaze,pen")]
    [InlineData("0 3\n3 0\n2 1\n1 2")]
    public void A_sheet_without_two_factors_is_told_how_to_write_them(string sheet) =>
        Run.Of("verify - --require paired", sheet).AssertRefused("Join the two in each cell with a plus, as in pen+map.");

    [Fact]
    public void The_json_gives_a_designs_witness_only_if_it_is_required()
    {
        string sheet = Run.Of(PairedSheet).Output.Replace("gaze+mall,touch+town", "gaze+mall,touch+twon");

        JsonElement witness = Run.Of("verify - --json --require Paired", sheet).Json.GetProperty("witnesses")[0];

        Assert.Equal((1, 1), (witness.GetProperty("row").GetInt32(), witness.GetProperty("column").GetInt32()));
        Assert.DoesNotContain("Paired", Run.Of("verify - --json --all", sheet).Output);
    }

    [Theory]
    [InlineData("Blocked", "2", "--labels a,b --labels x,y,z")]
    [InlineData("Blocked", "3", "--labels a,b,c,d,e,f --count 2")]
    [InlineData("Paired", "2", "--labels a,b --labels x,y")]
    [InlineData("Paired", "2", "--labels w,x,y,z")]
    [InlineData("Balanced", "6", "--labels a,b --labels x,y,z")]
    [InlineData("Latin", "3", "--labels a,b,c --seed 1")]
    [InlineData("Youden", "4", "--labels a,b,c,d --count 3")]
    [InlineData("PandiagonalSudoku", "2", "--labels a,b,c,d")]
    [InlineData("Magic", "3", "--labels a,b,c,d,e,f,g,h,i")]
    public void The_labels_settle_the_size(string kind, string size, string options)
    {
        Run withSize = Run.Of($"show {kind} {size} {options} --format json");

        Assert.Equal(0, withSize.Status);
        Assert.Equal(withSize, Run.Of($"show {kind} {options} --format json"));
    }

    [Theory]
    [InlineData("Paired 2 --labels C++,Go --labels x,y", true)]
    [InlineData("Paired 2 --labels x,y --labels C++,Go", false)]
    [InlineData("Balanced 4 --labels C++,Go --labels x,y", false)]
    public void A_plus_that_would_hide_the_factors_from_verify_gets_a_warning(string arguments, bool warns) =>
        Assert.Equal(warns, Run.Of($"show {arguments}").Error.Contains("at its first +", StringComparison.Ordinal));

    private static string Labels(string[] names) => "--labels=" + string.Join(',', names);

    private static byte[] Shown(string[] arguments)
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}");
        Assert.Equal(0, Run.Of(["show", .. arguments, "--output", path]).Status);
        byte[] file = File.ReadAllBytes(path);
        File.Delete(path);
        return file;
    }

    [GeneratedRegex(@"(\w+)\+(\w+)")]
    private static partial Regex JoinedNames();
}
