namespace SquaresCodegen;

/// <summary>The part of a square in which a <see cref="SquareViolation"/> lies.</summary>
public enum SquareRegion
{
    /// <summary>The table as a whole, such as its shape.</summary>
    Table = 0,

    /// <summary>A row.</summary>
    Row = 1,

    /// <summary>A column.</summary>
    Column = 2,

    /// <summary>A diagonal that runs down and to the right, wrapping round.</summary>
    Diagonal = 3,

    /// <summary>A diagonal that runs down and to the left, wrapping round.</summary>
    AntiDiagonal = 4,

    /// <summary>One of the main k×k boxes.</summary>
    Box = 5,

    /// <summary>A block of cells at any position, wrapping round.</summary>
    Window = 6,

    /// <summary>A single cell.</summary>
    Cell = 7,
}
