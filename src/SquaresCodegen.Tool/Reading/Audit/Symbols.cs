using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>What a table's cells hold, in any letter case.</summary>
internal sealed class Symbols(Table table, Vocabulary vocabulary)
{
    private const int ValueOfZ = 35;

    // A large table has millions of numbers, and only a few are ever looked for.
    private readonly Dictionary<int, bool> _hasNumber = [];

    private HashSet<string> Texts => field ??= new(table.Names ?? Letters(), StringComparer.OrdinalIgnoreCase);

    public bool Contains(Field field) => table.Names is null && vocabulary.KindOf(field) == FieldKind.Number
        ? HasNumber(vocabulary.ValueOf(field))
        : Texts.Contains(vocabulary.TextOf(field));

    public bool ContainsAsWritten(Field field)
    {
        string text = vocabulary.TextOf(field);
        return Texts.TryGetValue(text, out string? written) ? written == text : Contains(field);
    }

    private IEnumerable<string> Letters() => Enumerable.Range(1, ValueOfZ).Select(table.TextOf).Where(text => char.IsLetter(text[0]));

    private bool HasNumber(int number)
    {
        if (!_hasNumber.TryGetValue(number, out bool has))
        {
            bool standsForALetter = table.TextOf(number) != Prose.Number(number);
            has = _hasNumber[number] = !standsForALetter && table.Grid.Cells.Contains(number);
        }

        return has;
    }
}
