using System.Text.Json;

namespace SquaresCodegen.Tests;

/// <summary>The ways in which people write rows down, by name. The rows need not be of one length.</summary>
internal static class TextForms
{
    public static Dictionary<string, Func<List<string>[], string>> All { get; } = new()
    {
        ["csv"] = rows => Lines(rows, ","),
        ["typed"] = rows => "My plan\n" + Lines(rows, " "),
        ["headed"] = rows => $"{Headings(rows, ";", "t")}\n{Lines(rows, ";")}",
        ["ids"] = rows => $"id,{Headings(rows, ",", "t")}\n{Lines(rows, ",", row => $"{row},")}",
        ["numbered"] = rows => $"participant\t{Headings(rows, "\t", "")}\n{Lines(rows, "\t", row => $"P{row}\t")}",
        ["labelled"] = rows => Lines(rows, " ", row => $"P{row}: "),
        ["named"] = rows => Lines(rows, ",", row => $"{NameOf(row)},"),
        ["unheaded ids"] = rows => Lines(rows, ",", row => $"P{row:00},"),
        ["subjects"] = rows => Lines(rows, " ", row => $"Subject {row}: "),
        ["noted"] = rows => $"Our study\nid,{Headings(rows, ",", "t")},notes\n{Lines(rows, ",", row => $"S{row},")}\n\nChecked by Ann",
        ["keyed"] = rows => $"{{{string.Join(",\n", rows.Select((row, index) => $"\"P{index + 1}\": {JsonSerializer.Serialize(row)}"))}}}",
        ["joined"] = rows => $"id,order\n{Lines(rows, "-", row => $"{row},")}",
        ["markdown"] = rows => $"We ran 2 or 3 people.\n\n| {Headings(rows, " | ", "Period ")} |\n|--|--|\n{Lines(rows, " | ", _ => "| ", " |")}\n\nDone in 1 2 3.",
        ["fenced"] = rows => $"It prints 3 of 4:\n```\n{Lines(rows, " ")}\n```\n",
        ["latex"] = rows => $"\\begin{{tabular}}{{c}}\n{Lines(rows, " & ", after: " \\\\")}\n\\end{{tabular}}",
        ["json"] = rows => $"[{string.Join(",", rows.Select(row => $"[\"{string.Join("\",\"", row)}\"]"))}]",
        ["braces"] = rows => $"var t = {{\n{Lines(rows, ", ", _ => "  { ", " },")}\n}};",
        ["R"] = rows => $"     {string.Join(' ', Enumerable.Range(1, rows.Max(row => row.Count)).Select(column => $"[,{column}]"))}\n{Lines(rows, " ", row => $"[{row},] ")}",
        ["long"] = rows => "subject,period,treatment\n" + string.Join('\n', rows.SelectMany((row, i) => row.Select((cell, j) => $"{i + 1},{j + 1},{cell}"))),
    };

    private static string NameOf(int row) => $"{"BDFGHJKLMNPRSTVWZ"[row % 17]}{"aeiou"[row / 17]}nna";

    private static string Lines(List<string>[] rows, string separator, Func<int, string> before = null, string after = "") =>
        string.Join('\n', rows.Select((row, index) => before?.Invoke(index + 1) + string.Join(separator, row) + after));

    private static string Headings(List<string>[] rows, string separator, string prefix) =>
        string.Join(separator, Enumerable.Range(1, rows.Max(row => row.Count)).Select(column => prefix + column));
}
