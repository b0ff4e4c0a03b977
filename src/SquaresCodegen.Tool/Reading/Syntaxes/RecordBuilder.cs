using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Gives a sheet a record for each line that a syntax has cut into fields.</summary>
internal sealed class RecordBuilder(Sheet sheet)
{
    private readonly FieldCount _fieldsRead = new();
    private readonly List<Field> _fields = [];
    private readonly List<int> _characters = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int line, ReadOnlySpan<char> text, ReadOnlySpan<Piece> pieces)
    {
        if (pieces.Length > ReadLimits.FieldsInALine)
        {
            throw ReadLimits.TooWide(line);
        }

        var record = new Record(line, Parse(text, pieces), _fieldsRead.KeepsPlaces ? CharactersOf(text, pieces) : []);
        _fieldsRead.Add(record);
        if (record.Count > 0)
        {
            sheet.Records.Add(sheet.Records.Count < ReadLimits.Lines ? record : throw ReadLimits.TooLarge(line));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Field> Parse(ReadOnlySpan<char> text, ReadOnlySpan<Piece> pieces)
    {
        Vocabulary vocabulary = sheet.Vocabulary;
        CollectionsMarshal.SetCount(_fields, pieces.Length);
        Span<Field> fields = CollectionsMarshal.AsSpan(_fields);
        for (int index = 0; index < pieces.Length; index++)
        {
            fields[index] = vocabulary.Parse(pieces[index].Of(text));
        }

        return fields;
    }

    /// <summary>Where each field starts and the last one ends, from 1.</summary>
    private Span<int> CharactersOf(ReadOnlySpan<char> text, ReadOnlySpan<Piece> pieces)
    {
        _characters.Clear();
        foreach (Piece piece in pieces)
        {
            _characters.Add(piece.Start + 1);
        }

        _characters.Add(text.Length + 1);
        return CollectionsMarshal.AsSpan(_characters);
    }
}
