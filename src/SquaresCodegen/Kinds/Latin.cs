using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>The cyclic square (i + j) mod n.</summary>
internal class Latin : Kind
{
    public override SquareKind Id => SquareKind.Latin;

    public override SquareProperties Promises => SquareProperties.Latin;

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        for (int i = 0; i < grid.Order; i++)
        {
            Modular.FillCyclic(grid.Row(i), i);
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        moves.PermuteRows(moves.Random.Permutation(moves.Order));
        moves.PermuteColumns(moves.Random.Permutation(moves.Order));
        moves.Relabel(moves.Random.Permutation(moves.Order));
    }
}
