using System.Globalization;
using System.Runtime.CompilerServices;
using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Turns text into fields and back. Each distinct text is kept once, and a plain number not at all.</summary>
internal sealed class Vocabulary
{
    public const int LongestSafeNumber = 9;

    /// <summary>Among digits, as in hexadecimal.</summary>
    public const int ValueOfA = 10;

    private readonly List<(string Text, FieldKind Kind, int Value)> _texts = [("", FieldKind.Empty, 0)];
    private readonly Dictionary<string, Field>.AlternateLookup<ReadOnlySpan<char>> _fields =
        new Dictionary<string, Field> { [""] = Field.Empty }.GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly Dictionary<string, Field> _firstSpellings = new(StringComparer.OrdinalIgnoreCase);

    public int Count => _texts.Count;

    /// <summary>Few sheets have any, so this spares the others a search.</summary>
    public bool HasJoinedNames { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field Parse(ReadOnlySpan<char> text)
    {
        int number = 0;
        foreach (char each in text)
        {
            if (!char.IsAsciiDigit(each))
            {
                return ParseText(text);
            }

            number = unchecked((10 * number) + (each - '0'));
        }

        return text is { Length: > 0 and <= LongestSafeNumber } and not ['0', _, ..] ? new Field(number) : ParseText(text);
    }

    public FieldKind KindOf(Field field) => field.IsText ? _texts[field.TextIndex].Kind : FieldKind.Number;

    public bool IsValue(Field field) => KindOf(field) is FieldKind.Number or FieldKind.Letter;

    public bool IsWord(Field field) => KindOf(field) == FieldKind.Word;

    public bool IsGap(Field field) => KindOf(field) is FieldKind.Empty or FieldKind.Missing;

    /// <summary>A spreadsheet's error, or a formula without a value.</summary>
    public bool IsBroken(Field field) => KindOf(field) == FieldKind.Missing && TextOf(field) is ['#', ..];

    /// <summary>A number's value, or a letter's place in the alphabet from A = 10.</summary>
    public int ValueOf(Field field) => field.IsText ? _texts[field.TextIndex].Value : field.Number;

    public string TextOf(Field field) => field.IsText ? _texts[field.TextIndex].Text : field.Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The first spelling of a word in any case. Words that differ only so are a mistake to report, not strangers to skip.</summary>
    public Field WithoutCase(Field field) => KindOf(field) == FieldKind.Word ? _firstSpellings[TextOf(field)] : field;

    /// <summary>As 1, 2, 3 or A, B, C do.</summary>
    public bool CountsUp(IEnumerable<Field> fields)
    {
        bool Follows((Field Before, Field After) pair) =>
            KindOf(pair.After) == KindOf(pair.Before) && ValueOf(pair.After) == ValueOf(pair.Before) + 1L;
        return fields.Skip(1).Any() && IsValue(fields.First()) && fields.Neighbours().All(Follows);
    }

    private Field ParseText(ReadOnlySpan<char> text)
    {
        if (_fields.TryGetValue(text, out Field known))
        {
            return known;
        }

        if (FieldText.UnwrapAll(text) is var bare && bare.Length < text.Length)
        {
            Field inner = Parse(bare);
            return inner.IsText ? _fields[text] = inner : inner;
        }

        if (Normalisation.MayChange(text) && Normalisation.Compose(text.ToString()) is var composed && !text.SequenceEqual(composed))
        {
            return _fields[text] = Parse(composed);
        }

        // Digits with leading zeros keep their text, since they may turn out to be a run of cells.
        int? number = FieldText.ParseInteger(text);
        bool mayBeARun = text[0] == '0' && !text.ContainsAnyExceptInRange('0', '9') && Count < ReadLimits.Names / 2;
        return number >= Field.LeastNumber && !mayBeARun ? Field.OfNumber(number.Value) : Add(text.ToString(), number);
    }

    private Field Add(string text, int? number)
    {
        if (Count > ReadLimits.Names)
        {
            throw new BadInputException($"The input has more than {Prose.Grouped(ReadLimits.Names)} different texts.");
        }

        _texts.Add(text switch
        {
            _ when number is not null => (text, FieldKind.Number, number.Value),
            [var letter] when char.IsAsciiLetter(letter) => (text, FieldKind.Letter, char.ToUpperInvariant(letter) - 'A' + ValueOfA),
            _ => (text, FieldText.MarksAGap(text) ? FieldKind.Missing : FieldKind.Word, 0),
        });
        HasJoinedNames |= JoinedName.Parse(text) is not null;
        _firstSpellings.TryAdd(text, Field.OfText(Count - 1));
        return _fields[text] = Field.OfText(Count - 1);
    }
}
