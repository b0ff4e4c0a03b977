using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Kinds;

/// <summary>One construction with its valid sizes and its promises. Limits and messages follow from these.</summary>
internal abstract class Kind
{
    public abstract SquareKind Id { get; }

    /// <summary>The sizes that <see cref="CheckExists"/> passes, in words.</summary>
    public virtual string ValidSizes => $"{SizeName} >= 2";

    /// <summary>What holds at every valid size.</summary>
    public abstract SquareProperties Promises { get; }

    /// <summary>What else holds in a design of two factors, rule by rule.</summary>
    public virtual IReadOnlyList<FactorRule> FactorPromises => [];

    /// <summary>What holds at some sizes only.</summary>
    public virtual ConditionalPromise? FurtherPromise => null;

    /// <summary>Whether the size is k, for order k². Otherwise it is the order.</summary>
    public virtual bool SizeIsBoxSide => false;

    /// <summary>The named argument that applies to this kind but not to all.</summary>
    public virtual Argument? OwnArgument => null;

    /// <summary>Whether all rows have one sum.</summary>
    public virtual bool HasRowSum => true;

    public string SizeName => SizeIsBoxSide ? "k" : "n";

    /// <summary>Whether values run up to n² − 1. Otherwise they run up to n − 1.</summary>
    protected virtual bool HasSquaredRange => false;

    public virtual int Order(SquareRequest request) => SizeIsBoxSide ? request.Size * request.Size : request.Size;

    /// <summary>The blocks to set apart in print: boxes if the kind has them, otherwise whole squares.</summary>
    public virtual (int Height, int Width) Block(Grid grid) => SizeIsBoxSide ? grid.Box : (grid.Order, grid.Order);

    public int ValueCount(SquareRequest request) => HasSquaredRange ? Order(request) * Order(request) : Order(request);

    /// <summary>The request at the least size that has so many values, as enums and labels ask for.</summary>
    public SquareRequest Resize(SquareRequest request, int values) => Enumerable.Range(0, values + 1)
        .Select(size => request with { Size = size })
        .First(sized => ValueCount(sized) >= values);

    public string ValueCountInWords =>
        SizeIsBoxSide && HasSquaredRange ? "a fourth power" : SizeIsBoxSide || HasSquaredRange ? "a perfect square" : "its order";

    public virtual SquareProperties PromisesFor(SquareRequest request) =>
        FurtherPromise is { } further && further.HoldsAt(request.Size) ? Promises | further.Property : Promises;

    /// <summary>The size as a message quotes it, such as "k = 5".</summary>
    public virtual string DescribeSize(SquareRequest request) => $"{SizeName} = {Prose.Number(request.Size)}";

    /// <summary>Lists the promises on factors and these properties, saying for a stack which of them are about each square.</summary>
    public string DescribePromises(SquareProperties properties, bool stacked)
    {
        SquareProperties ofEach = PropertyRules.OfEachSquare(properties, stacked);
        SquareProperties ofWhole = properties & ~ofEach;
        List<string> clauses = [.. FactorPromises.Select(rule => rule.Statement)];
        if (ofWhole != SquareProperties.None)
        {
            bool hasParts = stacked || clauses.Count > 0;
            clauses.Add(Prose.List(PropertyRules.Split(ofWhole)) + (hasParts ? " as a whole" : ""));
        }

        if (ofEach != SquareProperties.None)
        {
            clauses.Add($"each square {Prose.List(PropertyRules.Split(ofEach))}");
        }

        return string.Join("; ", clauses);
    }

    /// <summary>Null unless the cells stand for pairs of levels.</summary>
    public virtual TwoFactors? FactorsOf(SquareRequest request) => null;

    /// <summary>How many squares the table stacks.</summary>
    public virtual int SquareCount(SquareRequest request) => 1;

    /// <summary>For a request that has passed every check.</summary>
    public virtual (int Rows, int Width) Shape(SquareRequest request) => (SquareCount(request) * Order(request), Order(request));

    /// <summary>Refuses a size, already known to be within the limits, at which there is no table.</summary>
    public virtual Refusal? CheckExists(SquareRequest request) => null;

    /// <summary>The same verdict as <see cref="CheckExists"/>, for a kind whose message costs more than its verdict.</summary>
    public virtual bool Exists(SquareRequest request) => CheckExists(request) is null;

    public virtual Refusal? CheckOwnArgument(SquareRequest request) => null;

    /// <summary>A warning for a table that is built but is probably not what was wanted.</summary>
    public virtual string? Caveat(SquareRequest request) => null;

    /// <summary>Writes the plain construction, with values from 0.</summary>
    public abstract void Fill(Grid grid, SquareRequest request, CancellationToken cancellation);

    /// <summary>Applies the symmetries that keep every promise. Seeded cells depend on these moves and their order.</summary>
    public abstract void Shuffle(Shuffler moves);

    protected static Refusal CannotExist(string message) => new(RefusalReason.CannotExist, Argument.K, message);

    protected Refusal? RequireSeed(SquareRequest request) => request.Seed is null
        ? new Refusal(
            RefusalReason.InvalidArgument,
            Argument.Seed,
            $"{Id} needs a Seed, so that it gives the same square every time. Any integer will do.")
        : null;
}

internal sealed record ConditionalPromise(SquareProperties Property, string Condition, Func<int, bool> HoldsAt);
