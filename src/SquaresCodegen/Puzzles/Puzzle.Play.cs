using SquaresCodegen.Puzzles.Reading;

namespace SquaresCodegen.Puzzles;

public sealed partial class Puzzle
{
    private Regions Regions => Regions.Of(Order, Rules);

    /// <summary>Whether the player has won. It allocates nothing.</summary>
    /// <param name="board">The givens and the player's entries, row by row, with 0 or -1 for a blank.</param>
    /// <exception cref="ArgumentException">The board has another number of cells than the puzzle.</exception>
    public bool IsSolvedBy(ReadOnlySpan<int> board)
    {
        RequireSameLength(board.Length);
        for (int cell = 0; cell < board.Length; cell++)
        {
            if (board[cell] != _solution[cell])
            {
                return false;
            }
        }

        return true;
    }

    /// <inheritdoc cref="IsSolvedBy(ReadOnlySpan{int})"/>
    public bool IsSolvedBy(ReadOnlySpan<byte> board)
    {
        RequireSameLength(board.Length);
        return board.SequenceEqual(Solution);
    }

    /// <summary>Every filled cell whose value is also elsewhere in one of its regions, row by row. Rows and columns count from 0.</summary>
    /// <param name="board">The givens and the player's entries, row by row, with 0 or -1 for a blank.</param>
    /// <exception cref="ArgumentException">The board has another number of cells than the puzzle, or a value that is out of range.</exception>
    public IReadOnlyList<(int Row, int Column)> FindClashes(ReadOnlySpan<int> board)
    {
        IEnumerable<Clash> clashes = Regions.ClashesOn(ReadBoard(board));
        IEnumerable<int> cells = clashes.SelectMany(clash => new[] { clash.Earlier, clash.Later });
        return [.. new SortedSet<int>(cells).Select(_givens.PositionOf)];
    }

    /// <inheritdoc cref="FindClashes(ReadOnlySpan{int})"/>
    public IReadOnlyList<(int Row, int Column)> FindClashes(ReadOnlySpan<byte> board) => FindClashes(CellSpans.Widened(board));

    /// <summary>The first wrong entry, or else the cell that the easiest steps settle next. Null when the board is solved.</summary>
    /// <param name="board">The givens and the player's entries, row by row, with 0 or -1 for a blank.</param>
    /// <exception cref="ArgumentException">The board has another number of cells than the puzzle, or a value that is out of range.</exception>
    public PuzzleHint? FindHint(ReadOnlySpan<int> board) => new HintFinder(Regions, _givens, _solution).Find(ReadBoard(board));

    /// <inheritdoc cref="FindHint(ReadOnlySpan{int})"/>
    public PuzzleHint? FindHint(ReadOnlySpan<byte> board) => FindHint(CellSpans.Widened(board));

    private Board ReadBoard(ReadOnlySpan<int> board)
    {
        RequireSameLength(board.Length);
        return CellSpans.Read(board, "The board", nameof(board));
    }

    private void RequireSameLength(int board)
    {
        if (board != Givens.Length)
        {
            throw new ArgumentException($"The board has {Prose.Count(board, "cell")}, but the puzzle has {Givens.Length}.", nameof(board));
        }
    }
}
