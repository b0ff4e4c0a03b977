namespace SquaresCodegen.Verification;

/// <summary>Decides a table's properties from its cells alone, running each check at most once.</summary>
internal sealed class Verifier(Grid grid, Notation? notation = null, CancellationToken cancellation = default)
{
    private readonly Subject _subject = new(grid, notation ?? Notation.Plain, cancellation);
    private readonly Dictionary<SquareProperties, Fault?> _faults = [];
    private SquareProperties _decided;
    private SquareProperties _holding;

    /// <summary>A faster way to find which of some properties hold, given some that do. The generator has none.</summary>
    public Func<Grid, SquareProperties, SquareProperties, SquareProperties>? Shortcut { get; init; }
#if !GENERATOR
        = grid.IsSquare ? Fast.FastChecks.Holding : null;
#endif

    public SquareProperties GetProperties(SquareProperties among = PropertyRules.Listed)
    {
        Decide(among);
        return PropertyRules.For(among).Where(Holds).Aggregate(SquareProperties.None, (all, rule) => all | rule.Property);
    }

    public SquareViolation? FindViolation(SquareProperties properties) =>
        FirstFailing(properties) is { } rule ? new SquareViolation(rule.Property, Witness(rule)) : null;

    public Fault? FindFault(SquareProperties properties) => FirstFailing(properties) is { } rule ? Witness(rule) : null;

    private PropertyRule? FirstFailing(SquareProperties properties)
    {
        Decide(properties);
        return PropertyRules.For(properties).FirstOrDefault(rule => !Holds(rule));
    }

    /// <summary>The fast checks share their passes over the cells, so they are asked for all at once.</summary>
    private void Decide(SquareProperties properties)
    {
        if (Shortcut is not null && !_decided.HasFlag(properties))
        {
            _holding = Shortcut(_subject.Grid, properties & ~_decided, _holding);
            _decided |= PropertyRules.WithParts(properties);
        }
    }

    /// <summary>The shortcut sees only the cells, and not the levels that they stand for.</summary>
    private bool Holds(PropertyRule rule) => Shortcut is null || PropertyRules.NeedFactors(rule.Property)
        ? FirstFailing(rule.Parts) is null && OwnFault(rule) is null
        : _holding.HasFlag(rule.Property);

    private Fault Witness(PropertyRule failing) => FirstFailing(failing.Parts) is { } part
        ? Witness(part)
        : OwnFault(failing) ?? throw new InvalidOperationException($"The fast and plain checks disagree on {failing.Property}.");

    private Fault? OwnFault(PropertyRule rule)
    {
        if (!_faults.TryGetValue(rule.Property, out Fault? fault))
        {
            Grid table = _subject.Grid;
            fault = table.IsSquare || PropertyRules.OfAnyShape.HasFlag(rule.Property)
                ? rule.OwnCheck(_subject)
                : Fault.OfShape(table, $"{table.Shape} are not a square");
            _faults.Add(rule.Property, fault);
        }

        return fault;
    }
}
