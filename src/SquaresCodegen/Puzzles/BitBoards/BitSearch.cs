using SquaresCodegen.Puzzles.Solving;

namespace SquaresCodegen.Puzzles.BitBoards;

/// <summary>Counts the solutions of a 9×9 sudoku, as <see cref="Search"/> does, and allocates nothing.</summary>
internal struct BitSearch
{
    /// <summary>As <see cref="Budget"/> counts them: one for each cell of each of the 27 regions.</summary>
    private const long StepsOfALook = 27 * BitBoard.Order;

    private readonly int _limit;
    private readonly CancellationToken _cancellation;
    private long _stepsLeft;
    private int _found;

    private BitSearch(int limit, long steps, CancellationToken cancellation) =>
        (_limit, _stepsLeft, _cancellation) = (limit, steps, cancellation);

    private readonly bool IsOver => _found == _limit || _stepsLeft < 0;

    /// <summary>Counts up to the limit. Null if the steps ran out first.</summary>
    public static int? Count(ReadOnlySpan<byte> givens, int limit, long steps, CancellationToken cancellation)
    {
        var search = new BitSearch(limit, steps, cancellation);
        if (BitBoard.TryRead(givens, out BitBoard board))
        {
            search.Explore(ref board);
        }

        return search._stepsLeft < 0 ? null : search._found;
    }

    private void Explore(ref BitBoard board)
    {
        _cancellation.ThrowIfCancellationRequested();
        _stepsLeft -= StepsOfALook;
        if (!TryDeduce(ref board))
        {
            return;
        }

        if (board.IsFull)
        {
            _found++;
            return;
        }

        (int band, int cell) = BlankToTry(ref board);
        for (int value = 0; value < BitBoard.Order && !IsOver; value++)
        {
            if (new Bits(board.Places(band, value)).Contains(cell))
            {
                BitBoard guess = board;
                guess.TryPlace(band, cell, value);
                Explore(ref guess);
            }
        }
    }

    /// <summary>Goes as far as it can without a guess. False if the board has no solution.</summary>
    private static bool TryDeduce(ref BitBoard board)
    {
        bool hasChanged = true;
        while (hasChanged)
        {
            if (!board.TryPlaceLoneCandidates() || !board.TryNarrow(out hasChanged))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The first with two candidates, or else the first of all.</summary>
    private static (int Band, int Cell) BlankToTry(ref BitBoard board)
    {
        for (int band = 0; band < BitBoard.Bands; band++)
        {
            if (new Bits(board.CountCandidates(band).Twice) is { IsEmpty: false } cells)
            {
                return (band, cells.Least);
            }
        }

        int first = board.Blanks(0) != 0 ? 0 : board.Blanks(1) != 0 ? 1 : 2;
        return (first, new Bits(board.Blanks(first)).Least);
    }
}
