using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Dynamic;
using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.Verdicts;

namespace SquaresCodegen.Tests;

/// <summary>A key says where a cell is.</summary>
public class UserKeyTests
{
    private static readonly Func<int, object>[] SortableKeys =
    [
        index => $"P{index + 1}",
        index => $"{(char)((index % 2 == 0 ? 'a' : 'A') + index)}",
        index => (index - 5) * 1000,
        index => index / 2.0,
        index => (DayOfWeek)index,
        index => ("block", index / 4, index % 4),
        index => DateTime.UnixEpoch.AddDays(index),
    ];

    private static readonly Func<Dictionary<object, object>, IEnumerable>[] Unordered =
    [
        pairs => pairs.ToImmutableDictionary(),
        pairs => pairs.ToImmutableDictionary().ToBuilder(),
        pairs => pairs.ToFrozenDictionary(),
        pairs => new ConcurrentDictionary<object, object>(pairs),
        pairs => new ConcurrentDictionary<object, object>(pairs).AsReadOnly(),
        pairs => new Hashtable(pairs),
    ];

    [Fact]
    public void Rows_with_the_same_keys_are_matched_by_key()
    {
        Assert.Contains("column \"first\" holds \"pen\" in 2 rows", Refusal(Rows("first:pen second:gaze", "second:gaze first:pen"), Balanced));
        AssertPasses(Rows("first:pen second:gaze", "second:pen first:gaze"), Balanced);
    }

    [Fact]
    public void Columns_go_as_most_rows_have_them() =>
        AssertPasses(Rows("y:B z:A x:D w:C", "z:B y:C x:A w:D", "z:C y:D x:B w:A", "z:D y:A x:C w:B"), Balanced);

    [Fact]
    public void Rows_with_other_keys_are_read_by_position_unless_a_key_moves()
    {
        AssertPasses(Rows("t1:pen t2:gaze", "t3:gaze t4:pen"), Balanced);
        Assert.StartsWith("Row 1 of the table has the key \"second\" in another place", Refusal(Rows("first:pen second:gaze", "second:gaze frist:pen"), Balanced));
        Assert.Contains("in another place", Refusal(Rows("first:pen second:gaze", "Second:gaze First:pen"), Balanced));
    }

    [Theory]
    [InlineData(SquareKind.Balanced, 6, Balanced)]
    [InlineData(SquareKind.Magic, 5, Magic)]
    public void The_order_in_which_numbered_cells_were_added_changes_no_verdict(SquareKind kind, int size, SquareProperties required)
    {
        var random = new Random(3);
        Square good = Square.Create(kind, size, seed: 1);

        Assert.All(Enumerable.Range(0, 40).Select(seed => Squares.Damage(good, seed)).Append(good), square =>
        {
            IEnumerable table = square.Cells.ToArray().Chunk(size).Select(row => row.Index().OrderBy(_ => random.Next()).ToDictionary());
            Assert.Equal(square.FindViolation(required) is null, Record.Exception(() => Square.Verify(table, required)) is null);
        });
    }

    [Fact]
    public void Numbered_cells_go_by_size_even_where_all_rows_agree_on_another_order()
    {
        int[] columns = [0, 1, 3, 2];
        IEnumerable cyclic = Enumerable.Range(0, 4).Select(row => columns.ToDictionary(column => column, column => (row + column) % 4));

        Assert.Contains("comes straight after", Refusal(cyclic, Balanced));
    }

    [Fact]
    public void A_failure_shows_how_the_keys_were_sorted()
    {
        string[] keys = ["first", "second", "third", "fourth"];
        IEnumerable table = new[] { "ABDC", "BCAD", "CDBA", "DACB" }.Select(row => keys.Zip(row).ToImmutableDictionary(each => each.First, each => each.Second));

        Assert.Contains("its keys were sorted: \"first\", \"fourth\", \"second\", \"third\".", Refusal(table, Balanced));
    }

    [Fact]
    public void Stacked_squares_are_laid_over_each_other_by_key()
    {
        Dictionary<string, string>[] first = Rows("a:0 b:1 c:2", "a:1 b:2 c:0", "a:2 b:0 c:1");
        Dictionary<string, string>[] same = Rows("a:0 c:2 b:1", "a:1 c:0 b:2", "a:2 c:1 b:0");
        Dictionary<int, int[]> rows = new() { [0] = [0, 1, 2], [1] = [1, 2, 0], [2] = [2, 0, 1] };

        Assert.Contains("meets", Refusal(new[] { first, same }, Orthogonal));
        Assert.Contains("meets", Refusal(new[] { rows, new() { [0] = rows[0], [2] = rows[2], [1] = rows[1] } }, Orthogonal));
    }

    [Fact]
    public void A_dictionary_that_keeps_no_order_is_read_in_the_order_of_its_keys()
    {
        int[][] rows = [.. Square.Create(SquareKind.Magic, 12, seed: 1).Cells.ToArray().Chunk(12)];
        int[][] swapped = [rows[1], rows[0], .. rows[2..]];

        Assert.All(SortableKeys, keyOf => Assert.All(Unordered, store =>
        {
            IEnumerable Keyed<T>(IEnumerable<T> items) => store(items.Index().Reverse().ToDictionary(each => keyOf(each.Index), each => (object)each.Item));

            AssertPasses(Keyed(rows), Magic);
            AssertPasses(Keyed(rows.Select(Keyed)), Magic);
            Assert.Contains("diagonal", Refusal(Keyed(swapped), Magic));
        }));
    }

    [Fact]
    public void A_dictionary_that_keeps_an_order_is_read_in_it()
    {
        var rows = new Dictionary<string, int[]> { ["top"] = [8, 1, 6], ["centre"] = [3, 5, 7], ["foot"] = [4, 9, 2] };

        AssertPasses(rows, Magic);
        Assert.Contains("diagonal", Refusal(rows.ToImmutableSortedDictionary(), Magic));
    }

    [Fact]
    public void With_no_order_at_all_only_what_needs_none_is_checked()
    {
        var rows = new int[][] { [8, 1, 6], [3, 5, 7], [4, 9, 2] }.ToImmutableDictionary(_ => new object());
        object[] keys = [new(), new()];
        IEnumerable cells = new[] { "AB", "BA" }.Select(row => keys.Zip(row).ToImmutableDictionary(each => each.First, each => each.Second));

        AssertPasses(rows, SemiMagic | Natural);
        AssertPasses(cells, Latin | PositionBalanced);
        Assert.Contains("cannot be checked for Magic: its rows are in a dictionary that keeps no order", Refusal(rows, Magic));
        Assert.Contains("cannot be checked for Balanced: its cells are", Refusal(cells, Balanced));
    }

    [Fact]
    public void A_dictionary_that_hides_its_keys_does_not_pass_as_pairs()
    {
        IEnumerable table = Rows("first:pen second:gaze", "second:gaze first:pen").Select(row =>
        {
            var expando = new ExpandoObject();
            Assert.All(row, pair => Assert.True(expando.TryAdd(pair.Key, pair.Value)));
            return expando;
        });

        Assert.Contains("Each ExpandoObject was taken for one cell", Refusal(table, Balanced));
    }

    private static Dictionary<string, string>[] Rows(params string[] rows) =>
        [.. rows.Select(row => row.Split(' ').Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]))];
}
