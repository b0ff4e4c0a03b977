using SquaresCodegen.Verification.Fast;

namespace SquaresCodegen;

public sealed partial class Square
{
    /// <summary>
    /// Whether one square, of n² row-major cells, has all the properties. The cells are read where they are. Up to order
    /// 64, checking for Latin, Sudoku, RectangularSudoku and Magic allocates nothing.
    /// </summary>
    /// <exception cref="ArgumentException">The number of cells is not n² for any n from 1.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A flag is not defined.</exception>
    public static bool Satisfies(ReadOnlySpan<int> cells, SquareProperties properties) => FastChecks.Hold(cells, Defined(properties));

    /// <inheritdoc cref="Satisfies(ReadOnlySpan{int}, SquareProperties)"/>
    public static bool Satisfies(ReadOnlySpan<ushort> cells, SquareProperties properties) => FastChecks.Hold(cells, Defined(properties));

    /// <inheritdoc cref="Satisfies(ReadOnlySpan{int}, SquareProperties)"/>
    public static bool Satisfies(ReadOnlySpan<byte> cells, SquareProperties properties) => FastChecks.Hold(cells, Defined(properties));
}
