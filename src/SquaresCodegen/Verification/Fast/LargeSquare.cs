using System.Runtime.CompilerServices;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Verification.Fast;

/// <summary>Checks for every property at every order. They allocate a few rows of scratch, and never a copy of the cells.</summary>
internal sealed class LargeSquare(CellRuns cells)
{
    private readonly int _boxSide = Grid.ExactRoot(cells.Order);
    private readonly (int Height, int Width) _box = Grid.BoxOf(cells.Order);
    private bool? _isLatin;

    private ValuePlaces Values => field ??= new ValuePlaces(cells);

    private LineSums Sums => field ??= LineSums.Of(cells);

    private BlockSums Blocks => field ??= new BlockSums(cells);

    private bool IsLatin => _isLatin ??= Values.AreLatin();

    /// <summary>Those of the properties that hold, with their parts. The rules are listed with parts first.</summary>
    public SquareProperties Holding(SquareProperties asked, SquareProperties known) => PropertyRules.For(PropertyRules.WithParts(asked) & ~known)
        .Aggregate(known, (holding, rule) => holding.HasFlag(rule.Parts) && Passes(rule.Property) ? holding | rule.Property : holding);

    /// <summary>For a square that has the property's parts.</summary>
    private bool Passes(SquareProperties property) => property switch
    {
        Sudoku or UniformWindows or SemiMagicBoxes when _boxSide == 0 => false,
        RectangularSudoku when _box.Height == 1 => false,
        Latin or PositionBalanced => IsLatin,
        Sudoku or RectangularSudoku => Values.FillBoxes(_box.Height, _box.Width),
        KnutVik => Values.FillLines(slope: 1) && Values.FillLines(slope: -1),
        DiagonalLatin => Values.FillMainDiagonals(),
        Balanced => IsLatin && Values.NeighboursNeverRepeat(),

        // With more values than a row holds, pairs can be balanced only in more rows than a square has (Fisher's inequality).
        PairBalanced => Values.FillBoxes(height: 1, width: cells.Order),
        Natural => AreConsecutive(),
        SemiMagic => AllEqual(Sums.Rows) && AllEqual(Sums.Columns),
        Magic => Sums.Diagonals[0] == Sums.Rows[0] && Sums.AntiDiagonals[^1] == Sums.Rows[0],
        Pandiagonal => AllEqual(Sums.Diagonals) && AllEqual(Sums.AntiDiagonals),
        UniformWindows => Blocks.WindowsAreEqual(_boxSide),
        SemiMagicBoxes => Blocks.BoxesAreSemiMagic(_boxSide),
        MostPerfect => cells.Order % 4 == 0 && Blocks.WindowsAreEqual(2) && Blocks.OppositesAreComplements(),
        Panmagic or SuperSudoku => true,

        // One square is no stack, and bare numbers name no factors.
        Orthogonal or Blocked or Paired => false,
        _ => throw new ArgumentOutOfRangeException(nameof(property)),
    };

    private static bool AllEqual(long[] sums) => Vectors.AllAre(sums, sums[0]);

    /// <summary>The total of consecutive values gives away the least of them, which saves a pass to find it.</summary>
    [MethodImpl(Jit.AtOnce)]
    private bool AreConsecutive()
    {
        int count = cells.Order * cells.Order;
        long least = (Sums.Rows.Sum() - ((long)count * (count - 1) / 2)) / count;
        var ranks = new SeenSet(count);
        int[] scratch = new int[cells.Order];
        for (int row = 0; row < cells.Order; row++)
        {
            foreach (int cell in cells.Row(row, scratch))
            {
                long rank = cell - least;
                if ((ulong)rank >= (ulong)count || !ranks.Add((int)rank))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
