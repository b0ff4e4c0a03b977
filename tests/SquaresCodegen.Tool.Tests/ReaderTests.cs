using System.Text;
using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>What the files of examples cannot show: bytes, great lengths, and many inputs at once.</summary>
public class ReaderTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void A_cyclic_square_with_one_wrong_value_is_not_taken_for_one_with_headings(int n) =>
        Assert.All(from offset in Enumerable.Range(0, n * n) from value in Enumerable.Range(0, n + 2) select (offset, value), typo =>
        {
            int[] cells = Square.Create(SquareKind.Latin, n).Cells.ToArray();
            cells[typo.offset] = typo.value;
            Assert.Equal(cells, Reader.Read(string.Join('\n', cells.Chunk(n).Select(row => string.Join(' ', row)))).Grid.Cells);
        });

    [Fact]
    public void A_cell_may_have_any_number_of_wrappers()
    {
        string stars = new('*', 100_000);

        Assert.Equal("1 2 / 2 1", Reader.Spell(Reader.Read($"1,2\n2,{stars}1{stars}")));
    }

    [Fact]
    public void Names_in_a_Windows_code_page_are_read() =>
        Assert.Equal("Größe Tür / Tür Größe", Reader.Spell(Reader.Read(Encoding.Latin1.GetBytes("Größe;Tür\r\nTür;Größe\r\n"))));

    [Fact]
    public void Every_option_that_is_offered_gives_a_table()
    {
        int offers = 0;
        foreach (int seed in Enumerable.Range(0, 1500))
        {
            var random = new Random(seed);
            int width = random.Next(3, 6);
            string[] symbols = random.GetItems(["1", "2", "3", "4", "A", "B", "pen", "gaze", "1-2", ""], random.Next(2, 5));
            string text = string.Join('\n', Enumerable.Range(0, random.Next(2, 7)).Select(_ => string.Join(',', random.GetItems(symbols, width))));
            string command = "verify - " + random.GetItems(["", "--require Balanced", "--require Magic --each"], 1)[0];
            foreach (Match offer in Regex.Matches(Run.Of(command, text).Error, @"--\w+ [\w,-]*\w(?: --\w+ [\w,-]*\w)*(?=, | or |\.\n)"))
            {
                offers++;
                Assert.True(Run.Of($"{command} {offer.Value}", text).Status < 2, $"{command} {offer.Value}\n{text}");
            }
        }

        Assert.InRange(offers, 50, int.MaxValue);
    }

    [Fact]
    public void A_line_that_does_not_end_is_refused()
    {
        byte[] line = new byte[125_000_000];
        Array.Fill(line, (byte)'y');

        Run.Of(["verify", "-"], new MemoryStream(line)).AssertRefused("line 1: this line is longer than the limit");
    }

    [Fact]
    public void A_row_of_a_csv_may_be_as_long_as_any_line()
    {
        string note = new('y', 30_000_000);

        Assert.Equal(0, Run.Of("verify - --require Latin", $"id,t1,t2,notes\n1,A,B,\n2,B,A,\"{note}\"").Status);
        Run.Of("verify -", "1,2\n2,1\n" + $"1,2{new string(',', 40_000)}9").AssertRefused("more than the limit of 32,768 fields");
    }

    [Fact]
    public void A_quote_that_opens_far_down_and_is_never_closed_is_named() =>
        Run.Of("verify -", string.Concat(Enumerable.Repeat("pen,gaze\ngaze,pen\n", 5000)) + "pen,\"gaze\ngaze,pen\n")
            .AssertRefused("line 10001: the quote in column 2 is not closed.");

    [Fact]
    public void Lines_are_rows_in_a_workbook()
    {
        byte[] workbook = Workbook.Of(("S", [["7", "7", "7"], ["1", "2"], ["2", "1"]]));

        Assert.Equal(0, Run.Of(["verify", "-", "--lines", "2-3", "--require", "Latin"], new MemoryStream(workbook)).Status);
    }
}
