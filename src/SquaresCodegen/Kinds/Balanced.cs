using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Williams' design: the cyclic shifts of 0, 1, n − 1, 2, n − 2, ... and, for odd n, their mirror images.</summary>
internal sealed class Balanced : Kind
{
    public override SquareKind Id => SquareKind.Balanced;

    public override string ValidSizes => "n >= 2; odd n gives two squares, 2n rows";

    public override SquareProperties Promises => SquareProperties.Balanced | SquareProperties.Latin;

    public override int SquareCount(SquareRequest request) => request.Size % 2 == 0 ? 1 : 2;

    /// <summary>A cell of the design's first square, for a row and a column from 0 to n − 1.</summary>
    public static int Williams(int n, int row, int column, bool backwards)
    {
        int place = backwards ? n - 1 - column : column;
        int stride = (place + 1) / 2;
        bool stepsForwards = place % 2 == 1 || place == 0;
        return Modular.Add(row, stepsForwards ? stride : n - stride, n);
    }

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        int n = grid.Order;
        int InFirstRow(int column) => Williams(n, row: 0, column, backwards: false);
        int[] first = [.. Enumerable.Range(0, n).Select(InFirstRow)];
        for (int i = 0; i < grid.Rows; i++)
        {
            Span<int> row = grid.Row(i);
            int shift = i % n;
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = Modular.Add(first[j], shift, n);
            }

            if (i >= n)
            {
                row.Reverse();
            }
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        moves.PermuteStack(() => moves.Random.Permutation(moves.Order));
        moves.PermuteColumns(moves.ForwardsOrBackwards());
        int[] symbols = moves.Random.Permutation(moves.Order);
        for (int square = 0; square < moves.SquareCount; square++)
        {
            moves.Relabel(symbols, square);
        }
    }
}
