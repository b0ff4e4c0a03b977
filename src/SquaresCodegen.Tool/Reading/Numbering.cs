using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading;

/// <summary>Turns a frame's cells into integers: numbers stay, letters are counted, and names are numbered as they come.</summary>
internal sealed class Numbering
{
    private readonly Frame _frame;
    private readonly Vocabulary _vocabulary;
    private readonly int[] _cells;

    // How often each text occurs, by its index, and the offset of its first cell.
    private readonly (int Count, int First)[] _uses;
    private readonly Field[] _texts;

    private Numbering(Frame frame)
    {
        (_frame, _vocabulary) = (frame, frame.Sheet.Vocabulary);
        _cells = GC.AllocateUninitializedArray<int>(frame.Rows * frame.Order);
        _uses = new (int, int)[_vocabulary.Count];
        for (int row = 0; row < frame.Rows; row++)
        {
            CopyRow(row);
        }

        _texts = [.. Enumerable.Range(0, _uses.Length)
            .Where(text => _uses[text].Count > 0)
            .OrderBy(text => _uses[text].First)
            .Select(Field.OfText)];
    }

    public static Table Number(Frame frame, ReadOptions options)
    {
        if (!ReadLimits.Allow(frame.Rows, frame.Order))
        {
            throw ReadLimits.TooLarge(frame.Records[0].Line);
        }

        var numbering = new Numbering(frame);
        (Func<long, string> spell, string[]? names) = numbering.GiveValues();
        Notation notation = Places.Of(frame, Notation.Plain with { Value = spell }, options);
        return new Table(new Grid(numbering._cells, frame.Order), notation, [.. frame.Sheet.Notes.Sentences])
        {
            Names = names,
            HasParticipants = frame.LabelColumn is { } column && ColumnNames.IsPerson(frame.Header[column]),
            LineOf = row => frame.Records[row].Line,
            LineNoun = frame.Sheet.LineNoun,
            HeadingOf = column => frame.Header[frame.Columns[column]] is { Length: > 0 } heading
                ? FieldText.Harmless(heading, FieldText.LongestName)
                : $"{column + 1}",
        };
    }

    public static Func<long, string> Speller(string[] names) =>
        value => value >= 0 && value < names.Length ? FieldText.Quoted(names[value]) : "a new name";

    private void CopyRow(int row)
    {
        Record record = _frame.Records[row];
        Span<int> codes = _cells.AsSpan(row * _frame.Order, _frame.Order);
        record.CopyTo(codes, _frame.Columns);
        for (int column = 0; column < codes.Length && (!record.HasOnlyNaturalNumbers || record.Count <= _frame.Columns[^1]); column++)
        {
            var field = new Field(codes[column]);
            if (!field.IsText)
            {
                codes[column] = field.Number;
            }
            else if (_uses[field.TextIndex].Count++ == 0)
            {
                _uses[field.TextIndex].First = (row * _frame.Order) + column;
            }
        }
    }

    private (Func<long, string> Spell, string[]? Names) GiveValues()
    {
        RefuseGaps();
        RefuseCaseTwins();
        Field[] words = OfKind(FieldKind.Word);
        Field[] letters = OfKind(FieldKind.Letter);
        bool isMixed = CountOf(letters) < _cells.Length;
        BadInputException? oddity = words.Length > 0 ? StrayWord(words) : letters.Length > 0 && isMixed ? OddMixture(letters) : null;
        if (oddity is null)
        {
            return (NumberValues(letters, valueOfA: isMixed ? 10 : 1), null);
        }

        return AreNames(words, letters) ? NumberNames() : throw oddity;
    }

    /// <summary>A condition is in most rows, while a typo is in one.</summary>
    private bool AreNames(Field[] words, Field[] letters)
    {
        int others = _cells.Length - CountOf(words) - CountOf(letters);
        bool Recurs(int cells) => cells > 1 && 2 * cells >= _frame.Rows;
        bool lettersAndNumbersRecur = Recurs(CountOf(letters))
            && Recurs(others)
            && Array.TrueForAll(letters, letter => _uses[letter.TextIndex].Count > 1);
        bool areOddNumbers = words.Length > 0
            && words.All(word => _uses[word.TextIndex].Count == 1 && FieldText.LooksLikeNumber(_vocabulary.TextOf(word)));
        return _frame.Rows == 1 || (words.Length > 0 ? Recurs(CountOf(words)) && !areOddNumbers : lettersAndNumbersRecur);
    }

    private void RefuseGaps()
    {
        foreach (Field text in _texts)
        {
            if (_vocabulary.IsGap(text))
            {
                string cause = text == Field.Empty
                    ? "this cell is empty."
                    : $"this cell is not filled in: it holds {_frame.Sheet.Quote(text)}.";
                throw ErrorAt(_uses[text.TextIndex].First, cause);
            }

            if (_vocabulary.TextOf(text).Contains('\uFFFD', StringComparison.Ordinal))
            {
                throw ErrorAt(
                    _uses[text.TextIndex].First,
                    $"{_frame.Sheet.Quote(text)} is not in the encoding of the lines above it. Save the file as UTF-8.");
            }
        }
    }

    private void RefuseCaseTwins()
    {
        IEnumerable<Field>? twins =
            _texts.GroupBy(_vocabulary.TextOf, StringComparer.OrdinalIgnoreCase).FirstOrDefault(alike => alike.Skip(1).Any());
        if (twins?.OrderByDescending(text => _uses[text.TextIndex].Count).ToArray() is [var usual, .., var odd])
        {
            string pair = $"{_frame.Sheet.Quote(odd)} and {_frame.Sheet.Quote(usual)}";
            throw ErrorAt(
                _uses[odd.TextIndex].First,
                $"{pair} differ only in case, and may or may not be one value. Spell them alike, or further apart.");
        }
    }

    private BadInputException StrayWord(Field[] words) =>
        ErrorAt(_uses[words[0].TextIndex].First, FieldText.LooksLikeNumber(_vocabulary.TextOf(words[0]))
            ? $"{_frame.Sheet.Quote(words[0])} is not a plain 32-bit integer. Write whole numbers, without thousands separators."
            : $"{_frame.Sheet.Quote(words[0])} is neither an integer nor a single letter, as the other cells are.");

    /// <summary>Letters go on from 9 only where the digits have run out. Anything else is a typo, such as O for 0.</summary>
    private BadInputException? OddMixture(Field[] letters)
    {
        Field last = letters.MaxBy(_vocabulary.ValueOf);
        int[] numbers =
        [
            .. Enumerable.Range(0, _cells.Length)
                .Where(offset => _vocabulary.KindOf(FieldAt(offset)) == FieldKind.Number)
                .DistinctBy(offset => _vocabulary.ValueOf(FieldAt(offset))),
        ];
        if (_vocabulary.ValueOf(last) <= numbers.Length + letters.Length
            && numbers.All(offset => _vocabulary.ValueOf(FieldAt(offset)) is >= 0 and <= 9))
        {
            return null;
        }

        (int odd, string what) = 2 * CountOf(letters) < _cells.Length
            ? (_uses[last.TextIndex].First, "letter among numbers")
            : (numbers[0], "number among letters");
        return ErrorAt(odd, $"{_frame.Sheet.Quote(FieldAt(odd))} is a {what}. The two mix only as in 8, 9, A, B.");
    }

    private Func<long, string> NumberValues(Field[] letters, int valueOfA)
    {
        int ValueOf(Field field) => _vocabulary.ValueOf(field) + (_vocabulary.KindOf(field) == FieldKind.Letter ? valueOfA - 10 : 0);
        for (int offset = 0; _texts.Length > 0 && offset < _cells.Length; offset++)
        {
            _cells[offset] = ValueOf(FieldAt(offset));
        }

        if (letters.Length > 0)
        {
            Field last = letters.MaxBy(ValueOf);
            string upTo = ValueOf(last) > valueOfA ? $" to {_vocabulary.TextOf(last).ToUpperInvariant()} = {ValueOf(last)}" : "";
            _frame.Sheet.Notes.Add($"Numbered the letters from A = {valueOfA}{upTo}.");
        }

        Dictionary<long, string> spellings = letters.ToDictionary(letter => (long)ValueOf(letter), _vocabulary.TextOf);
        return value => spellings.GetValueOrDefault(value) ?? Prose.Number(value);
    }

    private (Func<long, string>, string[]) NumberNames()
    {
        Dictionary<Field, int> numbers = [];
        for (int offset = 0; offset < _cells.Length; offset++)
        {
            _cells[offset] = numbers.TryAdd(FieldAt(offset), numbers.Count) ? numbers.Count - 1 : numbers[FieldAt(offset)];
        }

        string[] names = [.. numbers.Keys.Select(_vocabulary.TextOf)];
        return (Speller(names), names);
    }

    private Field[] OfKind(FieldKind kind) => Array.FindAll(_texts, text => _vocabulary.KindOf(text) == kind);

    private int CountOf(Field[] texts) => texts.Sum(text => _uses[text.TextIndex].Count);

    private Field FieldAt(int offset) => _frame[offset / _frame.Order, offset % _frame.Order];

    private BadInputException ErrorAt(int offset, string cause) => _frame.ErrorAt(offset / _frame.Order, offset % _frame.Order, cause);
}
