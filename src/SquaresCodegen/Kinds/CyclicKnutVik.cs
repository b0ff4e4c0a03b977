using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Euler's (λi + j) mod n, the last equation of Nordgren's paper.</summary>
internal sealed class CyclicKnutVik : Kind
{
    public const int DefaultStep = 2;

    public override SquareKind Id => SquareKind.CyclicKnutVik;

    public override string ValidSizes => "n >= 5, not divisible by 2 or 3";

    public override SquareProperties Promises => SquareProperties.KnutVik | SquareProperties.Panmagic;

    public override Argument? OwnArgument => Argument.Step;

    public override Refusal? CheckExists(SquareRequest request) => KnutVik.CheckOrder(this, request);

    public override Refusal? CheckOwnArgument(SquareRequest request)
    {
        int n = request.Size;
        int step = request.Step ?? DefaultStep;
        if (NeighbourSharingAFactor(step, n) is not { } culprit)
        {
            return null;
        }

        IEnumerable<int> valid = Enumerable.Range(0, n).Where(each => NeighbourSharingAFactor(each, n) is null);
        return new Refusal(
            RefusalReason.InvalidArgument,
            Argument.Step,
            $"Step = {Prose.Number(step)} would repeat a value along a column or diagonal: Step - 1, Step and Step + 1 must all be coprime to "
                + $"n = {n}, and {Prose.Number(culprit)} is not. Valid steps include {Prose.List(valid.Take(5))}.");
    }

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        long step = request.Step ?? DefaultStep;
        for (int i = 0; i < grid.Order; i++)
        {
            Modular.FillCyclic(grid.Row(i), Modular.Mod(step * i, grid.Order));
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        moves.Shift(1);
        moves.Reflect();
        moves.Relabel(moves.Random.Permutation(moves.Order));
    }

    private static long? NeighbourSharingAFactor(int step, int n)
    {
        for (long neighbour = step - 1L; neighbour <= step + 1L; neighbour++)
        {
            if (Modular.Gcd(n, Modular.Mod(neighbour, n)) != 1)
            {
                return neighbour;
            }
        }

        return null;
    }
}
