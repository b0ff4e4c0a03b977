using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;

namespace SquaresCodegen.Tool.Reading.Sniffing.Guesses;

/// <summary>What a sniffer makes of a sheet: a <see cref="Choice"/> or a <see cref="Doubt"/>. It gives null for one that is not its own.</summary>
internal abstract record Guess;

internal sealed record Choice(Selection Selection) : Guess;

/// <summary>More than one reading fits. Each way is the options that would pick one.</summary>
internal sealed record Doubt(Unclear About, int Line, params ReadOptions[] Ways) : Guess
{
    /// <summary>Each way is read before it is offered, and no one reads a longer list of offers.</summary>
    public const int MostWays = 8;

    /// <summary>The column or the shape that the doubt is about.</summary>
    public string? Subject { get; init; }
}

/// <summary><see cref="AskRule"/> has the words for each.</summary>
internal enum Unclear
{
    FirstRow,
    FirstColumn,
    FirstRowAndColumn,
    OneColumn,
    ColumnsOfCells,
    ColumnOfOrders,
    ColumnOfSquares,
    ColumnOfSymbols,
    RowOrSquare,
    RowOrCell,
    ListOfTrials,
    NoSquare,
    SideBySide,
}
