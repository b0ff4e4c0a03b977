using System.Globalization;
using System.Text;

namespace SquaresCodegen.Tests;

/// <summary>A random table in a random one of the forms that people save. Each seed gives one.</summary>
internal sealed class SavedSquare
{
    private static readonly Square[] Tables =
    [
        .. from size in Enumerable.Range(3, 9) from seed in (int?[])[null, 1] select Square.Create(SquareKind.Latin, size, seed: seed),
        .. from size in Enumerable.Range(3, 4) select Square.Create(SquareKind.Magic, size),
        .. from size in Enumerable.Range(3, 4) select Square.Create(SquareKind.Balanced, size),
    ];

    private readonly Random _random;

    public SavedSquare(int seed)
    {
        _random = new Random(seed);
        Table = Pick(Tables);
        int start = _random.Next(2);
        int greatest = Table.Cells.ToArray().Max();
        string symbols = Pick(null, greatest < 26 ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : null, greatest < 20 ? "0123456789ABCDEFGHIJKLMNOP"[start..] : null);
        Cells = [.. Table.Cells.ToArray().Select(cell => symbols?[cell].ToString() ?? (cell + start).ToString(CultureInfo.InvariantCulture)).Chunk(Table.Order).Select(row => row.ToList())];
    }

    public Square Table { get; }

    /// <summary>The cells as they will be written. A test may damage them first.</summary>
    public List<string>[] Cells { get; }

    public byte[] Save()
    {
        string text = string.Join(Pick("\n", "\r\n", "\r"), [.. Title(), .. Body(), .. Pick<string[]>([], [""], ["", ""])]);
        Encoding encoding = Pick<Encoding>(new UTF8Encoding(false), new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false));
        return [.. encoding.Preamble, .. encoding.GetBytes(text)];
    }

    private string[] Title() => Pick<string[]>([], [], ["Table 2"], ["Größe 5 x 5, seed 12", ""], ["# A square"], ["\"Plan; final\",,"]);

    private IEnumerable<string> Body()
    {
        switch (_random.Next(8))
        {
            case 0 when Cells.All(row => row.All(cell => cell.Length == 1)):
                return Cells.Select(row => string.Concat(row));
            case 1:
                (string open, string close, string quote) = Pick(("[", "]", "\""), ("{", "}", "'"));
                string Literal(string cell) => cell is [>= 'A'] ? quote + cell + quote : cell;
                return [Pick("", "int[,] t = ") + open, .. Cells.Select(row => $"  {open} {string.Join(", ", row.Select(Literal))} {close},"), close];
            case 2:
                (string bar, string rule) = Pick(("|", "+---+---+"), ("│", "├───┼───┤"), ("║", "╠═══╬═══╣"), ("|", "|:--|--:|"));
                return WithHeadings("").SelectMany(row => new[] { $"{bar} {string.Join($" {bar} ", row)} {bar}", rule });
            default:
                string separator = Pick(" ", "   ", ",", ", ", ";", "\t");
                string quotes = Pick("", "\"");
                string ending = Pick("", separator, separator + separator);
                return WithHeadings(Pick("", "id")).SelectMany(row =>
                    (string[])[string.Join(separator, row.Select(cell => quotes + cell + quotes)) + ending, .. Pick<string[]>([], [], [], [""], [separator + separator])]);
        }
    }

    private List<List<string>> WithHeadings(string corner)
    {
        Func<int, string> Labels() => Pick<Func<int, string>>(null, null, i => $"{i}", i => $"{i + 1}", i => $"{(char)('A' + i)}", i => $"No{i + 1}");
        (Func<int, string> top, Func<int, string> side) = (Labels(), Labels());
        List<List<string>> rows = [.. Cells.Select((row, index) => side is null ? row : [side(index), .. row])];
        return top is null ? rows : [[.. side is null ? [] : new[] { corner }, .. Enumerable.Range(0, Table.Order).Select(top)], .. rows];
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
