using SquaresCodegen.Tool.Reading.Contract;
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
    private SquareProperties? _asked;
    private bool? _tablePasses;

    /// <summary>The columns beside the table's own that hold other orders.</summary>
    public IEnumerable<int> Columns => _others.Where(IsBeside).SelectMany(other => other.Frame.Columns);

    /// <summary>Orders on lines of their own are a second table, which must answer any question that needs no sums.</summary>
    private SquareProperties Asked =>
        _asked ??= _others.Any(IsAboveOrBelow) ? options.Required & PropertyRules.OfAnySymbols : options.RequiredOfOrders;

    private bool TablePasses => _tablePasses ??= Passes(table);

    private string Property => Prose.List(PropertyRules.Split(Asked));

    /// <summary>Whether these readings are the other orders beside the first, so that nothing hangs on which comes first.</summary>
    public static bool RivalsAreAuditedAnyway(Attempt first, Attempt[] rivals, ReadOptions options)
    {
        if (options.RequiredOfOrders == SquareProperties.None || first.Answer is not Table table)
        {
            return false;
        }

        Selection[] others = [.. new OtherOrders(new Leftovers(first.Selection, options), table).Find()];
        bool IsAmongThem(Selection rival) => others.Any(other => other.Frame.Columns.SequenceEqual(rival.Frame.Columns));
        return rivals.All(rival => IsAFactorOfItsOwn(rival.Selection) && IsAmongThem(rival.Selection));
    }

    /// <summary>Null if all have the table's verdict.</summary>
    public Ambiguity? FindDisagreement()
    {
        if (Asked == SquareProperties.None)
        {
            return null;
        }

        return _others.Select(Compare).FirstOrDefault(ambiguity => ambiguity is not null);
    }

    /// <summary>For when there is no disagreement.</summary>
    public IEnumerable<string> Notes()
    {
        if (Asked == SquareProperties.None || _others.Length == 0)
        {
            return _others.Select(other => $"Skipped the further orders in {NameOf(other)}.");
        }

        string verdict = TablePasses ? $"are {Property} too" : $"are not {Property} either";
        return _others
            .Select(other => $"The orders in {NameOf(other)} {verdict}.")
            .Prepend($"Read the orders in {NameOf(leftovers.Selection)}.");
    }

    private Ambiguity? Compare(Selection other)
    {
        Answer answer = Attempt.Of(other, options).Answer;
        if (answer is Misfit misfit)
        {
            return Ask(other, $"{misfit.Message} That is among the further orders in {NameOf(other)}.");
        }

        if (Passes((Table)answer) == TablePasses)
        {
            return null;
        }

        (Selection passing, Selection failing) = TablePasses ? (leftovers.Selection, other) : (other, leftovers.Selection);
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

    private bool Passes(Table orders) => orders.Has(Asked, options);

    /// <summary>On the table's own lines.</summary>
    private bool IsBeside(Selection other) => ReferenceEquals(other.Frame.Records, leftovers.Frame.Records);

    /// <summary>On other lines of the table's sheet. Another list has a sheet of its own.</summary>
    private bool IsAboveOrBelow(Selection other) => ReferenceEquals(other.Frame.Sheet, leftovers.Sheet) && !IsBeside(other);

    /// <summary>Without headings of their own, two sets of columns may as well be the two halves of each order.</summary>
    private static bool IsAFactorOfItsOwn(Selection orders)
    {
        Frame frame = orders.Frame;
        bool HeadsEveryColumn(int[] family) => family.Length == frame.Order;
        return orders is not GridSelection || frame.Header.Families(frame.Columns).Any(HeadsEveryColumn);
    }

    private string NameOf(Selection orders)
    {
        Frame frame = orders.Frame;
        if (frame.Sheet is { IsListed: true, ListName: { } name } && frame.Order == frame.Width)
        {
            return name;
        }

        bool areToldApartByLines = orders == leftovers.Selection ? _others.All(IsAboveOrBelow) : IsAboveOrBelow(orders);
        return areToldApartByLines
            ? $"{frame.Sheet.LineNoun}s {frame.FirstLine} to {frame.Records[^1].Line}"
            : frame.Header.Describe(frame.Columns);
    }
}
