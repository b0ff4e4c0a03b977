using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>The sum that a witness calls right.</summary>
public class RightSumTests
{
    private static readonly SquareProperties[] AboutLineSums = [SemiMagic, Magic, Pandiagonal, Panmagic, UniformWindows];

    [Theory]
    [InlineData("1 2 3 4 / 2 1 4 3 / 3 4 1 2 / 4 3 2 1", Pandiagonal, 10L, "sums to 4, not 10.")]
    [InlineData("1 2 3 4 / 2 1 4 3 / 3 4 1 2 / 4 3 2 8", Pandiagonal, 10L, "sums to 11, not 10.")]
    [InlineData("1 4 7 / 3 5 8 / 2 9 6", SemiMagic, 15L, "Row 0 sums to 12, not 15.")]
    [InlineData("1 5 6 / 2 3 7 / 4 8 9", SemiMagic, 15L, "Row 0 sums to 12, not 15.")]
    [InlineData("0 0 1 / 0 0 1 / 1 2 2", SemiMagic, 1L, "Row 2 sums to 5, not 1.")]
    [InlineData("1 1 1 / 1 1 1 / 0 0 0", SemiMagic, 2L, "Row 0 sums to 3, not 2.")]
    [InlineData("8 1 6 / 3 5 7 / 4 9 3", Pandiagonal, 15L, "sums to 16, not 15.")]
    [InlineData("1 2 / 4 8", SemiMagic, null, "Row 1 sums to 12, but row 0 to 3.")]
    [InlineData("1 0 0 0 / 0 0 0 0 / 0 0 0 0 / 0 0 0 0", UniformWindows, 0L, "window at (0, 0) sums to 1, not 0.")]
    public void It_is_the_mean_unless_a_typo_explains_the_majority(string cells, SquareProperties lacks, long? right, string ending)
    {
        SquareViolation witness = Squares.Parse(cells).FindViolation(lacks);

        Assert.EndsWith(ending, witness.Message);
        Assert.Equal(right, witness.Expected);
    }

    [Theory]
    [InlineData(SquareKind.Latin, 4)]
    [InlineData(SquareKind.Latin, 9)]
    [InlineData(SquareKind.Magic, 3)]
    [InlineData(SquareKind.Magic, 4)]
    [InlineData(SquareKind.PandiagonalSudoku, 2)]
    public void Cells_that_were_only_moved_keep_their_sum(SquareKind kind, int size)
    {
        var random = new Random(size);
        List<long?> figures = [];
        for (int trial = 0; trial < 1000; trial++)
        {
            int[] cells = Square.Create(kind, size, seed: trial).Cells.ToArray();
            random.Shuffle(cells.AsSpan(random.Next(cells.Length)));
            figures.AddRange(Figures(Square.FromCells(cells), AboutLineSums));
        }

        Assert.Equal(Square.Create(kind, size).Row(0).ToArray().Sum(), Assert.Single(figures.Distinct()));
    }

    [Fact]
    public void The_boxes_of_a_sudoku_are_held_to_a_third_of_their_total()
    {
        var plain = Square.Create(SquareKind.PandiagonalSudoku, 3);
        Square Relabelled(int seed)
        {
            int[] symbols = [.. Enumerable.Range(1, 9)];
            new Random(seed).Shuffle(symbols);
            return Squares.Tabulate(9, (i, j) => symbols[plain[i, j]]);
        }

        IEnumerable<long?> figures = Enumerable.Range(0, 500).SelectMany(seed => Figures(Relabelled(seed), SemiMagicBoxes));

        Assert.Equal(15, Assert.Single(figures.Distinct()));
    }

    [Fact]
    public void Witnesses_against_one_table_never_disagree()
    {
        var random = new Random(3);
        IEnumerable<Square> tables = Enumerable.Range(0, 3000).Select(trial => Squares.Tabulate(3 + (trial % 2), (_, _) => random.Next(3)));

        Assert.Equal(1, tables.Max(table => Figures(table, AboutLineSums).Distinct().Count()));
    }

    private static IEnumerable<long?> Figures(Square square, params SquareProperties[] properties) =>
        properties.Select(square.FindViolation).Where(witness => witness is { Region: not SquareRegion.Table }).Select(witness => witness.Expected);
}
