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
    Xlsx,
}

/// <summary>The export formats.</summary>
internal static class Formats
{
    /// <summary>In capitals. Windows drops blanks and dots from the end of a name, so "plan.xlsx " is the workbook there.</summary>
    public static string? ExtensionOf(string? path)
    {
        string? name = OperatingSystem.IsWindows() ? path?.TrimEnd(' ', '.') : path;
        return Path.GetExtension(name)?.ToUpperInvariant();
    }

    public static Format ForFile(string? path) => ExtensionOf(path) switch
    {
        ".CSV" => Format.Csv,
        ".JSON" => Format.Json,
        ".MD" => Format.Markdown,
        ".TEX" => Format.Latex,
        ".SVG" => Format.Svg,
        ".XLSX" => Format.Xlsx,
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

    private static void WriteText(ShownTable table, TextWriter writer)
    {
        var style = new RowStyle("", " ", "", label => label.AsText()) { BetweenBlocks = "   ", BetweenBands = "" };
        new RowWriter(table, writer, style).WriteAll();
    }

    private static void WriteCsv(ShownTable table, TextWriter writer) =>
        new RowWriter(table, writer, new RowStyle("", ",", "", label => label.AsCsv()) { IsAligned = false }).WriteAll();

    private static void WriteJson(ShownTable table, TextWriter writer)
    {
        writer.WriteLine("{");
        writer.WriteLine($"  \"kind\": \"{table.Kind.Id}\",");
        (string Name, long? Value)[] numbers =
        [
            ("size", table.Request.Size), ("start", table.Request.Start),
            ("step", table.Request.Step), ("seed", table.Request.Seed), ("count", table.Request.Count),
            ("participants", table.HasParticipants ? table.Grid.Rows : null),
            ("order", table.Grid.Order), ("rows", table.Grid.Rows),
            ("sum", table.Labels is null && table.Kind.HasRowSum ? table.Grid.RowSum : null),
        ];
        foreach ((string name, long? value) in numbers.Where(number => number.Value is not null))
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"  \"{name}\": {value},"));
        }

        writer.WriteLine("  \"cells\": [");
        var style = new RowStyle("    [", ", ", "],", label => label.AsJson()) { AfterLast = "]", NumbersRows = false };
        new RowWriter(table, writer, style).WriteAll();
        writer.WriteLine("  ]");
        writer.WriteLine("}");
    }

    private static void WriteMarkdown(ShownTable table, TextWriter writer)
    {
        // Markdown demands a header. An empty one cannot be mistaken for a row.
        var rows = new RowWriter(table, writer, new RowStyle("| ", " | ", " |", label => label.AsMarkdown()));
        rows.WriteHeadings();
        writer.WriteLine("|" + string.Concat(rows.Widths.Select(width => new string('-', width + 1) + ":|")));
        rows.WriteRows();
    }

    private static void WriteLatex(ShownTable table, TextWriter writer)
    {
        var style = new RowStyle("", " & ", @" \\", label => label.AsLatex()) { BetweenBands = @"\hline" };
        var rows = new RowWriter(table, writer, style);
        string blocks = string.Concat(Enumerable.Repeat(new string('r', table.Block.Width) + "|", table.Grid.Order / table.Block.Width));
        writer.WriteLine($@"\begin{{tabular}}{{|{(table.HasParticipants ? "r|" : "")}{blocks}}}");
        writer.WriteLine(@"\hline");
        if (table.HasParticipants)
        {
            rows.WriteHeadings();
            writer.WriteLine(@"\hline");
        }

        rows.WriteRows();
        writer.WriteLine(@"\hline");
        writer.WriteLine(@"\end{tabular}");
    }
}
