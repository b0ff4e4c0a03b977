namespace SquaresCodegen.Puzzles.BitBoards;

/// <summary>Takes the steps of <see cref="PuzzleDifficulty.Easy"/> on a 9×9 sudoku, and no others.</summary>
internal static class BitSingles
{
    public static bool Solve(ReadOnlySpan<byte> givens)
    {
        if (!BitBoard.TryRead(givens, out BitBoard board))
        {
            return false;
        }

        while (!board.IsFull)
        {
            int blanks = board.BlankCount;
            board.TryPlaceLoneCandidates();
            if (board.BlankCount == blanks)
            {
                PlaceValuesWithOnePlace(ref board);
            }

            if (board.BlankCount == blanks)
            {
                return false;
            }
        }

        return true;
    }

    private static void PlaceValuesWithOnePlace(ref BitBoard board)
    {
        for (int value = 0; value < BitBoard.Order; value++)
        {
            int aloneInColumn = Band.CellsOfColumns(ColumnsWithOnePlace(ref board, value));
            for (int band = 0; band < BitBoard.Bands; band++)
            {
                int places = board.Places(band, value) & board.Blanks(band);
                int alone = Band.AloneInRow(places) | Band.AloneInBox(places) | (places & aloneInColumn);
                board.PlaceAll(band, alone, value);
            }
        }
    }

    private static int ColumnsWithOnePlace(ref BitBoard board, int value)
    {
        Tally columns = default;
        for (int band = 0; band < BitBoard.Bands; band++)
        {
            int places = board.Places(band, value);
            columns.Add(Band.Row(places, 0));
            columns.Add(Band.Row(places, 1));
            columns.Add(Band.Row(places, 2));
        }

        return columns.Once;
    }
}
