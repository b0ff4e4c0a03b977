using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>How a message quotes a field of a sheet, and names its place.</summary>
internal static class SheetWording
{
    private const int LongestQuote = 20;

    public static string Quote(this Sheet sheet, Field field) => $"'{FieldText.Harmless(sheet.Vocabulary.TextOf(field), LongestQuote)}'";

    public static string At(this Sheet sheet, int line, string cause) => $"{sheet.LineNoun} {line}: {cause}";

    public static Misfit MisfitAt(this Sheet sheet, int line, string cause) => new(sheet.At(line, cause));

    /// <summary>A column is a field's place in its record, as in a spreadsheet.</summary>
    public static Misfit MisfitAt(this Sheet sheet, Record record, int index, string cause)
    {
        // A row that is too short may end in the cell that is to blame.
        int culprit = Math.Min(index, record.Count - 1);
        if (sheet.IsInAWorkbook && sheet.Vocabulary.IsBroken(record[culprit]))
        {
            return new Misfit(CellAddress.Explain(record.Line, culprit, sheet.Vocabulary.TextOf(record[culprit])));
        }

        string character = record.KnowsCharacters ? $" (character {record.CharacterOf(index)})" : "";
        return new Misfit($"{sheet.LineNoun} {record.Line}, column {index + 1}{character}: {cause}");
    }
}
