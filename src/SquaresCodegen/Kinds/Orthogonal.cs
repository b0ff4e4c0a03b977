using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Mutually orthogonal Latin squares, from finite fields, stored rows, products and Wilson's theorem.</summary>
internal sealed class Orthogonal : Kind
{
    public const int DefaultCount = 2;

    public override SquareKind Id => SquareKind.Orthogonal;

    public override string ValidSizes => "any n but 2 and 6 for a pair; n - 1 squares when n is a prime power";

    public override SquareProperties Promises => SquareProperties.Orthogonal | SquareProperties.Latin;

    public override Argument? OwnArgument => Argument.Count;

    public override SquareProperties PromisesFor(SquareRequest request) => SquareCount(request) > 1 ? Promises : SquareProperties.Latin;

    public override int SquareCount(SquareRequest request) => request.Count ?? DefaultCount;

    public override bool Exists(SquareRequest request) => new OrthogonalPlanner().Find(request.Size, SquareCount(request)) is not null;

    public override Refusal? CheckExists(SquareRequest request)
    {
        if (Exists(request))
        {
            return null;
        }

        (int n, int count) = (request.Size, SquareCount(request));
        int most = new OrthogonalPlanner().Most(n);
        string set = $"set of {count} mutually orthogonal Latin squares of order {n}";
        (Argument culprit, string advice) = request.Count is not null && most >= 2
            ? (Argument.Count, $" Use a Count of at most {most}.")
            : (Argument.K, "");
        if (OrthogonalFacts.WhyImpossible(n, count) is { } reason)
        {
            return new Refusal(RefusalReason.CannotExist, culprit, $"No {set} exists, {reason}.{advice}");
        }

        string status = OrthogonalFacts.LargestKnown(n) switch
        {
            null => $"A {set} is not built here.",
            int known when count <= known => $"A {set} exists, but is not built here.",
            int known => $"No {set} is known: the largest has {known}.",
        };
        return new Refusal(RefusalReason.NotBuilt, culprit, status + advice);
    }

    public override Refusal? CheckOwnArgument(SquareRequest request) => request.Count is int count and < 1
        ? new Refusal(RefusalReason.InvalidArgument, Argument.Count, $"Count = {Prose.Number(count)} gives no square. Use 1 or more.")
        : null;

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation) =>
        new OrthogonalSets(new OrthogonalPlanner()).Fill(grid);

    public override void Shuffle(Shuffler moves)
    {
        int[] rows = moves.Random.Permutation(moves.Order);
        moves.PermuteStack(() => rows);
        moves.PermuteColumns(moves.Random.Permutation(moves.Order));
        moves.MaybeTranspose();
        for (int square = 0; square < moves.SquareCount; square++)
        {
            moves.Relabel(moves.Random.Permutation(moves.Order), square);
        }
    }
}
