using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

/// <summary>One sheet of a workbook.</summary>
internal sealed record Tab(string Name, bool IsHidden)
{
    /// <summary>As it was saved. Empty unless the tab was wanted.</summary>
    public Sheet Sheet { get; private init; } = new(new Vocabulary());

    public HiddenLines HiddenLines { get; } = new();

    /// <summary>Whether the workbook lists it, but lacks the part that would hold its cells.</summary>
    public bool IsMissing { get; init; }

    /// <summary>What the tool could not see in it, as a note for the user.</summary>
    public string? BlindSpot { get; init; }

    private MergedCells? MergedCells { get; init; }

    /// <summary>A hidden sheet is read only if it is named.</summary>
    public bool IsWanted(ReadOptions options) =>
        options.Sheet is null ? !IsHidden : Name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase);

    public Tab Holding(CellGrid cells, List<Area> merges)
    {
        merges.ForEach(cells.ClearRightOfTheFirstColumn);
        return this with { Sheet = cells.ToSheet(), MergedCells = new MergedCells(cells, merges) };
    }

    /// <summary>With its merged cells repeated, if its table needs that.</summary>
    public Sheet SheetToRead(ReadOptions options) => MergedCells?.Apply(Sheet, options) ?? Sheet;
}
