namespace SquaresCodegen;

/// <summary>
/// What can be true of a square of order n. m is the total of all cells divided by n. No property depends on where the
/// values start, and those that mention k are false unless n = k².
/// </summary>
[Flags]
public enum SquareProperties
{
    /// <summary>No property.</summary>
    None = 0,

    /// <summary>The same n distinct values fill every row and column.</summary>
    Latin = 1 << 0,

    /// <summary><see cref="Latin"/>, and the values fill each of the n main k×k boxes.</summary>
    Sudoku = 1 << 1,

    /// <summary><see cref="Latin"/>, and the values fill each of the 2n broken diagonals.</summary>
    KnutVik = 1 << 2,

    /// <summary>Every row and column sums to m.</summary>
    SemiMagic = 1 << 3,

    /// <summary><see cref="SemiMagic"/>, and both main diagonals sum to m.</summary>
    Magic = 1 << 4,

    /// <summary>All 2n broken diagonals sum to m.</summary>
    Pandiagonal = 1 << 5,

    /// <summary><see cref="Magic"/> and <see cref="Pandiagonal"/>.</summary>
    Panmagic = 1 << 6,

    /// <summary>The cells are n² consecutive integers, each once.</summary>
    Natural = 1 << 7,

    /// <summary>All n² k×k windows, wrapping round the edges, sum to m.</summary>
    UniformWindows = 1 << 8,

    /// <summary><see cref="Sudoku"/> and <see cref="UniformWindows"/>.</summary>
    SuperSudoku = 1 << 9,

    /// <summary>Within each main k×k box, all rows and columns have one sum.</summary>
    SemiMagicBoxes = 1 << 10,

    /// <summary>
    /// Each row is an ordering of the same n values, each value is equally often in each column, and each ordered pair
    /// is adjacent equally often. The table may have any number of rows.
    /// </summary>
    Balanced = 1 << 11,

    /// <summary>
    /// <see cref="Natural"/>, 4 divides n, all wrapping 2×2 windows have one sum, and cells n/2 apart on a diagonal sum to
    /// the least plus the greatest value.
    /// </summary>
    MostPerfect = 1 << 12,

    /// <summary>
    /// No row repeats a value, and every value of the table is equally often in every column. The table may have any
    /// shape, and a row may hold only some of the values. <c>GetProperties</c> leaves this out: ask for it by name.
    /// </summary>
    PositionBalanced = 1 << 13,

    /// <summary>
    /// The table stacks two or more Latin squares, and every two are orthogonal. <c>GetProperties</c> leaves this out:
    /// ask for it by name.
    /// </summary>
    Orthogonal = 1 << 14,

    /// <summary>
    /// <see cref="Latin"/>, and the values fill each box of h rows and n/h columns, where h is the largest divisor of n
    /// from 2 to √n. <c>GetProperties</c> leaves this out: ask for it by name.
    /// </summary>
    RectangularSudoku = 1 << 15,

    /// <summary>
    /// <see cref="Latin"/>, and the values fill both main diagonals. With <see cref="Sudoku"/>, this is Sudoku-X.
    /// <c>GetProperties</c> leaves this out: ask for it by name.
    /// </summary>
    DiagonalLatin = 1 << 16,

    /// <summary>
    /// No row repeats a value, and every two values of the table share a row equally often. The table may have any shape.
    /// <c>GetProperties</c> leaves this out: ask for it by name.
    /// </summary>
    PairBalanced = 1 << 17,

    /// <summary>
    /// Each cell names two factors, as a tuple or as in "pen+map". A row has one block for each level of the first, with every
    /// level of the second inside. The order of the blocks is <see cref="Balanced"/>, and so are the orders inside each level's
    /// blocks. Whole cells are <see cref="PositionBalanced"/>. <c>GetProperties</c> leaves this out: ask for it by name.
    /// </summary>
    Blocked = 1 << 18,

    /// <summary>
    /// Each cell names a condition and a stimulus, as a tuple or as in "pen+map". Each factor is <see cref="Balanced"/>, and
    /// every condition meets every stimulus equally often. In each factor, every level comes before every other equally often, at
    /// any distance. <c>GetProperties</c> leaves this out: ask for it by name.
    /// </summary>
    Paired = 1 << 19,
}
