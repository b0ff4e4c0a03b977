namespace SquaresCodegen.Tests;

/// <summary>Generated tables, compiled and run.</summary>
public class TableTests
{
    [Theory]
    [InlineData("SquareKind.PandiagonalSudoku, 3", "PandiagonalSudoku9", "S9", 36)]
    [InlineData("SquareKind.PandiagonalSudoku, 4", "PandiagonalSudoku16", "S16", 120)]
    [InlineData("SquareKind.Panmagic, 3", "Panmagic9", "M9", 360)]
    [InlineData("SquareKind.Panmagic, 4", "Panmagic16", "M16", 2040, "SQGEN006")]
    [InlineData("SquareKind.KnutVik, 5", "KnutVik25", "V25", 300)]
    public void The_papers_squares_are_reproduced(string arguments, string name, string printed, int sum, params string[] warnings)
    {
        Loaded tables = Consumer.WithTables(arguments).Generate().Load(warnings);

        Assert.Equal(Paper.Cells(printed), tables.Cells(name));
        Assert.Equal(sum, tables.Constant(name + "Sum"));
    }

    [Fact]
    public void Accessors_agree_with_the_table_and_never_read_the_next_row()
    {
        Loaded tables = Consumer.WithTables("SquareKind.PandiagonalSudoku, 3, Name = \"Board\", Start = 1").Run();
        int[] expected = [.. Paper.Cells("S9").Select(cell => cell + 1)];

        Assert.Equal((9, 9, 45), (tables.Constant("BoardOrder"), tables.Constant("BoardRows"), tables.Constant("BoardSum")));
        Assert.Equal(expected, Enumerable.Range(0, 81).Select(offset => (int)(byte)tables.Call("BoardAt", offset / 9, offset % 9)));
        Assert.Equal(expected, Enumerable.Range(0, 9).SelectMany(row => tables.Row("Board", row)));
        Assert.All([-1, 9, int.MinValue, int.MaxValue, 477218589], outside =>
        {
            Assert.Throws<ArgumentOutOfRangeException>("column", () => tables.Call("BoardAt", 1, outside));
            Assert.Throws<ArgumentOutOfRangeException>("row", () => tables.Call("BoardAt", outside, 1));
            Assert.Throws<ArgumentOutOfRangeException>("row", () => tables.Row("Board", outside));
        });
    }

    [Theory]
    [InlineData(251, typeof(byte))]
    [InlineData(252, typeof(ushort))]
    [InlineData(65531, typeof(ushort))]
    [InlineData(65532, typeof(int))]
    [InlineData(429496727, typeof(int))]
    public void The_element_type_is_the_first_that_holds_the_largest_value(int start, Type expected)
    {
        Loaded tables = Consumer.WithTables($"SquareKind.CyclicKnutVik, 5, Step = 3, Start = {start}, Name = \"T\"").Run();

        Assert.Equal(expected, tables.ElementType("T"));
        Assert.Equal(Enumerable.Range(0, 25).Select(offset => start + (((3 * (offset / 5)) + offset) % 5)), tables.Cells("T"));
        Assert.Equal((5 * start) + 10, tables.Constant("TSum"));
    }

    [Fact]
    public void The_largest_table_is_whole()
    {
        Loaded tables = Consumer.WithTables("SquareKind.PandiagonalSudoku, 32").Run();

        Assert.True(Square.Create(SquareKind.PandiagonalSudoku, 32).Cells.SequenceEqual(tables.Cells("PandiagonalSudoku1024")));
    }

    [Fact]
    public void A_requirement_beyond_the_promises_passes_when_it_holds()
    {
        Outcome outcome = Consumer.WithTables("SquareKind.CyclicKnutVik, 25, Require = SquareProperties.Latin | SquareProperties.Magic").Generate();

        Assert.Equal(625, outcome.Load().Cells("CyclicKnutVik25").Length);
        Assert.Contains("Verified during the build: Latin, KnutVik, Magic and Panmagic.", outcome.Files.Single());
    }

    [Fact]
    public void Every_kind_has_the_librarys_cells_plain_and_seeded()
    {
        (SquareKind Kind, int Size, int? Seed)[] requests =
        [
            .. from kind in Enum.GetValues<SquareKind>()
               from seed in (int?[])[kind is SquareKind.RandomLatin or SquareKind.RandomSudoku ? 1 : null, 0]
               select (kind, kind is SquareKind.RectangularSudoku or SquareKind.RandomSudoku ? 6 : 5, seed),
        ];
        int? Count(SquareKind kind) => kind is SquareKind.Youden or SquareKind.Blocked ? 3 : null;
        string Seed(int? seed) => seed is null ? "" : $", Seed = {seed}";
        Loaded tables = Consumer.WithTables([.. requests.Select(each => $"SquareKind.{each.Kind}, {each.Size}{Seed(each.Seed)}{(Count(each.Kind) is null ? "" : ", Count = 3")}, Name = \"{each.Kind}{each.Seed}\"")]).Run();

        Assert.All(requests, each => Assert.Equal(Square.Create(each.Kind, each.Size, seed: each.Seed, count: Count(each.Kind)).Cells.ToArray(), tables.Cells($"{each.Kind}{each.Seed}")));
        Assert.Distinct(requests.Select(each => $"{each.Kind} {string.Join(' ', tables.Cells($"{each.Kind}{each.Seed}"))}"));
    }

    [Fact]
    public void A_Youden_design_has_no_sum_and_says_how_many_make_a_round()
    {
        Outcome outcome = new Consumer("[GenerateSquare(SquareKind.Youden, 6, Count = 3)] partial class Tables { const int Youden6Sum = -1; }").Generate();
        Loaded tables = outcome.Load();

        Assert.Equal((3, 30, -1), (tables.Constant("Youden6Order"), tables.Constant("Youden6Rows"), tables.Constant("Youden6Sum")));
        Assert.Contains("30 participants make one round. What follows what is not balanced.", outcome.Files[0]);
        Assert.Contains("Verified during the build: PositionBalanced and PairBalanced.", outcome.Files[0]);
    }

    [Fact]
    public void A_Youden_design_is_not_taken_for_a_stack() => Consumer.WithTables("SquareKind.Youden, 4, Count = 2, Require = SquareProperties.Latin")
        .Generate().AssertOnly("SQGEN005", "Require = SquareProperties.Latin", "12 rows of 2 cells are not a square");

    [Fact]
    public void A_stack_is_one_table_with_all_its_rows()
    {
        Outcome outcome = Consumer.WithTables("SquareKind.Balanced, 5", "SquareKind.Orthogonal, 4, Count = 3").Generate();
        Loaded tables = outcome.Load();

        Assert.Equal((5, 10, 12), (tables.Constant("Balanced5Order"), tables.Constant("Balanced5Rows"), tables.Constant("Orthogonal4Rows")));
        Assert.Equal([2, 1, 3, 0, 4], tables.Row("Balanced5", 9));
        Assert.Throws<ArgumentOutOfRangeException>(() => tables.Row("Balanced5", 10));
        Assert.Contains("Orthogonal as a whole; each square Latin.", outcome.Files[1]);
    }
}
