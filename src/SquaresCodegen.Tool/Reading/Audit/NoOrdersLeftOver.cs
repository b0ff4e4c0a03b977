using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>
/// No orders are left over: if orders were asked about, and other columns, lines or lists hold orders too, they are checked as
/// well. If all get the same verdict, the report names each. If not, it asks.
/// </summary>
internal sealed class NoOrdersLeftOver(Leftovers leftovers, Table table, ReadOptions options)
{
    private readonly Selection[] _others = [.. new OtherOrders(leftovers, table).Find()];
    private readonly SquareProperties _asked = options.RequiredOfOrders;

    /// <summary>The columns beside the table's own that hold other orders.</summary>
    public IEnumerable<int> Columns => _others.Where(IsBeside).SelectMany(other => other.Frame.Columns);

    /// <summary>Whether these readings are the other orders beside the first, so that nothing hangs on which comes first.</summary>
    public static bool WillCheck(Attempt first, Attempt[] rivals, ReadOptions options)
    {
        if (options.RequiredOfOrders == SquareProperties.None || first.Answer is not Table table)
        {
            return false;
        }

        Selection[] others = [.. new OtherOrders(new Leftovers(first.Selection, options), table).Find()];
        return rivals.All(rival => others.Any(other => AreTheSame(other, rival.Selection)));
    }

    /// <summary>Null if all have the table's verdict.</summary>
    public Ambiguity? FindDisagreement()
    {
        if (_asked == SquareProperties.None || _others.Length == 0)
        {
            return null;
        }

        bool tablePasses = Passes(table);
        return _others.Select(other => Compare(other, tablePasses)).FirstOrDefault(ambiguity => ambiguity is not null);
    }

    /// <summary>For when there is no disagreement.</summary>
    public IEnumerable<string> Notes()
    {
        if (_asked == SquareProperties.None || _others.Length == 0)
        {
            return _others.Select(other => $"Skipped the further orders in {NameOf(other)}.");
        }

        string verdict = Passes(table) ? $"are {Property} too" : $"are not {Property} either";
        return _others
            .Select(other => $"The orders in {NameOf(other)} {verdict}.")
            .Prepend($"Read the orders in {NameOf(leftovers.Selection)}.");
    }

    private string Property => Prose.List(PropertyRules.Split(_asked));

    private Ambiguity? Compare(Selection other, bool tablePasses)
    {
        Answer answer = Attempt.Of(other, options).Answer;
        if (answer is Misfit misfit)
        {
            return Ask(other, $"{misfit.Message} That is among the further orders in {NameOf(other)}.");
        }

        if (Passes((Table)answer) == tablePasses)
        {
            return null;
        }

        (Selection passing, Selection failing) = tablePasses ? (leftovers.Selection, other) : (other, leftovers.Selection);
        string cause = $"the orders in {NameOf(passing)} are {Property}, but those in {NameOf(failing)} are not.";
        return Ask(other, leftovers.Sheet.At(leftovers.Frame.FirstLine, cause));
    }

    /// <summary>Columns beside the table can be picked with an option.</summary>
    private Ambiguity Ask(Selection other, string cause)
    {
        IEnumerable<Selection> besideOneAnother = _others.Where(IsBeside).Prepend(leftovers.Selection);
        return IsBeside(other)
            ? new Ambiguity(cause, [.. besideOneAnother.Select(orders => orders.AddTo(options))])
            : new Ambiguity($"{cause} To check one of them, give its lines with --lines, or put it in a file of its own.", []);
    }

    private bool Passes(Table orders)
    {
        Grid grid = orders.Grid;
        bool Holds(Grid rows) => new Verifier(rows).GetProperties(_asked) == _asked;
        return options.OfEachSquare ? grid.Rows % grid.Order == 0 && grid.Unstack().All(Holds) : Holds(grid);
    }

    private bool IsBeside(Selection other) => ReferenceEquals(other.Frame.Records, leftovers.Frame.Records);

    private static bool AreTheSame(Selection one, Selection other) =>
        one.GetType() == other.GetType() && one.Frame.Columns.SequenceEqual(other.Frame.Columns) && one.Frame.Rows == other.Frame.Rows;

    private string NameOf(Selection orders)
    {
        Frame frame = orders.Frame;
        if (frame.Sheet is { IsListed: true, ListName: { } name } && frame.Order == frame.Width)
        {
            return name;
        }

        bool isAboveOrBelow = ReferenceEquals(frame.Sheet, leftovers.Sheet) && !IsBeside(orders);
        return isAboveOrBelow ? $"{frame.Sheet.LineNoun}s {frame.FirstLine} to {frame.Records[^1].Line}" : frame.Header.Describe(frame.Columns);
    }
}
