using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>With boxes of h rows and w columns, the cell is (w·(i mod h) + i/h + j) mod n.</summary>
internal class RectangularSudoku : Kind
{
    public override SquareKind Id => SquareKind.RectangularSudoku;

    public override string ValidSizes => "n >= 4, not prime";

    public override SquareProperties Promises => SquareProperties.RectangularSudoku;

    public override ConditionalPromise FurtherPromise { get; } =
        new(SquareProperties.Sudoku, "n is a perfect square", n => Grid.ExactRoot(n) > 0);

    public override (int Height, int Width) Block(Grid grid) => grid.Box;

    public override Refusal? CheckExists(SquareRequest request) => Grid.BoxOf(request.Size).Height < 2
        ? CannotExist($"No sudoku of order {request.Size} exists, because {request.Size} is prime, so no box has that many cells.")
        : null;

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        (int h, int w) = grid.Box;
        for (int i = 0; i < grid.Order; i++)
        {
            Modular.FillCyclic(grid.Row(i), (w * (i % h)) + (i / h));
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        (int h, int w) = moves.Box;
        moves.PermuteRows(moves.Random.GroupedPermutation(groups: w, members: h));
        moves.PermuteColumns(moves.Random.GroupedPermutation(groups: h, members: w));
        if (h == w)
        {
            moves.MaybeTranspose();
        }

        moves.Relabel(moves.Random.Permutation(moves.Order));
    }
}
