namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>A workbook's names for its cells, such as B5, and what is said of those that hold no value.</summary>
internal static class CellAddress
{
    /// <summary>Stands in for such a formula. It is spelt like a spreadsheet's errors, and so is a gap too.</summary>
    public const string NeverCalculated = "#UNCALCULATED!";

    /// <param name="row">Counted from 1.</param>
    /// <param name="column">Counted from 0.</param>
    public static string Of(int row, int column) => $"{Letters(column)}{row}";

    /// <summary>Counted from 0. Null where there is no address.</summary>
    public static int? ColumnOf(string? address) => string.IsNullOrEmpty(address)
        ? null
        : address.TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (column, letter) => checked((26 * column) + char.ToUpperInvariant(letter) - 'A' + 1)) - 1;

    public static string Explain(int row, int column, string text) => text == NeverCalculated
        ? $"{Of(row, column)} holds a formula that was never calculated. Open the workbook in a spreadsheet program, "
            + "recalculate it (in LibreOffice, with Ctrl+Shift+F9) and save it."
        : $"{Of(row, column)} holds the error {FieldText.Harmless(text, 20)}. Mend its formula, or type in the value.";

    private static string Letters(int column) => column < 0 ? "" : Letters((column / 26) - 1) + (char)('A' + (column % 26));
}
