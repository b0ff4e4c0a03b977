using System.IO.Compression;
using static SquaresCodegen.Tests.Workbook;

namespace SquaresCodegen.Tests;

/// <summary>Only the parts that hold the cells need be whole.</summary>
public class WorkbookPartTests
{
    private const string Orders = "id,1st,2nd/1,pen,gaze/2,gaze,pen";
    private const string Links = "xl/_rels/workbook.xml.rels";
    private const string LostSheet = """<sheet name="Lost" sheetId="9" /></sheets>""";

    private static readonly Dictionary<string, string> Whole = Parts(Orders);

    private static readonly Dictionary<string, Dictionary<string, string>> Harmless = new()
    {
        ["a link to a missing drawing"] = Whole.With(
            "xl/worksheets/_rels/s0.xml.rels",
            """<Relationships><Relationship Id="d" Type="drawing" Target="../drawings/drawing1.xml" /></Relationships>"""),
        ["a link to missing texts"] = Whole.Changed(
            "</Relationships>", """<Relationship Id="t" Type="sharedStrings" Target="none.xml" /></Relationships>"""),
        ["backslashes in the archive"] = Whole.ToDictionary(part => part.Key.Replace('/', '\\'), part => part.Value),
        ["backslashes in a link"] = Whole.Changed("worksheets/s0.xml", @"worksheets\s0.xml"),
        ["other capitals"] = Whole.ToDictionary(part => part.Key.ToUpperInvariant(), part => part.Value),
        ["a link from the root"] = Whole.Changed("worksheets/s0.xml", "/xl/worksheets/s0.xml"),
        ["a link with dots"] = Whole.Changed("worksheets/s0.xml", "../xl/./worksheets/s0.xml"),
        ["an empty style"] = Whole.Changed("<c ", "<c s=\"\" "),
        ["a style that is not there"] = Whole.Changed("<c ", "<c s=\"7\" ").With("xl/styles.xml", "<styleSheet />"),
        ["broken styles that no number needs"] = Whole.With("xl/styles.xml", "<styleSheet"),
        ["no content types"] = Whole.Without("[Content_Types].xml"),
        ["no links from the root"] = Whole.Without("_rels/.rels"),
        ["broken links from the root"] = Whole.With("_rels/.rels", "<Relationships"),
        ["broken texts that no cell needs"] = Whole.With("xl/sharedStrings.xml", "<sst"),
        ["a broken theme"] = Whole.With("xl/theme/theme1.xml", "<"),
        ["a merge without a range"] = Whole.Changed("</sheetData>", """</sheetData><mergeCells><mergeCell ref="" /></mergeCells>"""),
    };

    public static TheoryData<string> HarmlessFaults => [.. Harmless.Keys];

    [Theory]
    [MemberData(nameof(HarmlessFaults))]
    public void A_fault_that_touches_no_cell_changes_nothing(string fault)
    {
        Run run = Verify(Harmless[fault], "--require", "Balanced");

        Assert.Equal(0, run.Status);
        Assert.Equal(Verify(Whole, "--require", "Balanced"), run);
    }

    [Fact]
    public void A_picture_does_not_count_towards_the_limit() =>
        Assert.Equal(0, Verify(Whole.With("xl/media/image1.bmp", new string('a', 65 << 20)), "--require", "Balanced").Status);

    [Fact]
    public void A_sheet_with_no_part_is_named_and_the_others_are_read()
    {
        Dictionary<string, string> parts = Whole.Changed("</sheets>", LostSheet);

        Assert.Matches("\"Lost\" is listed in the workbook, but its cells are not in the file(.|\n)*Holds", Verify(parts).Output);
        Verify(parts, "--sheet", "Lost").AssertRefused("damaged: the sheet \"Lost\" is missing");
    }

    [Fact]
    public void Without_styles_the_report_says_that_a_styled_number_may_be_a_date()
    {
        Dictionary<string, string> styled = Whole.Changed("<c ", "<c s=\"1\" ");

        Assert.All(
            [styled, styled.With("xl/styles.xml", "<styleSheet")],
            parts => Assert.Matches("styles cannot be read(.|\n)*Holds", Verify(parts).Output));
    }

    [Fact]
    public void A_damaged_sheet_is_never_passed_over_unless_another_is_named()
    {
        Dictionary<string, string> parts = Parts(("Pilot", [.. Cells(Orders).Select(Row)]), ("Main", [])).With("xl/worksheets/s1.xml", "<worksheet>");

        Verify(parts).AssertRefused("damaged: the sheet \"Main\" cannot be read");
        Assert.Equal(0, Verify(parts, "--sheet", "Pilot", "--require", "Balanced").Status);
    }

    [Theory]
    [InlineData(SheetPart, "the sheet \"S\" is missing")]
    [InlineData("xl/workbook.xml", "the list of sheets is missing")]
    [InlineData(Links, "the list of links to sheets is missing")]
    public void A_missing_part_that_the_cells_need_is_named(string part, string words) => Verify(Whole.Without(part)).AssertRefused($"damaged: {words}");

    [Fact]
    public void A_cell_whose_text_is_lost_is_damage()
    {
        Dictionary<string, string> parts = Whole.Changed("t=\"n\"", "t=\"s\"");

        Verify(parts).AssertRefused("damaged: the list of texts is missing");
        Verify(parts.With("xl/sharedStrings.xml", "<sst><si><t>a</t></si></sst>")).AssertRefused("refers to a text that the file does not hold");
    }

    [Fact]
    public void What_is_there_twice_must_agree()
    {
        KeyValuePair<string, string> Sheet(string rows) => new(SheetPart, Parts(rows)[SheetPart]);

        Assert.Equal(0, Verify(Zip([.. Whole, Sheet(Orders)])).Status);
        Verify(Zip([.. Whole, Sheet("1,2/1,2")])).AssertRefused("is there twice, and the two differ");
        Verify(Whole.Changed("r=\"C3\"", "r=\"B3\"")).AssertRefused("gives B3 two values");
    }

    [Fact]
    public void A_changed_byte_is_never_read_as_another_cell()
    {
        byte[] bytes = Zip(Parts("1,2/2,7"), CompressionLevel.NoCompression);
        bytes[bytes.AsSpan().IndexOf("7</v>"u8)] = (byte)'1';

        Verify(bytes, "--require", "Latin").AssertRefused("does not match its checksum");
    }

    [Fact]
    public void Whichever_byte_is_damaged_the_workbook_is_refused_or_read_as_before()
    {
        byte[] whole = Zip(Whole);
        Run expected = Verify(whole, "--require", "Balanced");

        Assert.Equal(0, expected.Status);
        Assert.All(Enumerable.Range(4, whole.Length - 4), at =>
        {
            Run run = Verify([.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]], "--require", "Balanced");
            Assert.True(run == expected || run is (2, "", _), run.Output + run.Error);
        });
    }

    [Fact]
    public void An_archive_or_a_document_is_not_called_a_damaged_workbook()
    {
        Dictionary<string, string> archive = new() { ["orders.csv"] = "1,2\n2,1\n" };
        Dictionary<string, string> document = archive
            .With("_rels/.rels", Whole["_rels/.rels"].Replace("xl/workbook", "word/document"))
            .With("word/document.xml", "<document />");

        Assert.All([archive, document], parts => Verify(parts).AssertRefused("is an archive or a document, but no workbook"));
    }
}
