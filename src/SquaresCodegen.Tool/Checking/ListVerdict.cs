using SquaresCodegen.Tool.Reading.Parts;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Checking;

/// <summary>What is true of a list of squares that is too long to hold, and so to check as one table.</summary>
internal sealed class ListVerdict(Question question) : IStreamedListHandler
{
    private Notation _notation = Notation.Plain;

    public int Order { get; private set; }

    public EachSquare Each { get; } = new(question.Required);

    /// <summary>What holds in every square. With <c>--require</c>, only that is looked at.</summary>
    public SquareProperties Common { get; private set; } = question.Required == None ? PropertyRules.Listed : None;

    public IReadOnlyList<string> Notes { get; private set; } = [];

    public void Start(int order, Notation notation)
    {
        if (question is { Required: not None, OfEachSquare: false })
        {
            throw new BadInputException(
                $"This is a list of more than {Prose.Grouped(StreamedList.MostLinesToHold)} squares, too many to check as one table. Add --each.");
        }

        (Order, _notation) = (order, question.Adapt(notation));
    }

    public void Take(ReadOnlySpan<byte> cells, int line)
    {
        if (Square.Satisfies(cells, question.Required | Common))
        {
            Each.Pass();
            return;
        }

        var square = new Grid([.. cells], Order);
        SquareProperties holding = new Verifier(square).GetProperties(question.Required | Common);
        Common &= holding;
        Each.Add(square, question.Required & ~holding, _notation, line);
    }

    public void End(IEnumerable<string> notes) => Notes = [.. notes];
}
