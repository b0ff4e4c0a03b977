using SquaresCodegen.Tool.Reading;

namespace SquaresCodegen.Tests;

/// <summary>Forms that people save, and mistakes that they make. In each text, ¶ is a line end.</summary>
public class ReaderTests
{
    [Theory]
    [InlineData("Square 1¶1 2 3¶2 3 1¶3 1 2")]
    [InlineData("Plan A, 3 x 3 [draft]¶by me¶in 2026¶of 3 parts¶1 2 3¶2 3 1¶3 1 2¶Source: an old book")]
    [InlineData("Sizes [1, 2, 3, 4]¶1 2 3¶2 3 1¶3 1 2")]
    [InlineData("3¶1 2 3¶2 3 1¶3 1 2")]
    [InlineData("sep=;¶;;;;¶;1;2;3;¶;2;3;1;¶;3;1;2;")]
    [InlineData("1,\t2,\t3¶2,\t3,\t1¶3,\t1,\t2")]
    [InlineData("1.0 2.00 3e0¶+2 03 1¶3.000000000000000000e+00 1 2")]
    [InlineData("0,1,2¶1,2,3¶2,3,1¶3,1,2")]
    [InlineData("1 2 3¶1 2 3¶2 3 1¶3 1 2")]
    [InlineData("1 1 2 3¶2 2 3 1¶3 3 1 2")]
    [InlineData("  1 2 3¶1 1 2 3¶2 2 3 1¶3 3 1 2")]
    [InlineData("  | A B C¶--+------¶A | A B C¶B | B C A¶C | C A B")]
    [InlineData("x,1,2,3¶R1,1,2,3¶R2,2,3,1¶R3,3,1,2")]
    [InlineData("#,1,2,3¶1,1,2,3¶2,2,3,1¶3,3,1,2")]
    [InlineData("Participant,Period 1,Period 2,Period 3¶1,a,b,c¶2,b,c,a¶3,c,a,b")]
    [InlineData("\"Smith, J\",1,2,3¶\"Lee; K\",2,3,1¶\"Wu | L\",3,1,2")]
    [InlineData("R&amp;D,1,2,3¶two\twords,2,3,1¶Sales,3,1,2")]
    [InlineData("Row 1: 1 2 3¶Row 2: 2 3 1¶Row 3: 3 1 2")]
    [InlineData("| | 1 | 2 | 3 |¶|---|---|---|---|¶| **Row 1** | `1` | 2 | 3 |¶| **Row 2** | 2 | 3 | 1 |¶| **Row 3** | 3 | 1 | 2 |")]
    [InlineData("     [,1] [,2] [,3]¶[1,]    1    2    3¶[2,]    2    3    1¶[3,]    3    1    2")]
    [InlineData("Packed¶123¶231¶312")]
    [InlineData("ABC¶BCA¶CAB")]
    [InlineData("[[1 2 3]¶ [2 3 1]¶ [3 1 2]]")]
    [InlineData("[1, 2, 3]¶[2, 3, 1]¶[3, 1, 2]")]
    [InlineData("{\"name\": \"a [4, 5]\", \"order\": 3, \"tags\": [\"big\"], \"cells\": [[\"A\",\"B\",\"C\"],[\"B\",\"C\",\"A\"],[\"C\",\"A\",\"B\"]]}")]
    [InlineData("[VerifySquare(SquareProperties.Latin)]¶static readonly int[,] T = new int[3, 3] { // 1, 2¶{ 1, 2, 3, }, /* { 9, 9 } */ { 2, 3, 1 },¶{ 3, 1, 2 },¶};")]
    [InlineData("class C { char[][] T { get; } = { new[] { 'A', 'B', 'C' }, new char[3] { 'B', 'C', 'A' }, new [] { 'C', 'A', 'B' } }; }")]
    [InlineData("ReadOnlySpan<byte> T => [1, 2, 3, 2, 3, 1, 3, 1, 2];")]
    [InlineData("\\left[¶\\begin{array}{ccc}¶1 & 2 & 3 \\\\ \\hline¶2 & 3 & 1 \\\\¶$3$ & 1 & 2¶\\end{array}¶\\right]")]
    [InlineData("Symbols {A, B, C, D}¶ABC¶BCA¶CAB")]
    [InlineData("string[] rows = { \"123\", \"231\", \"312\" };")]
    [InlineData("{\"rows\": [\"ABC\", \"BCA\", \"CAB\"]}")]
    [InlineData("P1: ABC¶P2: BCA¶P3: CAB")]
    [InlineData("ABC¶123¶231¶312")]
    [InlineData("A 123¶B 231¶C 312")]
    [InlineData("3 x 3¶1 2 3¶2 3 1¶3 1 2")]
    [InlineData("2024-05-01¶A¶1 2 3¶2 3 1¶3 1 2")]
    [InlineData("A 3 x 3 square¶[[1,2,3],[2,3,1],[3,1,2]]")]
    [InlineData("Row 1 1 2 3¶Row 2 2 3 1¶Row 3 3 1 2")]
    [InlineData("long[] m = { 1L, 2u, 0x03, 2, 3, 1, 3UL, 1, 2 };")]
    public void This_is_the_cyclic_square_of_order_3(string text) => Assert.Equal([1, 2, 3, 2, 3, 1, 3, 1, 2], Read(text).Cells);

    [Theory]
    [InlineData("12 34¶34 12¶21 43¶43 21")]
    [InlineData("┌──┬──┐¶│12│34│¶│34│12│¶├──┼──┤¶│21│43│¶│43│21│¶└──┴──┘")]
    [InlineData("1 2 | 3 4¶3 4 | 1 2¶----+----¶2 1 | 4 3¶4 3 | 2 1")]
    [InlineData("1,2,,3,4¶3,4,,1,2¶,,,,¶2,1,,4,3¶4,3,,2,1")]
    public void Boxes_may_be_set_apart(string text) => Assert.Equal([1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1], Read(text).Cells);

    [Theory]
    [InlineData("1,2,3¶2,,1¶3,1,2", "line 2, column 2 (character 3): this cell is empty.")]
    [InlineData(",2,3¶2,3,1¶3,1,2", "line 1, column 1 (character 1): this cell is empty.")]
    [InlineData(",1,2,3¶1,2,3,0¶2,3,0,1¶3,0,1,2", "line 1, column 1 (character 1): this cell is empty.")]
    [InlineData("1\t2\t3¶\t3\t1¶3\t1\t2", "line 2, column 1")]
    [InlineData("| 1 | 2 |¶|---|---|¶|   | 1 |", "line 3, column 1")]
    [InlineData("1,2,3¶2,3,¶3,1,2", "line 2, column 3 (character 5): this row has 2 cells, but most rows have 3.")]
    [InlineData("0 1 2¶1 2 3 0¶2 3 0 1¶3 0 1 2", "line 1, column 4")]
    [InlineData("1 2¶1 2 3¶2 3 1¶3 1 2", "line 1, column 3")]
    [InlineData("1 2 3¶2 3 1¶3 1 2¶7", "line 4, column 2")]
    [InlineData("16 2 3 13¶5 11 10 8¶9 7 6 12", "3 rows of 4 cells")]
    [InlineData("1 2x 3¶2 3 1¶3 1 2", "line 1, column 2 (character 3): '2x' is neither")]
    [InlineData("1 2 3¶2 3 1¶3 ? ?", "line 3, column 2")]
    [InlineData("1,2,3¶#N/A,3,1¶3,1,2", "line 2, column 1")]
    [InlineData("0 1 2¶1 2 O¶2 0 1", "line 2, column 3 (character 5): 'O' is a letter among numbers")]
    [InlineData("A B C¶8 C A¶C A B", "'8' is a number among letters")]
    [InlineData("A b¶B A", "one value")]
    [InlineData("1;2¶2;1.000", "'1.000' is not a plain 32-bit integer")]
    [InlineData("1 2¶2 2147483648", "not a plain 32-bit integer")]
    [InlineData("1 2¶2 \u001b[31m", "'?[31m'")]
    [InlineData("123¶2.1¶312", "line 2, column 2")]
    [InlineData("123¶231¶31", "line 3, column 3")]
    [InlineData("123456789", "no table")]
    [InlineData("0 1 2 3¶1 8 1 6¶2 3 5 7¶3 4 9 2", "--headings both or --headings none")]
    [InlineData("[[1,2],¶[2]]", "line 2, column 2")]
    [InlineData("[[1,2],[],[2,1]]", "0 cells")]
    [InlineData("[[1],[1,2],[2,1]]", "1 cell")]
    [InlineData("[[1,,3],[2,3,1],[3,1,2]]", "column 2 (character 5): this cell is empty")]
    [InlineData("[[1,[2]],[1,2],[2,1]]", "line 1")]
    [InlineData("[[1,null],[2,1]]", "'null'")]
    [InlineData("[[1,2],5,[2,1]]", "not a list")]
    [InlineData("[[1,2],[2,1]", "never closed")]
    [InlineData("a = [1,2]; b = [2,1];", "a second list")]
    [InlineData("[[[1,2],[2,1]],[[1,2,3],[2,3,1],[3,1,2]]]", "a second list")]
    [InlineData("[1,2,3,4,5]", "5 cells")]
    [InlineData("", "no table")]
    [InlineData("hello world", "no table")]
    [InlineData("PK\u0003\u0004", "workbook")]
    [InlineData("1,2,3¶2,3,1¶3,1,2¶NA,NA,2", "line 4, column 1")]
    [InlineData("1,2,3¶8,1,6¶3,5,7¶?,?,?", "line 4, column 1")]
    [InlineData("0,1,2,3¶1,1,2,3¶2,2,3,1¶3,3,1,1", "--headings both")]
    [InlineData("X,A,B¶A,A,B¶B,B,A", "--headings both")]
    [InlineData("[[1,2],null,[2,1],null]", "character 8: this item")]
    [InlineData("{ new[] { 1, 2 }, new[] { 2, 1 }, Row3, Row4 }", "not a list")]
    [InlineData("| 8 1 | 6 |¶| 3 | 5 | 7 |¶| 4 | 9 | 2 |", "line 1")]
    [InlineData("8 1 6 # top¶3 5 7¶4 9 2", "line 1, column 4")]
    [InlineData("[\"1234\", \"214\", \"3412\", \"4321\"]", "3 cells")]
    [InlineData("{\"symbols\": [\"A\", \"B\", \"C\", \"D\"], \"rows\": [\"ABCD\", \"BADC\", \"CDAB\", \"DCBA\"]}", "a second list")]
    public void A_mistake_is_an_error_at_its_place(string text, string words) => Run.Of("verify -", text.Replace('¶', '\n')).AssertRefused(words);

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void A_cyclic_square_with_one_wrong_value_is_not_taken_for_one_with_headings(int n) =>
        Assert.All(from offset in Enumerable.Range(0, n * n) from value in Enumerable.Range(0, n + 2) select (offset, value), typo =>
        {
            int[] cells = Square.Create(SquareKind.Latin, n).Cells.ToArray();
            cells[typo.offset] = typo.value;
            Assert.Equal(cells, Read(string.Join('¶', cells.Chunk(n).Select(row => string.Join(' ', row)))).Cells);
        });

    [Fact]
    public void Stated_headings_settle_a_doubt()
    {
        const string Text = "0 1 2 3\n1 8 1 6\n2 3 5 7\n3 4 9 2";

        Assert.Equal([8, 1, 6, 3, 5, 7, 4, 9, 2], Reader.Read(Text, new(Headings: Headings.Both)).Grid.Cells);
        Assert.Equal(4, Reader.Read(Text, new(Headings: Headings.None)).Grid.Order);
    }

    private static Grid Read(string text) => Reader.Read(text).Grid;
}
