using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Every layout's last step. It turns cells into integers: numbers stay, letters are counted, and names are numbered as they come.</summary>
internal sealed class Numbering
{
    private readonly Frame _frame;
    private readonly Vocabulary _vocabulary;
    private readonly CellTexts _texts;
    private readonly int[] _cells;

    private Numbering(Frame frame)
    {
        (_frame, _vocabulary) = (frame, frame.Vocabulary);
        _cells = GC.AllocateUninitializedArray<int>(frame.Rows * frame.Order);
        _texts = new CellTexts(frame, _cells);
    }

    /// <param name="frame">The cells.</param>
    /// <param name="places">How the report is to name them.</param>
    /// <param name="note">What the layout has to say.</param>
    public static Answer Number(Frame frame, Places places, string? note = null)
    {
        if (!ReadLimits.Allow(frame.Rows, frame.Order))
        {
            return new Misfit(ReadLimits.ExplainTooLarge(frame.FirstLine));
        }

        var numbering = new Numbering(frame);
        var oddCells = new OddCells(numbering._texts, frame);
        if (oddCells.FindUnusable() is { } unusable)
        {
            return unusable;
        }

        if (oddCells.FindNoValue() is not { } noValue)
        {
            return numbering.AsValues(places).Noting(note);
        }

        return oddCells.AreNames() ? numbering.AsNames(places).Noting(note) : noValue;
    }

    public static Func<long, string> Speller(string[] names) =>
        value => value >= 0 && value < names.Length ? FieldText.Quoted(names[value]) : "a new name";

    /// <summary>Letters alone count from A = 1. Among digits they go on from 9.</summary>
    private Table AsValues(Places places)
    {
        Field[] letters = _texts.Letters;
        int valueOfA = _texts.CountOf(letters) < _cells.Length ? Vocabulary.ValueOfA : 1;
        int ValueOf(Field field) =>
            _vocabulary.ValueOf(field) + (_vocabulary.KindOf(field) == FieldKind.Letter ? valueOfA - Vocabulary.ValueOfA : 0);

        // Without texts, the numbers are in place already.
        for (int offset = 0; _texts.All.Length > 0 && offset < _cells.Length; offset++)
        {
            _cells[offset] = ValueOf(_texts.FieldAt(offset));
        }

        Dictionary<long, string> spellings = letters.ToDictionary(letter => (long)ValueOf(letter), _vocabulary.TextOf);
        Table table = MakeTable(places, value => spellings.GetValueOrDefault(value) ?? Prose.Number(value));
        return letters.Length == 0 ? table : table.Noting(NoteOnLetters(spellings, valueOfA));
    }

    private static string NoteOnLetters(Dictionary<long, string> spellings, int valueOfA)
    {
        long last = spellings.Keys.Max();
        string upTo = last > valueOfA ? $" to {spellings[last].ToUpperInvariant()} = {last}" : "";
        return $"Numbered the letters from A = {valueOfA}{upTo}.";
    }

    private Table AsNames(Places places)
    {
        Dictionary<Field, int> numbers = [];
        for (int offset = 0; offset < _cells.Length; offset++)
        {
            Field name = _texts.FieldAt(offset);
            numbers.TryAdd(name, numbers.Count);
            _cells[offset] = numbers[name];
        }

        string[] names = [.. numbers.Keys.Select(_vocabulary.TextOf)];
        static LevelPair? LevelsIn(string name) => Parted(name)?.AsLevels(FieldText.Quoted);
        LevelPair? LevelsOf(int value) => names.ElementAtOrDefault(value) is { } name ? LevelsIn(name) : null;
        bool hasTwoFactors = names.Any(name => Parted(name) is not null);
        var grid = new Grid(_cells, _frame.Order) { LevelsOf = hasTwoFactors ? LevelsOf : null };
        return MakeTable(places, Speller(names)) with { Grid = grid, Names = names };
    }

    private static JoinedName? Parted(string name) => TupleName.Parse(name) ?? JoinedName.Parse(name);

    private Table MakeTable(Places places, Func<long, string> spell)
    {
        Frame frame = _frame;
        Notation notation = places.Of(frame, Notation.Plain with { Value = spell });
        return new Table(new Grid(_cells, frame.Order), notation, [])
        {
            HasParticipants = places.LabelColumn is { } labels && ColumnNames.IsPerson(frame.Header[labels]),
            LineOf = row => frame.Records[row].Line,
            LineNoun = frame.Sheet.LineNoun,
            HeadingOf = column => HeadingOf(frame, column),
        };
    }

    private static string HeadingOf(Frame frame, int column)
    {
        string heading = frame.Header[frame.Columns[column]];
        return heading == "" ? $"{column + 1}" : FieldText.Harmless(heading, FieldText.LongestName);
    }
}
