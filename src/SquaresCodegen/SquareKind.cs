namespace SquaresCodegen;

/// <summary>A way to construct a square. Each kind says what its size argument means and what it promises.</summary>
public enum SquareKind
{
    /// <summary>A panmagic super-sudoku square of order k², for any k from 2.</summary>
    PandiagonalSudoku = 0,

    /// <summary>
    /// A sudoku square of order k² that repeats no value along any row, column or broken diagonal, and whose boxes are
    /// semi-magic. k is 5 or more and not divisible by 2 or 3.
    /// </summary>
    KnutVik = 1,

    /// <summary>
    /// A panmagic square of order k² whose k×k windows all have one sum, for any k from 2. It is natural for odd k and
    /// repeats values for even k.
    /// </summary>
    Panmagic = 2,

    /// <summary>A natural panmagic square of order k², made from <see cref="KnutVik"/> and its mirror image.</summary>
    KnutVikPanmagic = 3,

    /// <summary>Euler's cyclic Knut Vik square. The size is the order: 5 or more, and not divisible by 2 or 3.</summary>
    CyclicKnutVik = 4,
}
