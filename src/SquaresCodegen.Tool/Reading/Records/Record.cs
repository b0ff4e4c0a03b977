using System.Runtime.CompilerServices;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>The fields of one line, list or sheet row, without empty ones at the end.</summary>
internal sealed class Record
{
    private readonly short[]? _narrow;
    private readonly Field[]? _wide;
    private readonly int[] _characters;

    /// <param name="line">Counted from 1.</param>
    /// <param name="fields">They are copied.</param>
    /// <param name="characters">Where each field starts in its line and where the last one ends, from 1. Large inputs keep none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Record(int line, ReadOnlySpan<Field> fields, ReadOnlySpan<int> characters = default)
    {
        fields = fields.TrimEnd(Field.Empty);
        (Line, Count) = (line, fields.Length);
        _characters = characters.ToArray();
        short[] narrow = new short[fields.Length];
        int signs = 0;
        int lostBits = 0;
        for (int index = 0; index < fields.Length; index++)
        {
            int code = fields[index].Code;
            narrow[index] = (short)code;
            signs |= code;
            lostBits |= code ^ (short)code;
        }

        HasOnlyNaturalNumbers = signs >= 0;
        (_narrow, _wide) = lostBits == 0 ? (narrow, default(Field[])) : (null, fields.ToArray());
    }

    public int Line { get; }

    public int Count { get; }

    /// <summary>Then each field's code is its value, and there is nothing to look up.</summary>
    public bool HasOnlyNaturalNumbers { get; }

    public bool KnowsCharacters => _characters.Length > 0;

    public IEnumerable<Field> Fields => Enumerable.Range(0, Count).Select(index => this[index]);

    /// <summary>Empty outside the record.</summary>
    public Field this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index >= (uint)Count ? Field.Empty
            : _narrow is null ? _wide![index]
            : new Field(_narrow[index]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Span<int> codes, ReadOnlySpan<int> columns)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            codes[index] = this[columns[index]].Code;
        }
    }

    /// <summary>The commonest length. In a tie, it is the one that would make a square.</summary>
    public static int UsualWidth(IReadOnlyCollection<Record> records) =>
        records.CountBy(record => record.Count).MaxBy(each => (each.Value, each.Key == records.Count, each.Key)).Key;

    public bool HasSomethingIn(IEnumerable<int> columns) => columns.Any(column => this[column] != Field.Empty);

    /// <summary>0 where it is not known.</summary>
    public int CharacterOf(int index) => KnowsCharacters ? _characters[Math.Min(index, _characters.Length - 1)] : 0;
}
