using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>Asks the verifier about a table that has been read, and finds the cell at fault.</summary>
internal sealed class PropertyCheck(string name, UserTable table, SquareProperties required, CancellationToken cancellation)
{
    private readonly CellLabels _labels = new(table);

    /// <summary>All that the user asked for, where this is one square of a stack and is asked only some of it.</summary>
    public SquareProperties? WholeQuestion { get; init; }

    /// <summary>Those of the required properties that the table has. None, if it lacks the sums that one of them needs.</summary>
    public SquareProperties Holding() => CellScale.Fit(table, required, _labels) is var (grid, notation)
        ? new Verifier(grid, notation, cancellation).GetProperties(required)
        : None;

    /// <summary>Null when the table passes.</summary>
    public Complaint? Run()
    {
        Complaint? complaint = CellScale.Fit(table, required, _labels) is var (grid, notation)
            ? Check(grid, notation)
            : ExplainNoSums().And(Misreadings.OfTable(table));
        return complaint?.And(_labels.LegendFor(complaint.Message));
    }

    private Complaint? Check(Grid grid, Notation notation)
    {
        if (new Verifier(grid, notation, cancellation).FindViolation(required) is not { } violation)
        {
            return null;
        }

        Complaint complaint = new Complaint(Cause.MissingProperty, null, $"{name} is not {violation.Property}: {violation.Clause}.")
            .And(Advice.For(grid, notation, WholeQuestion ?? required, violation.Property));
        if (TypoFinder.Find(grid, required, cancellation) is { } typo)
        {
            return complaint.And(typo.Describe(grid, notation)) with { At = table[typo.Row, typo.Column] };
        }

        Complaint placed = FindMisspelling(grid) is { } slip
            ? complaint.And(slip.Ask(grid, notation)) with { At = table[slip.Row, slip.Column] }
            : Place(complaint, violation);
        return placed.And(Misreadings.OfTable(table));
    }

    private Complaint Place(Complaint complaint, SquareViolation violation) => violation switch
    {
        { Region: SquareRegion.Table } => complaint,
        { Region: SquareRegion.Row, Expected: not null } =>
            complaint with { At = table[violation.Row, 0], Through = table[violation.Row, table.Order - 1] },
        _ => complaint with { At = table[violation.Row, violation.Column] },
    };

    private Typo? FindMisspelling(Grid grid) => Array.TrueForAll(table.Cells, cell => cell.Value is string)
        ? Spelling.FindSlip(grid, [.. table.Symbols.Select(symbol => (string)symbol.Value!)])
        : null;

    private Complaint ExplainNoSums()
    {
        if (Array.Find(table.Cells, cell => cell.Integer is null) is { } symbol)
        {
            return new Complaint(Cause.NoSums, symbol, $"{name} {PropertyRules.ExplainNoSum(required, symbol.Spelling)}");
        }

        if (CellScale.FindSharedNumber(table.Symbols) is var (first, second))
        {
            string clash = $"{_labels.Of(first)} and {_labels.Of(second)} are of two types, and have one number";
            return new Complaint(Cause.NoSums, second, $"the sums of {name} cannot be checked: {clash}. Cast the cells to one type.");
        }

        return TooFarApart();
    }

    private Complaint TooFarApart()
    {
        Entry[] sorted = [.. table.Cells.OrderBy(cell => cell.Integer)];
        (Entry least, Entry median, Entry greatest) = (sorted[0], sorted[sorted.Length / 2], sorted[sorted.Length - 1]);
        Entry outlier = median.Integer - least.Integer > greatest.Integer - median.Integer ? least : greatest;
        string range = $"its values run from {least.Spelling} to {greatest.Spelling}";
        string question = $"Is {outlier.Spelling} mistyped?";
        return (required & (Natural | MostPerfect)) != None
            ? new(Cause.MissingProperty, outlier, $"{name} is not Natural: {range}, but it has {sorted.Length} cells.")
            : new(Cause.NoSums, outlier, $"the sums of {name} cannot be checked: {range}, 2^32 or more steps apart. {question}");
    }
}
