using SquaresCodegen.Verification;

namespace SquaresCodegen.UserTables;

/// <summary>What cannot be meant does not pass. One column has nearly any order property, and so shows nothing.</summary>
internal static class OneColumn
{
    public static Complaint? Find(string name, UserTable table, SquareProperties required)
    {
        if (!table.HasOneColumn)
        {
            return null;
        }

        Entry first = table.Cells[0];
        SquareProperties ofOrders = required & PropertyRules.OfOrders;
        SquareProperties lacking = PropertyRules.Split(ofOrders == SquareProperties.None ? required : ofOrders).First();
        if (TextRows.SeparatorOf(table.Cells) is { } separator)
        {
            string split = $"lines.Select(line => line.Split({TextPart.SpellShortest(separator)}))";
            return UnsplitLines(name, table, lacking).And($"Pass the lines as they are, or as {split}. If they are names, use an enum for them.");
        }

        if (ofOrders != SquareProperties.None && table.Symbols.Length == 1)
        {
            string only = table.Cells.Length == 1 ? "its only cell" : "its only value";
            string reason = $"{first.Spelling} was taken for {only}, and an order needs two values or more";
            return new Complaint(Cause.MissingProperty, first, $"{name} is not {lacking}: {reason}.").And(Misreadings.OfObject(first));
        }

        return null;
    }

    /// <summary>For lines that were split at a separator that they do not hold.</summary>
    public static Complaint UnsplitLines(string name, UserTable table, SquareProperties lacking)
    {
        Entry first = table.Cells[0];
        string reason = $"it has one column, since all of {first.Spelling} was taken for one cell";
        return new Complaint(Cause.MissingProperty, first, $"{name} is not {lacking}: {reason}.");
    }
}
