using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Reading.Contract;

/// <summary>What the user said of the file, and asked of it. The question decides only which shapes are possible.</summary>
internal sealed record ReadOptions(Layout? Layout = null, Headings? Headings = null, string[]? Columns = null, string? Sheet = null)
{
    public LineRange? Lines { get; init; }

    public SquareProperties Required { get; init; }

    public bool OfEachSquare { get; init; }

    /// <summary>Then the table may be a sheet for any number of people.</summary>
    public bool AsksAboutOrders => Required != None && !OfEachSquare && PropertyRules.OfOrders.HasFlag(Required);

    /// <summary>The part of the question that every set of orders in the file must answer.</summary>
    public SquareProperties RequiredOfOrders => Required & PropertyRules.OfOrders;

    public bool HasRowHeadings => Headings is Contract.Headings.Rows or Contract.Headings.Both;

    public bool AsksForSums => !PropertyRules.OfAnySymbols.HasFlag(Required);

    /// <summary>Then each row needs different symbols.</summary>
    public bool AsksAboutSymbols => Required != None && !AsksForSums;

    /// <summary>As they are typed.</summary>
    public IEnumerable<string> Arguments => new[]
    {
        Sheet is null ? null : $"--sheet {FieldText.Quoted(Sheet)}",
        Lines is { } lines ? $"--lines {lines.First}-{lines.Last}" : null,
        Layout is null ? null : $"--layout {Layout}".ToLowerInvariant(),
        Headings is null ? null : $"--headings {Headings}".ToLowerInvariant(),
        Columns is null ? null : $"--columns {string.Join(',', Columns)}",
    }.OfType<string>();

    /// <param name="columns">Counted from 0.</param>
    public ReadOptions With(params int[] columns)
    {
        bool isLongRun = columns.Length > 2 && columns.SequenceEqual(Enumerable.Range(columns[0], columns.Length));
        bool isRange = isLongRun && Layout != Contract.Layout.Long;
        return this with { Columns = isRange ? [$"{columns[0] + 1}-{columns[^1] + 1}"] : [.. columns.Select(column => $"{column + 1}")] };
    }
}

/// <summary>Counted from 1, with both ends.</summary>
internal readonly record struct LineRange(int First, int Last)
{
    public bool Contains(int line) => line >= First && line <= Last;
}

internal enum Layout
{
    Grid,
    Lines,
    Long,
    Pairs,
}

/// <summary>What has headings: with <see cref="Rows"/> they fill the first column, with <see cref="Columns"/> the first row.</summary>
[Flags]
internal enum Headings
{
    None = 0,
    Rows = 1,
    Columns = 2,
    Both = Rows | Columns,
}
