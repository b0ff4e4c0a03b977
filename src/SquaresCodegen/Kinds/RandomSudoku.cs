using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>A solved sudoku that is filled in at random, and so belongs to no one family.</summary>
internal sealed class RandomSudoku : RectangularSudoku
{
    private const int MaxOrder = 25;

    public override SquareKind Id => SquareKind.RandomSudoku;

    public override string ValidSizes => $"n from 4 to {MaxOrder}, not prime; needs a seed";

    public override Refusal? CheckExists(SquareRequest request) => request.Size <= MaxOrder
        ? base.CheckExists(request)
        : new Refusal(
            RefusalReason.SizeOutOfRange,
            Argument.K,
            $"RandomSudoku with n = {request.Size} is too large: n is at most {MaxOrder}. RectangularSudoku shuffles one grid of any size.");

    public override Refusal? CheckOwnArgument(SquareRequest request) => RequireSeed(request);

    public override void Shuffle(Shuffler moves) => moves.Refill(Peers(moves.Order, moves.Box));

    /// <summary>A puzzle's regions come from the verifier's own walks. These do not, so that the verifier checks them.</summary>
    private static int[][] Peers(int order, (int Height, int Width) box)
    {
        int Row(int cell) => cell / order;
        int Column(int cell) => cell % order;
        (int Band, int Stack) Box(int cell) => (Row(cell) / box.Height, Column(cell) / box.Width);
        bool ShareLine(int one, int other) => Row(one) == Row(other) || Column(one) == Column(other);
        bool ShareRegion(int one, int other) => ShareLine(one, other) || Box(one) == Box(other);

        int[] cells = [.. Enumerable.Range(0, order * order)];
        int[] PeersOf(int cell) => Array.FindAll(cells, other => other != cell && ShareRegion(cell, other));
        return Array.ConvertAll(cells, PeersOf);
    }
}
