using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>
/// No person is split: a column such as "rep" gives each person a row for each of its values. Those rows may not make up for one
/// another, as AB and BA would if everyone had them in that order. So the pass must hold at each value by itself.
/// </summary>
internal static class NoPersonIsSplit
{
    public static Misfit? Find(Selection selection, Table table, ReadOptions options)
    {
        if (selection is not LongSelection { SquareKey: { } key, Frame: var lines } longForm || !MaySplitPeople(longForm, key))
        {
            return null;
        }

        SquareProperties asked = options.RequiredOfOrders;
        if (asked == SquareProperties.None || !table.Has(asked, options))
        {
            return null;
        }

        bool Fails(IEnumerable<Record> part)
        {
            LongSelection partAlone = longForm with { Frame = lines with { Records = [.. part] } };
            bool passes = Attempt.Of(partAlone, options).Answer is Table rows && rows.Has(asked, options);
            return !passes;
        }

        return lines.Records.GroupBy(line => line[key]).FirstOrDefault(Fails)?.First() is { } first
            ? lines.Sheet.MisfitAt(first.Line, Explain(longForm, key, first[key], asked))
            : null;
    }

    /// <summary>The rows of a field book are no people. And each group or square has people of its own, though their numbers start again.</summary>
    private static bool MaySplitPeople(LongSelection longForm, int key)
    {
        Header header = longForm.Frame.Header;
        return !ColumnNames.IsRowOfAField(header[longForm.RowKey]) && !ColumnNames.IsGroup(header[key]);
    }

    private static string Explain(LongSelection longForm, int key, Field value, SquareProperties asked)
    {
        Frame lines = longForm.Frame;
        string people = lines.Header.Describe(longForm.RowKey);
        return $"column {lines.Header.Describe(key)} gives each {people} several orders, and those where it is {lines.Sheet.Quote(value)} "
            + $"are not {Prose.List(PropertyRules.Split(asked))} by themselves. If they are different people, give each an id of their own.";
    }
}
