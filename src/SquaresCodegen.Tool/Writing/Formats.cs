using System.Globalization;

namespace SquaresCodegen.Tool.Writing;

internal enum Format
{
    Text,
    Csv,
    Json,
    Markdown,
    Latex,
    Svg,
}

/// <summary>The export formats. They hold only numbers and a kind's name, so nothing in them needs escaping.</summary>
internal static class Formats
{
    public static Format ForFile(string? path) => Path.GetExtension(path)?.ToUpperInvariant() switch
    {
        ".CSV" => Format.Csv,
        ".JSON" => Format.Json,
        ".MD" => Format.Markdown,
        ".TEX" => Format.Latex,
        ".SVG" => Format.Svg,
        _ => Format.Text,
    };

    public static void Write(Format format, ShownTable table, TextWriter writer)
    {
        Action<ShownTable, TextWriter> write = format switch
        {
            Format.Csv => WriteCsv,
            Format.Json => WriteJson,
            Format.Markdown => WriteMarkdown,
            Format.Latex => WriteLatex,
            Format.Svg => SvgWriter.Write,
            _ => WriteText,
        };
        write(table, writer);
    }

    private static void WriteText(ShownTable table, TextWriter writer) =>
        WriteRows(table, writer, new RowStyle("", " ", "", table.CellWidth) { BetweenBlocks = "   ", BetweenBands = "" });

    private static void WriteCsv(ShownTable table, TextWriter writer) => WriteRows(table, writer, new RowStyle("", ",", "", 0));

    private static void WriteJson(ShownTable table, TextWriter writer)
    {
        writer.WriteLine("{");
        writer.WriteLine($"  \"kind\": \"{table.Kind.Id}\",");
        (string Name, long? Value)[] numbers =
        [
            ("size", table.Request.Size), ("start", table.Request.Start), ("step", table.Request.Step), ("seed", table.Request.Seed), ("count", table.Request.Count),
            ("order", table.Grid.Order), ("rows", table.Grid.Rows), ("sum", table.Grid.RowSum),
        ];
        foreach ((string name, long? value) in numbers.Where(number => number.Value is not null))
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"  \"{name}\": {value},"));
        }

        writer.WriteLine("  \"cells\": [");
        WriteRows(table, writer, new RowStyle("    [", ", ", "],", table.CellWidth) { AfterLast = "]" });
        writer.WriteLine("  ]");
        writer.WriteLine("}");
    }

    private static void WriteMarkdown(ShownTable table, TextWriter writer)
    {
        // Markdown demands a header. An empty one cannot be mistaken for a row.
        writer.WriteLine("|" + Repeat(new string(' ', table.CellWidth + 2) + "|", table.Grid.Order));
        writer.WriteLine("|" + Repeat(new string('-', table.CellWidth + 1) + ":|", table.Grid.Order));
        WriteRows(table, writer, new RowStyle("| ", " | ", " |", table.CellWidth));
    }

    private static void WriteLatex(ShownTable table, TextWriter writer)
    {
        writer.WriteLine(@"\begin{tabular}{|" + Repeat(new string('r', table.Block) + "|", table.Grid.Order / table.Block) + "}");
        writer.WriteLine(@"\hline");
        WriteRows(table, writer, new RowStyle("", " & ", @" \\", table.CellWidth) { BetweenBands = @"\hline" });
        writer.WriteLine(@"\hline");
        writer.WriteLine(@"\end{tabular}");
    }

    private static void WriteRows(ShownTable table, TextWriter writer, RowStyle style)
    {
        const string Padding = "          ";
        Span<char> digits = stackalloc char[Padding.Length];
        (Grid grid, int block) = (table.Grid, table.Block);
        for (int row = 0; row < grid.Rows; row++)
        {
            if (row > 0 && row % block == 0 && style.BetweenBands is { } rule)
            {
                writer.WriteLine(rule);
            }

            for (int column = 0; column < grid.Order; column++)
            {
                grid[row, column].TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
                writer.Write(column == 0 ? style.Before : column % block == 0 ? style.BetweenBlocks ?? style.Between : style.Between);
                writer.Write(Padding.AsSpan(0, Math.Max(0, style.Width - length)));
                writer.Write(digits[..length]);
            }

            writer.WriteLine(row == grid.Rows - 1 ? style.AfterLast ?? style.After : style.After);
        }
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private sealed record RowStyle(string Before, string Between, string After, int Width)
    {
        public string? BetweenBlocks { get; init; }

        public string? BetweenBands { get; init; }

        public string? AfterLast { get; init; }
    }
}
