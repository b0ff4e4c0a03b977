using System.Collections;
using SquaresCodegen.UserTables;
using SquaresCodegen.UserTables.Objects;

namespace SquaresCodegen;

public sealed partial class Square
{
    /// <summary>
    /// Checks a table of your own, as <c>[VerifySquare]</c> does, and returns it. Where the cells are written out in the
    /// call or in an untouched local, the build checks them too.
    /// </summary>
    /// <param name="table">
    /// Flat cells, rows or a stack of squares, in arrays, lists, dictionaries or other sequences. A row may be a string,
    /// and so may the table, with a row to a line. Any other object is one cell, so where a class holds each row, pass
    /// <c>rows.Select(row => row.Cells)</c>. Each sequence is enumerated once.
    /// </param>
    /// <param name="properties">What must hold.</param>
    /// <exception cref="ArgumentException">
    /// The table lacks a property, or is null, empty or ragged, or no property is named. The message is that of the build error.
    /// </exception>
    public static T Verify<T>(T table, SquareProperties properties)
        where T : IEnumerable
    {
        if (Defined(properties) == SquareProperties.None)
        {
            throw new ArgumentException("Name at least one of the SquareProperties, or nothing is checked.", nameof(properties));
        }

        if (table is null)
        {
            throw new ArgumentNullException(nameof(table), "The table is null. Fill it before it is checked.");
        }

        var check = new TableCheck(TableCheck.Nameless, properties, CancellationToken.None);
        return check.Run(ObjectEntry.OfTable(table), canWarn: false) is { } complaint
            ? throw new ArgumentException(complaint.Message, nameof(table))
            : table;
    }
}
