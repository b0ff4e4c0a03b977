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

    /// <summary>A Latin square. The size is the order, from 2.</summary>
    Latin = 5,

    /// <summary>
    /// Counterbalanced orders for n conditions (a Williams design), from n = 2. The table has n rows for even n, and 2n
    /// rows, two stacked Latin squares, for odd n.
    /// </summary>
    Balanced = 6,

    /// <summary>A natural magic square. The size is the order, from 3.</summary>
    Magic = 7,

    /// <summary>
    /// A natural panmagic square. The size is the order: odd from 5, or a multiple of 4, where the square is most-perfect.
    /// </summary>
    NaturalPanmagic = 8,

    /// <summary>
    /// Mutually orthogonal Latin squares, stacked. The size is the order. There is a pair at every order but 2 and 6, and
    /// there are n − 1 squares when n is a prime power.
    /// </summary>
    Orthogonal = 9,

    /// <summary>A Latin square drawn evenly from all those of its order. The size is the order, from 2 to 256. It needs a seed.</summary>
    RandomLatin = 10,

    /// <summary>
    /// A solved sudoku whose boxes need not be square, such as 2×3 at order 6. The size is the order, which is not prime.
    /// </summary>
    RectangularSudoku = 11,

    /// <summary>A panmagic square of order k² that is both Knut Vik and a super-sudoku, for k = 5 or 7.</summary>
    KnutVikSuperSudoku = 12,

    /// <summary>
    /// Orders in which each person sees only <c>Count</c> of the n conditions, for n from 3 to 24. Every condition is equally
    /// often in each position, and every two share a row equally often. What follows what is not balanced.
    /// </summary>
    Youden = 13,

    /// <summary>
    /// Orders for two factors, of which the first is slow to change: a row has one block for each of its n levels, with all
    /// <c>Count</c> levels of the second inside. The order of the blocks is balanced, and so are the orders inside each level's
    /// blocks. A cell is <c>Count * first + second</c>. There are n × <c>Count</c> rows, or twice that if both are odd.
    /// </summary>
    Blocked = 14,

    /// <summary>
    /// Orders for n conditions that each need a fresh stimulus, for n from 2 to 1,024: a row has every condition and every one of
    /// n stimuli once. Both orders are balanced, and every condition meets every stimulus equally often. A cell is
    /// <c>n * condition + stimulus</c>. There are 2n rows.
    /// </summary>
    Paired = 15,

    /// <summary>
    /// A solved sudoku that is filled in at random, where <see cref="RectangularSudoku"/> only shuffles one. The size is the order,
    /// from 4 to 25 and not prime. It needs a seed. Not all grids are equally likely.
    /// </summary>
    RandomSudoku = 16,
}
