using System.Security;
using static SquaresCodegen.Tests.Workbook;

namespace SquaresCodegen.Tests;

/// <summary>A cell's value is the one that Excel would show.</summary>
public class CellValueTests
{
    private const string Uncalculated = "holds a formula that was never calculated";

    [Theory]
    [InlineData("3.0000000000000004", "3")]
    [InlineData("2.9999999999999996", "3")]
    [InlineData("3E+0", "3")]
    [InlineData("-0", "0")]
    [InlineData("2147483647", "2147483647")]
    public void A_number_has_15_digits(string saved, string shown) => Assert.Equal($"1 {shown} / {shown} 1", Spell(Parts($"1,={saved}/{shown},1")));

    [Fact]
    public void A_difference_in_the_15th_digit_is_kept() =>
        Verify(Parts("1,2,=3.00000000000001/2,3,1/3,1,2"), "--require", "Latin").AssertRefused("'3.00000000000001'");

    [Theory]
    [InlineData(0, null, false)]
    [InlineData(14, null, true)]
    [InlineData(27, null, true)]
    [InlineData(31, null, true)]
    [InlineData(36, null, true)]
    [InlineData(37, null, false)]
    [InlineData(49, null, false)]
    [InlineData(50, null, true)]
    [InlineData(58, null, true)]
    [InlineData(59, null, false)]
    [InlineData(71, null, true)]
    [InlineData(164, "yyyy\"年\"m\"月\"", true)]
    [InlineData(164, "[Red]0\" days\"", false)]
    [InlineData(164, "[h]", true)]
    [InlineData(164, "ss", true)]
    [InlineData(164, "[$-409]General", false)]
    [InlineData(56, "0.00", false)]
    public void A_date_is_no_number(int format, string code, bool isDate)
    {
        string formats = code is null ? "" : $"""<numFmts><numFmt numFmtId="{format}" formatCode="{SecurityElement.Escape(code)}" /></numFmts>""";
        string styles = $"""<styleSheet>{formats}<cellXfs><xf numFmtId="0" /><xf numFmtId="{format}" /></cellXfs></styleSheet>""";

        string cells = Spell(Parts("46000,46001/46001,46000").Changed("<c ", "<c s=\"1\" ").With("xl/styles.xml", styles));

        Assert.StartsWith(isDate ? "12/09/2025 " : "46000 ", cells);
    }

    [Fact]
    public void Times_a_fraction_of_a_second_apart_are_different_names()
    {
        const string Styles = """<styleSheet><cellXfs><xf numFmtId="0" /><xf numFmtId="47" /></cellXfs></styleSheet>""";
        (string half, string threeQuarters) = ("0.000005787037", "0.000008680556");
        Dictionary<string, string> parts = Parts($"={half},={threeQuarters}/={threeQuarters},={half}");

        string cells = Spell(parts.Changed("<c ", "<c s=\"1\" ").With("xl/styles.xml", Styles));

        Assert.StartsWith("12/30/1899 00:00:00.5 12/30/1899 00:00:00.75 / ", cells);
    }

    [Fact]
    public void A_row_without_a_number_takes_that_of_its_cells()
    {
        Dictionary<string, string> parts = Parts(("S", [Row(2, ("A", "Orders")), Row(4, ("A", "0"), ("B", "1")), Row(5, ("A", "1"), ("B", "0"))]))
            .Changed("<row r=\"2\">", "<row>")
            .Changed("<row r=\"4\">", "<row>")
            .Changed("<row r=\"5\">", "<row>")
            .Changed("</sheetData>", """</sheetData><mergeCells><mergeCell ref="A2:B2" /></mergeCells>""");

        Run run = Verify(parts, "--require", "Latin");

        Assert.Equal(0, run.Status);
        Assert.Contains("Skipped a title on row 2.", run.Output);
    }

    [Theory]
    [InlineData("a_x0041_", "aA")]
    [InlineData("a_x00e9_", "aé")]
    [InlineData("a_X0041_", "a_X0041_")]
    [InlineData("a_x005F_x0041_", "a_x0041_")]
    [InlineData("a_x004_", "a_x004_")]
    [InlineData("a_xD83D__xDC2D_", "a🐭")]
    public void Only_a_small_x_starts_an_escape(string saved, string shown) =>
        Assert.Equal($"{shown} pen / pen {shown}", Spell(Parts($"{saved},pen/pen,{saved}")));

    [Fact]
    public void Half_of_a_character_does_not_stop_the_report() =>
        Assert.Equal(1, Verify(Parts("a_xD800_,pen/pen,a_xD800_/pen,a_xD800_"), "--require", "Balanced", "--json").Status);

    [Fact]
    public void A_text_is_its_runs_without_its_phonetic_hints()
    {
        const string Texts = "<sst><si><r><t>視</t></r><r><rPr><b /></rPr><t>線</t></r><rPh><t>シセン</t></rPh></si><si><t>pen</t></si></sst>";

        Assert.Equal("視線 pen / pen 視線", Spell(Parts("0,1/1,0").Changed("t=\"n\"", "t=\"s\"").With("xl/sharedStrings.xml", Texts)));
    }

    // The formula stands in the first cell of its range. XlsxWriter saves 0 in the others, and openpyxl leaves them out.
    [Theory]
    [InlineData("1,2/2,1/=0,0", "A3:B3", "A3")]
    [InlineData("1,2/2,1/=", "A3:B3", "A3")]
    [InlineData("1,2/2,1/=", "A3:B4", "A3")]
    [InlineData("=0,0/0,0", "A1:B2", "A1")]
    [InlineData("=1,0/0,0", "A1:B2", "A1")]
    [InlineData("=", "A1:B2", "A1")]
    [InlineData("=", "A1", "A1")]
    [InlineData("=", "A1:XFD1048576", "A1")]
    [InlineData("id,t1,t2/1,a,b/2,b,a/=", "A4:C4", "B4")]
    public void An_array_formula_that_was_never_calculated_is_refused_by_its_address(string rows, string range, string address) =>
        Verify(WithArray(rows, range).AwaitingCalculation(), "--require", "Balanced").AssertRefused($"{address} {Uncalculated}");

    [Fact]
    public void A_calculated_array_formula_is_read() => Assert.Equal("0 1 / 1 0", Spell(WithArray("=0,1/1,0", "A1:B2")));

    [Fact]
    public void One_zero_beside_a_formula_with_a_result_is_a_value() =>
        Assert.Equal("0 1 / 1 0", Spell(WithArray("0,1/=1,0", "A2:B2").AwaitingCalculation()));

    [Fact]
    public void An_uncalculated_column_of_notes_adds_no_rows()
    {
        Run run = Verify(WithArray("id,t1,t2,notes/1,a,b,=/2,b,a/3,a,b/4,b,a", "D2:D100"), "--require", "Balanced");

        Assert.Equal(0, run.Status);
        Assert.DoesNotContain("below the table", run.Output);
    }

    private static Dictionary<string, string> WithArray(string rows, string range) => Parts(rows).Changed("<f>", $"""<f t="array" ref="{range}">""");

    private static string Spell(Dictionary<string, string> parts) => Reader.Spell(Reader.Read(Zip(parts)));
}
