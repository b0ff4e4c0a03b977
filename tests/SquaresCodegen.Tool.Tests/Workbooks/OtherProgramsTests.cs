using static SquaresCodegen.Tests.Workbook;

namespace SquaresCodegen.Tests;

/// <summary>Each file in Saved holds the same four balanced orders, and was written by the program that its name gives.</summary>
public class OtherProgramsTests
{
    private const string Hidden =
        "Rows 4 and 5 are hidden, but are counted as if they were shown.\n  Column E is hidden, but is counted as if it were shown.";

    private const string Merged = "Repeated merged cells from above in rows 3, 4, 5, 7, 8 and 7 more.";
    private const string BlindSpot = "This tool cannot see errors or uncalculated formulas";

    [Theory]
    [InlineData("openxlsx.xlsx")]
    [InlineData("writexl.xlsx")]
    [InlineData("openpyxl-chart.xlsx")]
    [InlineData("openxlsx-hidden.xlsx", Hidden)]
    [InlineData("xlsxwriter-hidden.xlsx", Hidden)]
    [InlineData("libreoffice-hidden.xlsx", Hidden)]
    [InlineData("libreoffice-hidden.xls", Hidden, BlindSpot)]
    [InlineData("openpyxl-merged.xlsx", Merged)]
    [InlineData("libreoffice-merged.xls", Merged, BlindSpot)]
    [InlineData("libreoffice-protected.xlsx", BlindSpot)]
    public void A_file_is_read_with_the_notes_that_it_needs_and_no_others(string file, params string[] notes)
    {
        Run run = Verify(Saved(file), "--require", "Balanced");

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(
            "mouse pen gaze touch / pen touch mouse gaze / touch gaze pen mouse / gaze mouse touch pen",
            Reader.Spell(Reader.Read(Saved(file))));
        Assert.Equal(notes, new[] { Hidden, Merged, BlindSpot }.Where(run.Output.Contains));
    }

    [Theory]
    [InlineData("writexl-formula.xlsx", "E2 holds a formula that was never calculated")]
    [InlineData("openpyxl-array.xlsx", "B6 holds a formula that was never calculated")]
    [InlineData("xlsxwriter-array.xlsx", "B6 holds a formula that was never calculated")]
    [InlineData("libreoffice-locked.xlsx", "is locked with a password")]
    [InlineData("libreoffice-locked.xls", "is locked with a password")]
    [InlineData("zip-locked.xlsx", "is locked with a password")]
    public void A_file_that_cannot_be_checked_is_told_why(string file, string words) =>
        Verify(Saved(file), "--require", "Balanced").AssertRefused(words);

    [Theory]
    [InlineData("openxlsx.xlsx")]
    [InlineData("libreoffice-hidden.xls")]
    public void A_file_that_is_cut_short_is_damaged(string file) => Verify(Saved(file)[..3000]).AssertRefused("The workbook is damaged");

    private static byte[] Saved(string file) => File.ReadAllBytes(Repository.PathOf($"tests/SquaresCodegen.Tool.Tests/Workbooks/Saved/{file}"));
}
