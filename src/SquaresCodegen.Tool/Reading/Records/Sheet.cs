using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>The input, cut into fields that keep their places, with all that stood beside them.</summary>
internal sealed record Sheet(Vocabulary Vocabulary)
{
    private const int MostFieldsWithPlaces = 1 << 16;

    private readonly List<Field> _fields = [];
    private readonly List<int> _characters = [];
    private int _fieldsRead;

    public List<Record> Records { get; init; } = [];

    /// <summary>The text that markup sets off from the records, such as the prose round a code block. The audit looks at it.</summary>
    public List<TextLine> Margin { get; init; } = [];

    /// <summary>In JSON and code, all that stands in brackets. The records are then chosen from it.</summary>
    public ListNode? Lists { get; set; }

    /// <summary>The lists other than the one that the records are from. The audit looks at them too.</summary>
    public List<Frame> OtherLists { get; init; } = [];

    /// <summary>What messages call the list that the records are from.</summary>
    public string? ListName { get; init; }

    public Notes Notes { get; init; } = new();

    /// <summary>Whether each field keeps its column even when those before it are empty, which blanks cannot do.</summary>
    public bool IsDelimited { get; set; }

    /// <summary>Whether brackets marked out the records, so that none of them is a title.</summary>
    public bool IsListed { get; init; }

    /// <summary>Whether runs such as 123 were cut into a field to each character.</summary>
    public bool IsUnpacked { get; init; }

    public bool IsInAWorkbook { get; init; }

    /// <summary>Whether the lists stand under the key "cells", as <c>show</c> writes them.</summary>
    public bool HasOnlyCells { get; init; }

    /// <summary>The lines that are like <c>|---|---|</c>.</summary>
    public List<int> MarkdownRules { get; } = [];

    /// <summary>What the user calls a record's place.</summary>
    public string LineNoun => Notes.LineNoun;

    /// <summary>Only small inputs keep the character at which each field starts.</summary>
    public bool KeepsPlaces => _fieldsRead < MostFieldsWithPlaces;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int line, ReadOnlySpan<char> text, ReadOnlySpan<Piece> pieces)
    {
        CollectionsMarshal.SetCount(_fields, pieces.Length);
        Span<Field> fields = CollectionsMarshal.AsSpan(_fields);
        for (int index = 0; index < pieces.Length; index++)
        {
            fields[index] = Vocabulary.Parse(pieces[index].Of(text));
        }

        _characters.Clear();
        for (int index = 0; KeepsPlaces && index <= pieces.Length; index++)
        {
            _characters.Add(1 + (index < pieces.Length ? pieces[index].Start : text.Length));
        }

        if (Counted(new Record(line, fields, CollectionsMarshal.AsSpan(_characters))) is { Count: > 0 } record)
        {
            Records.Add(
                record.Count <= ReadLimits.FieldsInALine && Records.Count < ReadLimits.Lines ? record : throw ReadLimits.TooLarge(line));
        }
    }

    /// <summary>Counts the record towards the limit.</summary>
    public Record Counted(Record record) =>
        (_fieldsRead += record.Count) <= ReadLimits.Fields ? record : throw ReadLimits.TooLarge(record.Line);

    /// <summary>The same input, cut into other records.</summary>
    public Sheet With(IEnumerable<Record> records, string? note = null) => this with { Records = [.. records], Notes = Notes.With(note) };

    /// <summary>A spreadsheet's error, or a formula without a value.</summary>
    public bool IsBroken(Field field) => Vocabulary.KindOf(field) == FieldKind.Missing && Vocabulary.TextOf(field) is ['#', ..];

    public string Quote(Field field) => $"'{FieldText.Harmless(Vocabulary.TextOf(field), 20)}'";

    public string At(int line, string cause) => $"{LineNoun} {line}: {cause}";

    public Misfit MisfitAt(int line, string cause) => new(At(line, cause));

    /// <summary>A column is a field's place in its record, as in a spreadsheet.</summary>
    public Misfit MisfitAt(Record record, int index, string cause)
    {
        // A row that is too short may end in the cell that is to blame.
        int culprit = Math.Min(index, record.Count - 1);
        if (IsInAWorkbook && IsBroken(record[culprit]))
        {
            return new Misfit(CellAddress.Explain(record.Line, culprit, Vocabulary.TextOf(record[culprit])));
        }

        string character = record.KnowsCharacters ? $" (character {record.CharacterOf(index)})" : "";
        return new Misfit($"{LineNoun} {record.Line}, column {index + 1}{character}: {cause}");
    }
}

/// <summary>A line of the input as it was written. It is prose if it stands outside the markup that holds the table.</summary>
internal readonly record struct TextLine(int Line, string Text, bool IsProse);
