using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tests;

/// <summary>The files in <c>Stored</c> are what earlier releases wrote. They are never rewritten: a new format adds new files.</summary>
public class StoredFileTests
{
    private const string StoredYouden = "0 2 6 / 1 3 0 / 2 4 1 / 3 5 2 / 4 6 3 / 5 0 4 / 6 1 5";

    public static TheoryData<string> EveryExtension { get; } = ["txt", "csv", "json", "md", "tex", "xlsx"];

    [Theory]
    [InlineData("txt")]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("md")]
    [InlineData("tex")]
    public void Stored_files_still_open(string extension)
    {
        Table Open(string name) => OpenStored($"{name}.{extension}");

        Assert.Equal(Paper.Cells("M9"), Open("format1-panmagic-3").Grid.Cells);
        Assert.Equal("0 1 2 / 1 2 0 / 2 0 1 / 2 1 0 / 0 2 1 / 1 0 2", Reader.Spell(Open("format1-balanced-3")));
        Assert.Equal("1 2 4 3 / 2 3 1 4 / 3 4 2 1 / 4 1 3 2 / 1 2 4 3", Reader.Spell(Open("format2-numbers")));
        Assert.Equal(
            "pen eye gaze Größe / eye gaze Größe pen / Größe pen eye gaze / Größe eye gaze pen / pen Größe eye gaze / eye gaze pen Größe",
            Reader.Spell(Open("format2-names")));
        Assert.Equal(
            "0.25 Mar-1 -x =a|b&c_d / Mar-1 =a|b&c_d 0.25 -x / =a|b&c_d -x Mar-1 0.25 / -x 0.25 =a|b&c_d Mar-1",
            Reader.Spell(Open("format2-guarded")));
    }

    [Theory]
    [InlineData("format3-balanced-3.xlsx", "0 1 2 / 1 2 0 / 2 0 1 / 2 1 0 / 0 2 1 / 1 0 2")]
    [InlineData("format3-numbers.xlsx", "1 2 4 3 / 2 3 1 4 / 3 4 2 1 / 4 1 3 2 / 1 2 4 3")]
    [InlineData("format3-names.xlsx", "pen eye gaze Größe / eye gaze Größe pen / Größe pen eye gaze / Größe eye gaze pen / pen Größe eye gaze / eye gaze pen Größe")]
    [InlineData("format3-youden.xlsx", StoredYouden)]
    [InlineData("format3-youden.txt", StoredYouden)]
    [InlineData("format3-youden.csv", StoredYouden)]
    [InlineData("format3-youden.json", StoredYouden)]
    [InlineData("format3-youden.md", StoredYouden)]
    [InlineData("format3-youden.tex", StoredYouden)]
    public void Stored_workbooks_and_Youden_designs_still_open(string name, string cells) => Assert.Equal(cells, Reader.Spell(OpenStored(name)));

    [Theory]
    [MemberData(nameof(EveryExtension))]
    public void Stored_designs_of_two_factors_still_open(string extension)
    {
        string CellsOf(string name) => Reader.Spell(OpenStored($"format4-{name}.{extension}"));

        Assert.Equal("1 2 4 3 / 3 4 2 1 / 2 1 3 4 / 4 3 1 2", CellsOf("numbers"));
        Assert.Equal(
            "pen+sit pen+Größe eye gaze+Größe eye gaze+sit / eye gaze+sit eye gaze+Größe pen+Größe pen+sit / pen+Größe pen+sit eye gaze+sit eye gaze+Größe / eye gaze+Größe eye gaze+sit pen+sit pen+Größe",
            CellsOf("blocked"));
        Assert.Equal(
            "pen+town gaze+park / gaze+park pen+town / gaze+town pen+park / pen+park gaze+town / pen+town gaze+park",
            CellsOf("paired"));
    }

    private static Table OpenStored(string name) => Reader.Read(File.ReadAllBytes(Repository.PathOf($"tests/SquaresCodegen.Tool.Tests/Stored/{name}")));
}
