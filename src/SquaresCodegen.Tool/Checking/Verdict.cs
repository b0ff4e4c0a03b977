using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Checking;

/// <summary>What is true of a table. Each answer is worked out when a report first asks for it.</summary>
internal sealed class Verdict
{
    // These two keep the time in step with the number of cells.
    private const int MostSquaresToPairUnasked = 16;
    private const int MostCellsToSearchForATypo = 1 << 20;

    private readonly Verifier _verifier;
    private readonly Lazy<Design?> _design;

    public Verdict(Table table, Question question)
    {
        (Table, Question, Notation) = (table, question, question.Adapt(table.Notation));
        _verifier = new Verifier(table.Grid, Notation);
        _design = new(() => Resemblance.Find(table));
        Each = question.OfEachSquare ? CheckEachSquare() : null;
    }

    public Table Table { get; }

    public Question Question { get; }

    public Notation Notation { get; }

    public Grid Grid => Table.Grid;

    /// <summary>Null unless each square was asked about.</summary>
    public EachSquare? Each { get; }

    /// <summary>Null unless the table looks like a design of two factors.</summary>
    public Design? Design => _design.Value;

    /// <summary>Names have no sum, and only joined names have factors.</summary>
    public SquareProperties Meaningful => Table switch
    {
        { Names: null } => PropertyRules.Defined & ~PropertyRules.OfFactors,
        { HasTwoFactors: false } => PropertyRules.OfAnySymbols & ~PropertyRules.OfFactors,
        _ => PropertyRules.OfAnySymbols,
    };

    public SquareProperties Missing => Each?.Missing ?? Question.Required & ~Holding(Question.Required);

    /// <summary>Null when it was not checked, for so many squares.</summary>
    public bool? ArePairsOrthogonal => Grid.SquareCount <= MostSquaresToPairUnasked
        ? Orthogonality.AllPairsHold(Grid.Unstack())
        : Question.Required.HasFlag(Orthogonal) && Holding(Orthogonal) != None ? true : null;

    public SquareProperties Holding(SquareProperties among) => _verifier.GetProperties(among & Meaningful);

    public SquareProperties HoldingInEachSquare(SquareProperties among) => StackCheck.Of(Grid).HoldingInEach(among & Meaningful);

    public IEnumerable<SquareViolation> Witnesses(SquareProperties among) =>
        PropertyRules.Split(among & ~Holding(among)).Select(property => Meaningful.HasFlag(property)
            ? _verifier.FindViolation(property)!
            : new SquareViolation(property, Fault.OfShape(Grid, "the cells are names, which have no sum")));

    public EachSquare CheckEachSquare(SquareProperties? properties = null)
    {
        SquareProperties required = properties ?? Question.Required;
        var each = new EachSquare(required);
        foreach ((int index, SquareProperties lacking) in StackCheck.Of(Grid).Lacks(required).Index())
        {
            if (lacking == None)
            {
                each.Pass();
                continue;
            }

            int top = index * Grid.Order;
            Notation places = Question.IsForPrograms ? Notation : PlacesInSquareAt(top);
            each.Add(Grid.SquareAt(index), lacking, places, Table.LineOf(top));
        }

        return each;
    }

    /// <summary>The report names the square's line, so a square that is all on that line needs only its own rows and columns.</summary>
    private Notation PlacesInSquareAt(int top) =>
        Table.LineOf(top) == Table.LineOf(top + Grid.Order - 1) ? Places.Counting(Notation) : Notation.From(top);

    /// <summary>The one cell to change or, failing that, a name that looks misspelt.</summary>
    public string? FindHint(SquareProperties wanted)
    {
        SquareProperties lacking = wanted & Meaningful & ~Holding(wanted);
        if (lacking == None || Each is not null || Grid.Cells.Length > MostCellsToSearchForATypo)
        {
            return null;
        }

        return TypoFinder.Find(Grid, wanted & Meaningful, default) is { } typo
            ? $"{lacking}: {typo.Describe(Grid, Notation)}"
            : Table.Names is { } names ? Spelling.FindSlip(Grid, names)?.Ask(Grid, Notation) : null;
    }
}
