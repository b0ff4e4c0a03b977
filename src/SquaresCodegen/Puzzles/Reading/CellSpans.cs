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

        int order = Grid.ExactRoot(cells.Length);
        byte[] values = new byte[cells.Length];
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

        return new Board(values);
    }

    public static ReadOnlySpan<int> Widened(ReadOnlySpan<byte> cells) => Array.ConvertAll(cells.ToArray(), cell => (int)cell);
}
