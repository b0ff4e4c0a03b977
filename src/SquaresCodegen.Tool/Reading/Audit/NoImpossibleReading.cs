using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>
/// No impossible reading remains. Sixteen lines of sixteen digits may be one square or sixteen. But four symbols make no sudoku of
/// order 16, so that reading is no reason to ask. This is the one rule of the audit that lets a table through.
/// </summary>
internal static class NoImpossibleReading
{
    /// <summary>Where a row needs all its symbols once, and there are at most half as many. A table that lacks fewer is just false.</summary>
    public static bool RulesOut(Attempt reading, ReadOptions options)
    {
        if (!options.AsksAboutSymbols || reading.Answer is not Table table)
        {
            return false;
        }

        int symbols = table.Grid.Cells.CountDistinct();

        // People do give each condition twice, as in A B B A. Then they must hear that the property does not hold.
        return options.AsksAboutOrders ? 2 * symbols < table.Grid.Order : 2 * symbols <= table.Grid.Order;
    }
}
