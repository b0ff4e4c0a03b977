using System.Globalization;
using System.Text;

namespace SquaresCodegen.Tests;

/// <summary>
/// A line of <c>ReleasedCells.txt</c>: a kind, a step or count, the digests of the plain and the seeded cells, and the sizes.
/// The digests are a promise to users. If one fails, mend the code, never the file.
/// </summary>
internal sealed class ReleasedPin(string line)
{
    private const int DigestBytes = 8;

    private static readonly int?[] Seeds = [0, 1, 42, -1, int.MinValue, int.MaxValue];

    private readonly string[] _words = line.Split(' ');

    public static ReleasedPin[] All { get; } = ReadAll();

    public string Line => line;

    public SquareKind Kind => (SquareKind)Enum.Parse(typeof(SquareKind), _words[0]);

    public (string Plain, string Seeded) Released => (_words[2], _words[3]);

    public (string Plain, string Seeded) Compute(Func<byte[], byte[]> sha256)
    {
        string Digest(int?[] seeds)
        {
            byte[] text = Encoding.ASCII.GetBytes(string.Join(",", Cells(seeds)));
            return string.Concat(sha256(text).Take(DigestBytes).Select(each => $"{each:X2}"));
        }

        return (Kind is SquareKind.RandomLatin or SquareKind.RandomSudoku ? "-" : Digest([null]), Digest(Seeds));
    }

    private static ReleasedPin[] ReadAll()
    {
        using var reader = new StreamReader(typeof(ReleasedPin).Assembly.GetManifestResourceStream("ReleasedCells.txt"));
        return [.. reader.ReadToEnd().Trim().Split('\n').Select(line => new ReleasedPin(line))];
    }

    private IEnumerable<int> Cells(int?[] seeds) =>
        from size in _words.Skip(4).Select(Number)
        from seed in seeds
        from cell in Square.Create(Kind, size, 0, Argument("step"), seed, Argument("count")).Cells.ToArray()
        select cell;

    private int? Argument(string name)
    {
        string[] parts = _words[1].Split('=');
        return parts[0] == name ? Number(parts[1]) : null;
    }

    private static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
}
