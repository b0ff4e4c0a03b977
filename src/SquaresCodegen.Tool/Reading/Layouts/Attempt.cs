using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>A selection, and what its layout made of it: a table, or a misfit. A layout takes every cell that it is given, or refuses.</summary>
internal sealed record Attempt(Selection Selection, Answer Answer)
{
    public static Attempt Of(Selection selection, ReadOptions options) => new(selection, selection switch
    {
        GridSelection grid => GridLayout.Read(grid, options),
        RunsSelection runs => RunsLayout.Read(runs, options),
        LinesSelection lines => LinesLayout.Read(lines),
        PairsSelection pairs => PairsLayout.Read(pairs, options),
        LongSelection longForm => LongLayout.Read(longForm, options),
        _ => throw new ArgumentOutOfRangeException(nameof(selection)),
    });
}
