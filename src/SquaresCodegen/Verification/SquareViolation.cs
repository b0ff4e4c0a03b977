using SquaresCodegen.Verification;

namespace SquaresCodegen;

/// <summary>The witness that a square lacks a property: where it fails, and with which values.</summary>
public sealed class SquareViolation
{
    private readonly Fault _fault;

    internal SquareViolation(SquareProperties property, Fault fault)
    {
        Property = property;
        _fault = fault;
    }

    /// <summary>The one property, of those asked for, that this is a witness against.</summary>
    public SquareProperties Property { get; }

    /// <summary>The kind of part that fails.</summary>
    public SquareRegion Region => _fault.Region;

    /// <summary>The 0-based row of the offending cell or, for a wrong sum, of the first cell summed.</summary>
    public int Row => _fault.Row;

    /// <summary>The 0-based column of the offending cell or, for a wrong sum, of the first cell summed.</summary>
    public int Column => _fault.Column;

    /// <summary>The offending value, sum or count.</summary>
    public long Actual => _fault.Actual;

    /// <summary>What <see cref="Actual"/> should have been, or null where no single number is right.</summary>
    public long? Expected => _fault.Expected;

    /// <summary>The fault in one sentence. Cells are named as (row, column), counting from 0.</summary>
    public string Message => _fault.Sentence;

    internal string Clause => _fault.Clause;

    /// <summary>The property and the fault in one sentence.</summary>
    public override string ToString() => $"Not {Property}: {Clause}.";
}
