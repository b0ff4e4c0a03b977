using System.Collections;
using SquaresCodegen.Puzzles;
using static SquaresCodegen.Tests.KnownPuzzles;

namespace SquaresCodegen.Tests;

/// <summary>The ways to write a puzzle.</summary>
public class PuzzleShapeTests
{
    private static readonly int[] SmallCells = SamplePuzzles.Cells(Small);

    [Theory]
    [InlineData("0004000101000300")]
    [InlineData("___4***1-1---3..")]
    [InlineData("...4/...1/.1../.3..\n")]
    [InlineData(".. .4|.. .1|.1 ..|.3 ..")]
    [InlineData("0,0,0,4, 0,0,0,1, -1,1,-1,-1, 0,3,0,0,")]
    [InlineData("0 0 0 4; 0 0 0 1; 0 1 0 0; 0 3 0 0")]
    [InlineData("...4\r\n...1\r\n.1..\r\n.3..\r\n")]
    [InlineData("\n    | . . | . 4 |\n    | . . | . 1 |\n\n    | . 1 | . . |\n    | . 3 | . . |\n  ")]
    [InlineData("- - - 4\n- - - 1\n- 1 - -\n- 3 - -")]
    public void Text_may_be_laid_out_in_many_ways(string text) => Assert.Equal(Small, Puzzle.Verify(text).ToString());

    [Fact]
    public void Lists_may_be_flat_or_rows_of_numbers_characters_or_strings()
    {
        IEnumerable[] shapes =
        [
            SmallCells,
            SmallCells.Select(cell => cell == 0 ? (byte?)null : (byte)cell),
            SmallCells.Chunk(4).ToList(),
            new[,] { { -1, -1, -1, 4 }, { -1, -1, -1, 1 }, { -1, 1, -1, -1 }, { -1, 3, -1, -1 } },
            Small.ToCharArray(),
            Small.Chunk(4),
            Small.Select(cell => $"{cell}"),
            new[] { "...4", "...1", ".1..", ".3..", "" },
            new Dictionary<int, string> { [3] = ".3..", [0] = "...4", [1] = "...1", [2] = ".1.." },
        ];

        Assert.All(shapes, shape => Assert.Equal(Small, Puzzle.Verify(shape).ToString()));
    }

    [Fact]
    public void Above_9_a_value_is_a_number_or_a_letter()
    {
        var random = new Random(16);
        int[] cells = SamplePuzzles.Dig(SamplePuzzles.Solved(16, SquareProperties.Sudoku, random), SquareProperties.Sudoku, keep: 150, random);
        string letters = string.Concat(cells.Select(cell => ".123456789ABCDEFG"[cell]));
        IEnumerable[] shapes = [letters, letters.ToLowerInvariant(), letters.Chunk(16), cells.Chunk(16), string.Join(' ', cells)];

        Assert.All(shapes, shape => Assert.Equal(letters, Puzzle.Verify(shape).ToString()));
        Assert.Contains("row 0 has G twice", Refusal("GG" + new string('.', 254)));
        Assert.Contains("row 0 has 16 twice", Refusal((int[])[16, 16, .. new int[254]]));
    }

    [Theory]
    [InlineData("", "has no cells to check")]
    [InlineData(" \n ", "has no cells to check")]
    [InlineData("xxx4xxx1x1xxx3xx", "has 'x' at (0, 0), but its values run from 1 to 4. A cell is a value from 1")]
    [InlineData("???4???1?1???3??", "has '?', which is no cell.")]
    [InlineData("0,0,,4,0,0,0,1,0,1,0,0,0,3,0,0", "has \"\", which is no cell.")]
    [InlineData("...4 ...1 .1. ..3..", "has \".1.\", which is no cell. Groups of cells must all be equally long.")]
    [InlineData("...4\n...1\n.1.\n..3..", "Row 2 of the puzzle has 3 cells, but other rows have 4.")]
    [InlineData("...4\n...1\n.1..", "has 3 rows of 4 cells, which make no square.")]
    [InlineData("...3...0.0...2..", "seems to use 0 as a value")]
    [InlineData(Easy + "\n" + Medium, "reads as a list of 2 puzzles")]
    public void What_could_be_misread_is_refused(string text, string words) => Assert.Contains(words, Refusal(text));

    [Fact]
    public void Sixteen_lists_of_sixteen_are_one_puzzle_only_if_a_value_exceeds_4()
    {
        string[] lists = [.. Enumerable.Repeat(Small, 16)];

        Assert.Contains("reads as a list of 16 puzzles", Refusal(lists));
        Assert.Contains("column 3 has 4 twice", Refusal(lists.Skip(1).Append("5...............").Select(list => list.Replace("1", ".").Replace("3", "."))));
    }

    [Fact]
    public void Odd_objects_are_refused()
    {
        List<object> endless = [];
        endless.Add(endless);

        Assert.Contains("no list of cells", Refusal(endless));
        Assert.Contains("has no cells to check", Refusal(Array.Empty<int>()));
        Assert.Contains("has 0.5, which is no cell", Refusal(SmallCells.Select(cell => cell + 0.5)));
        Assert.Contains("has -2, which is no cell", Refusal(SmallCells.Select(cell => cell - 2)));
        Assert.Contains("has false, which is no cell", Refusal(new bool[16]));
    }

    private static string Refusal(IEnumerable puzzle) => Assert.Throws<ArgumentException>(() => Puzzle.Verify(puzzle)).Message;
}
