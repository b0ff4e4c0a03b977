using System.Text;

namespace SquaresCodegen.Tests;

/// <summary>A random sheet of orders or list of squares, in a random one of the layouts that people keep. Each seed gives one.</summary>
internal sealed class SavedSheet
{
    private static readonly string[][] Alphabets =
    [
        ["mouse", "pen", "gaze", "touch", "voice", "foot"], ["K1", "K2", "K3", "K4", "K5", "K6"], ["red oat", "rye", "durum wheat", "spelt", "Süßgras", "millet"],
        ["A", "B", "C", "D", "E", "F"], ["1", "2", "3", "4", "5", "6"], ["10", "20", "40", "80", "160", "320"],
    ];

    private readonly Random _random;
    private readonly string _form;

    public SavedSheet(int seed)
    {
        _random = new Random(seed);
        _form = Pick("wide", "wide", "one field", "long", "json", "R", "workbook", "lines", "titled", "side by side", "pairs");
        int n = _random.Next(3, 7);
        bool isStack = _form is "lines" or "titled" or "side by side" or "pairs";
        string[] symbols = _form is "lines" or "pairs" ? Alphabets[3 + _random.Next(_form == "lines" ? 2 : 1)] : Pick(Alphabets);
        n = _form == "pairs" && n == 6 ? 5 : n;
        Square table = Square.Create(_form == "pairs" ? SquareKind.Orthogonal : SquareKind.Balanced, n, seed: seed);
        int rows = _form == "pairs" ? 2 * n : isStack ? n * _random.Next(2, 4) : _random.Next(n, 3 * n);
        int width = !isStack && _random.Next(4) == 0 && n > 3 ? n - 1 : n;
        Cells = [.. Enumerable.Range(0, rows).Select(row => Enumerable.Range(0, width).Select(column => symbols[table[row % table.Rows, column]]).ToList())];
        Order = width;

        // Without headings, a first row that counts up over one whole square could be headings. Other tests are about that.
        _form = _form == "json" && rows % width == 1 ? "R" : _form;
    }

    /// <summary>The cells as they will be written. A test may damage them first.</summary>
    public List<string>[] Cells { get; }

    public int Order { get; }

    /// <summary>The cells as <see cref="Reader.Spell"/> gives them.</summary>
    public string Spelled => string.Join(" / ", Cells.Select(row => string.Join(' ', row)));

    public string Text { get; private set; }

    public byte[] Save()
    {
        string separator = Pick(",", ";", "\t");
        IEnumerable<string> Delimited(IEnumerable<IEnumerable<string>> rows) =>
            rows.Select(row => string.Join(separator, row.Select(field => field.Contains(separator) || field.Contains('\n') ? $"\"{field}\"" : field)));
        string[][] wide = [.. Wide()];
        Text = string.Join(Pick("\n", "\r\n"), _form switch
        {
            "wide" or "workbook" => Delimited(wide),
            "one field" => Delimited(OneField()),
            "long" => Delimited(Long()),
            "json" => ["[", string.Join(",\n", Cells.Select(row => $"[{string.Join(", ", row.Select(Quoted))}]")), "]"],
            "R" => RPrint(),
            "lines" => Cells.Chunk(Order).Select(square => string.Concat(square.SelectMany(row => row))),
            "titled" => Delimited(Cells.Chunk(Order).SelectMany((square, index) => square.Prepend([$"Plan no{index + 1}"]))),
            "side by side" => Delimited(Enumerable.Range(0, Order).Select(row => Cells.Chunk(Order).SelectMany(square => square[row].Append("")))),
            _ => Cells[..Order].Select((row, index) => string.Join(' ', row.Zip(Cells[Order + index], (first, second) => first + second))),
        });
        return _form == "workbook" ? Workbook.Of(("Orders", wide)) : Pick(Encoding.UTF8, Encoding.Latin1, Encoding.Unicode).GetBytes(Text);
    }

    private static string Quoted(string cell) => $"\"{cell}\"";

    private IEnumerable<string[]> Wide()
    {
        Func<int, string> position = Pick<Func<int, string>>(i => $"Period {i + 1}", i => $"t{i}", i => $"{i + 1}", i => "first second third fourth fifth sixth".Split(' ')[i]);
        (string Heading, Func<int, string> Entry)[] others =
        [
            Pick<(string, Func<int, string>)>(("participant", i => $"{i + 1}"), ("Subject ID", i => $"P{i + 1:00}"), ("code", i => $"x{i * 37 % 101}q")),
            .. Pick<(string, Func<int, string>)[]>([], [("group", i => $"{(i % 2) + 1}")], [("notes", i => i % 3 == 1 ? "late,\ntired" : "")]),
        ];
        int before = _random.Next(others.Length + 1);
        string[] Line(IEnumerable<string> cells, Func<int, string> other) =>
            [.. Enumerable.Range(0, before).Select(other), .. cells, .. Enumerable.Range(before, others.Length - before).Select(other)];
        return Cells.Select((row, index) => Line(row.Concat(Enumerable.Repeat("", Order - row.Count)), other => others[other].Entry(index)))
            .Prepend(Line(Enumerable.Range(0, Order).Select(position), other => others[other].Heading));
    }

    private IEnumerable<string[]> OneField()
    {
        string joiner = Pick(",", ", ", "-", " > ", ";");
        return Cells.Select((row, index) => new[] { $"{index + 1}", string.Join(joiner, row) }).Prepend(["id", "order"]);
    }

    private IEnumerable<string[]> Long()
    {
        string[][] lines = [.. Cells.SelectMany((row, i) => row.Select((cell, j) => new[] { $"{100 + (10 * i) + j}", $"{i + 1}", $"{j + 1}", cell, $"{_random.Next(90)}.5" }))];
        _random.Shuffle(lines);
        return lines.Prepend(Pick<string[]>(["plot", "row", "col", "trt", "yield"], ["record", "Subject", "Period", "Treatment", "time taken"]));
    }

    private IEnumerable<string> RPrint()
    {
        string prefix = Pick("", "#> ", "## ");
        return Enumerable.Range(0, Order).Chunk(_random.Next(2, 7)).SelectMany(columns =>
            Cells.Select((row, index) => $"{prefix}[{index + 1},] {string.Join(' ', columns.Where(column => column < row.Count).Select(column => Quoted(row[column])))}")
                .Prepend($"{prefix}     {string.Join(' ', columns.Select(column => $"[,{column + 1}]"))}"));
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
