namespace SquaresCodegen.Verification;

/// <summary>Decides a table's properties from its cells alone, running each check at most once.</summary>
internal sealed class Verifier(Grid grid, Notation? notation = null, CancellationToken cancellation = default)
{
    private readonly Subject _subject = new(grid, notation ?? Notation.Plain, cancellation);
    private readonly Dictionary<SquareProperties, Fault?> _faults = [];

    public SquareProperties GetProperties() =>
        PropertyRules.All.Where(rule => FindFault(rule) is null).Aggregate(SquareProperties.None, (all, rule) => all | rule.Property);

    public SquareViolation? FindViolation(SquareProperties properties)
    {
        foreach (PropertyRule rule in PropertyRules.For(properties))
        {
            if (FindFault(rule) is { } fault)
            {
                return new SquareViolation(rule.Property, fault);
            }
        }

        return null;
    }

    private Fault? FindFault(PropertyRule rule)
    {
        Grid table = _subject.Grid;
        if (!table.IsSquare && rule.Property != SquareProperties.Balanced)
        {
            return Fault.OfShape(table, $"{table.Rows} rows of {table.Order} cells are not a square");
        }

        if (!_faults.TryGetValue(rule.Property, out Fault? fault))
        {
            fault = PropertyRules.For(rule.Parts).Select(FindFault).FirstOrDefault(each => each is not null) ?? rule.OwnCheck(_subject);
            _faults.Add(rule.Property, fault);
        }

        return fault;
    }
}
