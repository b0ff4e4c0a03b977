using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>Verifies a user's table, for <c>[VerifySquare]</c> and <c>Square.Verify</c> alike, and finds the cell at fault.</summary>
internal sealed class TableCheck(string name, UserTable table, SquareProperties required, CancellationToken cancellation)
{
    /// <summary>How messages call a table that was passed as an argument.</summary>
    public const string Nameless = "the table";

    /// <summary>Null when the table passes. In a stack, what only a square can have is asked of each square.</summary>
    public static Complaint? Run(string name, Entry whole, SquareProperties required, CancellationToken cancellation)
    {
        (UserTable? table, Complaint? unreadable) = new ShapeReader(name, required).Read(whole);
        if (table is null)
        {
            return unreadable;
        }

        SquareProperties ofEach = table.Squares.Length > 1 ? required & ~PropertyRules.OfAnyShape : None;
        return (ofEach == None ? [] : table.Squares)
            .Select(each => new TableCheck($"square {each.Key} of {name}", each.Square, ofEach, cancellation))
            .Append(new TableCheck(name, table, required & ~ofEach, cancellation))
            .Select(check => check.Run())
            .FirstOrDefault(complaint => complaint is not null);
    }

    private Complaint? Run()
    {
        if (CellScale.Fit(table, required) is not var (grid, notation))
        {
            return Array.Find(table.Cells, cell => cell.Integer is null) is { } symbol
                ? new Complaint(Cause.NoSums, symbol, $"{name} {PropertyRules.ExplainNoSum(required, symbol.Spelling)}")
                : TooFarApart();
        }

        return new Verifier(grid, notation, cancellation).FindViolation(required) is { } violation ? Explain(violation, grid, notation) : null;
    }

    private Complaint Explain(SquareViolation violation, Grid grid, Notation notation)
    {
        string? advice = Advice.For(grid, notation, violation.Property);
        Complaint At(Entry? culprit, string? hint = null) => new(
            Cause.MissingProperty,
            culprit,
            string.Join(" ", new[] { $"{name} is not {violation.Property}: {violation.Clause}.", advice, hint }.OfType<string>()));

        if (TypoFinder.Find(grid, required, cancellation) is { } typo)
        {
            return At(table[typo.Row, typo.Column], typo.Describe(grid, notation));
        }

        if (FindMisspelling(grid) is { } slip)
        {
            return At(table[slip.Row, slip.Column], slip.Ask(grid, notation));
        }

        return violation switch
        {
            { Region: SquareRegion.Table } => At(null),
            { Region: SquareRegion.Row, Expected: not null } => At(table[violation.Row, 0]) with { Through = table[violation.Row, table.Order - 1] },
            _ => At(table[violation.Row, violation.Column]),
        };
    }

    private Typo? FindMisspelling(Grid grid) => Array.TrueForAll(table.Cells, cell => cell.Value is string)
        ? Spelling.FindSlip(grid, [.. table.Symbols.Select(symbol => (string)symbol.Value!)])
        : null;

    private Complaint TooFarApart()
    {
        Entry[] sorted = [.. table.Cells.OrderBy(cell => cell.Integer)];
        (Entry least, Entry median, Entry greatest) = (sorted[0], sorted[sorted.Length / 2], sorted[sorted.Length - 1]);
        Entry outlier = median.Integer - least.Integer > greatest.Integer - median.Integer ? least : greatest;
        string range = $"its values run from {least.Spelling} to {greatest.Spelling}";
        return (required & (Natural | MostPerfect)) != None
            ? new(Cause.MissingProperty, outlier, $"{name} is not Natural: {range}, but it has {sorted.Length} cells.")
            : new(Cause.NoSums, outlier, $"the sums of {name} cannot be checked: {range}, more than 2^32 steps apart. Is {outlier.Spelling} mistyped?");
    }
}
