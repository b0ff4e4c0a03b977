using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>A Latin square from a random walk that starts at the cyclic one and, in the long run, favours none.</summary>
internal sealed class RandomLatin : Latin
{
    private const int MaxOrder = 256;
    private const int LeastVisits = 256;

    public override SquareKind Id => SquareKind.RandomLatin;

    public override string ValidSizes => $"n from 2 to {MaxOrder}; needs a seed";

    public override Refusal? CheckExists(SquareRequest request) => request.Size <= MaxOrder
        ? null
        : new Refusal(
            RefusalReason.SizeOutOfRange,
            Argument.K,
            $"RandomLatin with n = {request.Size} is too large: the time to draw a square grows as n cubed, so n is at most {MaxOrder}.");

    public override Refusal? CheckOwnArgument(SquareRequest request) => RequireSeed(request);

    public override void Shuffle(Shuffler moves)
    {
        moves.Walk(visits: Math.Max(LeastVisits, moves.Order * moves.Order));

        // This keeps an even draw even. At order 2 it makes one, since there the walk only goes back and forth.
        base.Shuffle(moves);
    }
}
