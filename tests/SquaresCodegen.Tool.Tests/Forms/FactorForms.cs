using System.Text.Json;

namespace SquaresCodegen.Tests;

/// <summary>The ways in which people write down the orders of two factors, by name.</summary>
internal static class FactorForms
{
    public delegate string Form(List<string>[] tasks, List<string>[] devices);

    public static Dictionary<string, Form> All { get; } = new()
    {
        ["side by side"] = (tasks, devices) => Csv(SideBySide(Headed(tasks, "task"), Headed(devices, "device"))),
        ["second first"] = (tasks, devices) => Csv(SideBySide(Headed(devices, "device"), Headed(tasks, "task"))),
        ["in turn"] = (tasks, devices) => Csv(InTurn(Headed(tasks, "task"), Headed(devices, "device"))),
        ["neither a step"] = (tasks, devices) => Csv(InTurn(Headed(tasks, "game"), Headed(devices, "device"))),
        ["plain headings"] = (tasks, devices) => Csv(SideBySide(Headed(tasks, "t"), [[.. devices[0].Select((_, index) => $"dev{(char)('A' + index)}")], .. devices])),
        ["markdown"] = (tasks, devices) => Markdown(InTurn(Headed(tasks, "task"), Headed(devices, "device"))),
        ["latex"] = (tasks, devices) => TextForms.All["latex"](InTurn(Headed(tasks, "task"), Headed(devices, "device"))),
        ["typed"] = (tasks, devices) => TextForms.All["typed"](SideBySide(Headed(tasks, "task"), Headed(devices, "device"))),
        ["second joined"] = (tasks, devices) => Csv(SideBySide(Headed(tasks, "task"), Joined(devices, "device order"))),
        ["both joined"] = (tasks, devices) => Csv(SideBySide(Joined(tasks, "order"), Joined(devices, "device order"))),
        ["long"] = Long,
        ["two lists"] = (tasks, devices) => JsonSerializer.Serialize(new { tasks, devices }),
        ["objects"] = (tasks, devices) => JsonSerializer.Serialize(tasks.Zip(devices, (first, second) => new { tasks = first, devices = second })),
        ["objects with a joined one"] = (tasks, devices) =>
            JsonSerializer.Serialize(tasks.Zip(devices, (first, second) => new { tasks = first, deviceOrder = string.Join('-', second) })),
    };

    private static List<string>[] Headed(List<string>[] rows, string name) => [[.. rows[0].Select((_, index) => $"{name}{index + 1}")], .. rows];

    private static List<string>[] Joined(List<string>[] rows, string heading) => [[heading], .. rows.Select(row => (List<string>)[string.Join('-', row)])];

    public static List<string>[] SideBySide(List<string>[] left, List<string>[] right) => [.. left.Zip(right, (first, second) => first.Concat(second).ToList())];

    public static List<string>[] InTurn(List<string>[] left, List<string>[] right) =>
        [.. left.Zip(right, (first, second) => first.Zip(second).SelectMany(pair => new[] { pair.First, pair.Second }).ToList())];

    private static string Csv(List<string>[] lines) =>
        string.Join('\n', lines.Select((line, index) => $"{(index == 0 ? "id" : index)},{string.Join(',', line)}"));

    private static string Markdown(List<string>[] lines)
    {
        string[] rows = [.. lines.Select(line => $"| {string.Join(" | ", line)} |")];
        return $"Our plan:\n\n{rows[0]}\n|--|--|\n{string.Join('\n', rows[1..])}\n";
    }

    private static string Long(List<string>[] tasks, List<string>[] devices)
    {
        IEnumerable<string> lines =
            from row in Enumerable.Range(0, tasks.Length)
            from column in Enumerable.Range(0, tasks[row].Count)
            select $"{row + 1},{column + 1},{tasks[row][column]},{devices[row][column]}";
        return string.Join('\n', lines.Prepend("subject,period,treatment,device"));
    }
}
