using System.Collections.Concurrent;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Puzzles;

/// <summary>The regions that some rules give an order. Nothing else in the solver knows one variant from another.</summary>
internal sealed class Regions
{
    private static readonly ConcurrentDictionary<(int Order, SquareProperties Rules), Regions> Known = new();

    private readonly Grid _shape;

    private Regions(int order, SquareProperties rules)
    {
        _shape = new Grid(new int[order * order], order);
        Rows = Family(SquareRegion.Row);
        Columns = Family(SquareRegion.Column);
        All = [.. Rows, .. Columns, .. Boxes(rules), .. Diagonals(rules)];
        Peers = [.. Enumerable.Range(0, order * order).Select(FindPeers)];
        Overlaps = [.. FindOverlaps()];
        AreClassic = PuzzleRules.AreClassic(rules, order * order);
    }

    public int Order => _shape.Order;

    /// <inheritdoc cref="PuzzleRules.AreClassic"/>
    public bool AreClassic { get; }

    public Region[] All { get; }

    public Region[] Rows { get; }

    public Region[] Columns { get; }

    /// <summary>For each cell, the others that share a region with it, in rising order.</summary>
    public int[][] Peers { get; }

    /// <summary>Each pair of regions stands here both ways round.</summary>
    public Overlap[] Overlaps { get; }

    public static Regions Of(int order, SquareProperties rules) =>
        Known.GetOrAdd((order, rules), key => new Regions(key.Order, key.Rules));

    public string Name(Region region, Notation notation) => new Subject(_shape, notation, default).Name(region.Kind, region.Index);

    /// <summary>Each repeat of a value, with the first cell of its region that has it.</summary>
    public IEnumerable<Clash> ClashesOn(Board board)
    {
        foreach (Region region in All)
        {
            Bits seen = Bits.None;
            foreach (int cell in region.Cells)
            {
                int value = board[cell];
                if (value != Board.Blank && seen.Contains(value))
                {
                    yield return new Clash(region, FirstWith(value, region, board), cell);
                }

                seen |= Bits.Of(value);
            }
        }
    }

    private static int FirstWith(int value, Region region, Board board) => region.Cells.First(cell => board[cell] == value);

    private Region[] Boxes(SquareProperties rules) => PuzzleRules.HaveBoxes(rules) ? Family(SquareRegion.Box) : [];

    private Region[] Diagonals(SquareProperties rules)
    {
        Region[] downRight = Family(SquareRegion.Diagonal);
        Region[] downLeft = Family(SquareRegion.AntiDiagonal);
        if (rules.HasFlag(KnutVik))
        {
            return [.. downRight, .. downLeft];
        }

        return rules.HasFlag(DiagonalLatin) ? [downRight[0], downLeft[Order - 1]] : [];
    }

    /// <summary>Walked as the verifier walks them, so a rule and the property of its name cannot differ.</summary>
    private Region[] Family(SquareRegion kind)
    {
        var subject = new Subject(_shape, Notation.Plain, default);
        Region Walk(int index)
        {
            int[] cells = new int[Order];
            subject.Walk(kind, index, cells);
            return new Region(kind, index, cells);
        }

        return [.. Enumerable.Range(0, Order).Select(Walk)];
    }

    private int[] FindPeers(int cell)
    {
        IEnumerable<Region> itsRegions = All.Where(region => region.Cells.Contains(cell));
        IEnumerable<int> peers = itsRegions.SelectMany(region => region.Cells).Except([cell]);
        return [.. peers.OrderBy(peer => peer)];
    }

    private IEnumerable<Overlap> FindOverlaps() =>
        from first in All
        from second in All
        let shared = first.Cells.Intersect(second.Cells).ToArray()
        where first != second && shared.Length > 1
        let onlyInFirst = first.Cells.Except(shared).ToArray()
        let onlyInSecond = second.Cells.Except(shared).ToArray()
        select new Overlap(first, second, shared, onlyInFirst, onlyInSecond);
}
