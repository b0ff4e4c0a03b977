using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>One sheet of a workbook.</summary>
internal sealed record Tab(string Name, bool IsHidden)
{
    /// <summary>Empty unless the tab was wanted.</summary>
    public Sheet Sheet { get; init; } = new(new Vocabulary());

    public HiddenLines HiddenLines { get; } = new();

    /// <summary>Whether the workbook lists it, but lacks the part that would hold its cells.</summary>
    public bool IsMissing { get; init; }

    /// <summary>A hidden sheet is read only if it is named.</summary>
    public bool IsWanted(ReadOptions options) =>
        options.Sheet is null ? !IsHidden : Name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase);
}
