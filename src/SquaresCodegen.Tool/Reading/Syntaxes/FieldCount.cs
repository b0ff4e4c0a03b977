using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>How many fields an input has had so far. It refuses one that has too many.</summary>
internal sealed class FieldCount
{
    private const int MostWithPlaces = 1 << 16;

    private int _count;

    /// <summary>Only small inputs keep the character at which each field starts.</summary>
    public bool KeepsPlaces => _count < MostWithPlaces;

    public void Add(Record record)
    {
        _count += record.Count;
        if (_count > ReadLimits.Fields)
        {
            throw ReadLimits.TooLarge(record.Line);
        }
    }
}
