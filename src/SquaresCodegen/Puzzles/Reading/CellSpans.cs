using SquaresCodegen.Verification;

namespace SquaresCodegen.Puzzles.Reading;

/// <summary>Makes a board of the numbers that a caller passed.</summary>
internal static class CellSpans
{
    /// <param name="cells">Row by row.</param>
    /// <param name="name">How a message that starts with it calls the board.</param>
    /// <param name="parameter">The caller's name for the cells.</param>
    public static Board Read(ReadOnlySpan<int> cells, string name, string parameter)
    {
        if (PuzzleRules.ExplainLength(cells.Length) is { } wrongLength)
        {
            throw new ArgumentException($"{name} {wrongLength}", parameter);
        }

        byte[] values = new byte[cells.Length];
        Narrow(cells, values, name, parameter);
        return new Board(values);
    }

    /// <summary>Copies the cells of a square, and checks that each is a value or a blank.</summary>
    public static void Narrow(ReadOnlySpan<int> cells, Span<byte> values, string name, string parameter)
    {
        int order = Grid.ExactRoot(cells.Length);
        for (int cell = 0; cell < cells.Length; cell++)
        {
            int value = cells[cell] == Board.NegativeBlank ? Board.Blank : cells[cell];
            if (value < 0 || value > order)
            {
                string place = Notation.Plain.Cell(cell / order, cell % order);
                throw new ArgumentException($"{name} has {Prose.Number(value)} at {place}, but its values run from 1 to {order}.", parameter);
            }

            values[cell] = (byte)value;
        }
    }

    /// <param name="cells">What to copy.</param>
    /// <param name="room">Holds the copy if it has the same length. Otherwise a new array does.</param>
    public static ReadOnlySpan<int> Widened(scoped ReadOnlySpan<byte> cells, Span<int> room = default)
    {
        Span<int> wide = room.Length == cells.Length ? room : new int[cells.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            wide[cell] = cells[cell];
        }

        return wide;
    }
}
