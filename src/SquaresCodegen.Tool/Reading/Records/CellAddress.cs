using System.Globalization;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>A workbook's names for its cells, such as B5, and what is said of those that hold no value.</summary>
internal static class CellAddress
{
    /// <summary>Stands in for such a formula. It is spelt like a spreadsheet's errors, and so is a gap too.</summary>
    public const string NeverCalculated = "#UNCALCULATED!";

    /// <param name="row">Counted from 1.</param>
    /// <param name="column">Counted from 0.</param>
    public static string Of(int row, int column) => $"{LettersOf(column)}{row}";

    /// <summary>Counted from 0. Null where there is no address.</summary>
    public static int? ColumnOf(string? address)
    {
        int column = 0;
        for (int index = 0; index < address?.Length && char.IsAsciiLetter(address[index]); index++)
        {
            column = checked((26 * column) + char.ToUpperInvariant(address[index]) - 'A' + 1);
        }

        return column > 0 ? column - 1 : null;
    }

    /// <summary>Counted from 1. Null where there is no address.</summary>
    public static int? RowOf(string address)
    {
        string digits = string.Concat(address.SkipWhile(char.IsAsciiLetter));
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int row) && row > 0 ? row : null;
    }

    public static string Explain(int row, int column, string text) => text == NeverCalculated
        ? $"{Of(row, column)} holds a formula that was never calculated. Open the workbook in a spreadsheet program, "
            + "recalculate it (in LibreOffice, with Ctrl+Shift+F9) and save it."
        : $"{Of(row, column)} holds the error {FieldText.Harmless(text, 20)}. Mend its formula, or type in the value.";

    /// <param name="column">Counted from 0.</param>
    public static string LettersOf(int column) => column < 0 ? "" : LettersOf((column / 26) - 1) + (char)('A' + (column % 26));
}
