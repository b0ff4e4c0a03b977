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

    /// <summary>Of those with two candidates, the one with the most blanks in its row and box. If none has two, the first of all.</summary>
    private static (int Band, int Cell) BlankToTry(ref BitBoard board)
    {
        (int Band, int Cell) best = FirstBlank(ref board);
        int mostBlanks = 0;
        for (int band = 0; band < BitBoard.Bands; band++)
        {
            for (int rest = board.CountCandidates(band).Twice; rest != 0; rest &= rest - 1)
            {
                int cell = Band.FirstOf(rest);
                int blanksInSight = new Bits(board.Blanks(band) & Band.RowAndBoxOf(cell)).Count;
                if (blanksInSight > mostBlanks)
                {
                    best = (band, cell);
                    mostBlanks = blanksInSight;
                }
            }
        }

        return best;
    }

    private static (int Band, int Cell) FirstBlank(ref BitBoard board)
    {
        int band = 0;
        while (board.Blanks(band) == 0)
        {
            band++;
        }

        return (band, Band.FirstOf(board.Blanks(band)));
    }
}
