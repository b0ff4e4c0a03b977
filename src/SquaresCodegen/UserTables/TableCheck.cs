using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>Verifies a user's table, for <c>[VerifySquare]</c> and <c>Square.Verify</c> alike.</summary>
internal sealed class TableCheck(string name, SquareProperties required, CancellationToken cancellation)
{
    /// <summary>How messages call a table that was passed as an argument.</summary>
    public const string Nameless = "the table";

    /// <summary>Null when the table passes. Only the build can warn of a second reading: a call would have to throw.</summary>
    public Complaint? Run(Entry whole, bool canWarn)
    {
        (UserTable? table, Complaint? unreadable) = new ShapeReader(name, required).Read(whole);
        if (table is null)
        {
            return unreadable;
        }

        return OneColumn.Find(name, table, required)
            ?? CheckProperties(table)
            ?? CheckColumnAsRows(table)
            ?? (canWarn ? CheckFlatAsRows(table) : null);
    }

    private Complaint? CheckProperties(UserTable table)
    {
        SquareProperties ofEach = PropertyRules.OfEachSquare(required, stacked: table.Squares.Length > 1);
        return CheckEachSquare(table.Squares, ofEach) ?? new PropertyCheck(name, table, required & ~ofEach, cancellation).Run();
    }

    private Complaint? CheckEachSquare((string Key, UserTable Square)[] squares, SquareProperties asked)
    {
        PropertyCheck CheckOf(int index, SquareProperties properties) =>
            new($"square {squares[index].Key} of {name}", squares[index].Square, properties, cancellation) { WholeQuestion = required };

        var stack = new StackCheck(squares.Length, (index, among) => CheckOf(index, among).Holding());
        return stack.FirstLacking(asked) is { } lacking ? CheckOf(lacking, asked).Run() : null;
    }

    private Complaint? CheckColumnAsRows(UserTable table)
    {
        if (!table.HasOneColumn || FindLacking(SecondReading.OfColumn(table.Cells)) is not { } lacking)
        {
            return null;
        }

        return OneColumn.UnsplitLines(name, table, lacking)
            .And("Split each line into its cells. If those are characters, pass lines.Select(line => line.ToCharArray()).");
    }

    private Complaint? CheckFlatAsRows(UserTable table)
    {
        // Whoever asks about factors means each tuple or joined name as one cell.
        bool mayBeRows = table.IsFlat && !PropertyRules.NeedFactors(required);
        if (!mayBeRows || FindLacking(SecondReading.OfItems(table.Cells)) is not { } lacking)
        {
            return null;
        }

        string asNames = $"{name} passes as {Prose.Shape(table.Rows.Length, table.Order)}, with all of {table.Cells[0].Spelling} as one cell";
        string asRows = $"with each item as a row, it is not {lacking}";
        return new Complaint(Cause.TwoReadings, null, $"{asNames}. But {asRows}. Write it as rows, with each row a list of its cells.");
    }

    /// <summary>The first required property that these rows lack. Null if they have all, or if there are no rows.</summary>
    private SquareProperties? FindLacking(IReadOnlyList<Entry>[]? rows)
    {
        if (rows is null)
        {
            return null;
        }

        bool areEquallyLong = rows.All(row => row.Count == rows[0].Count);
        bool areUsable = rows.All(row => ReadResult.IndexOfUnusable(row) is null);
        UserTable? table = areEquallyLong && areUsable ? UserTable.Of(rows) : null;

        bool Lacks(SquareProperties property) => table is null || new PropertyCheck(name, table, property, cancellation).Holding() == None;
        return PropertyRules.Split(required).Where(Lacks).Cast<SquareProperties?>().FirstOrDefault();
    }
}
