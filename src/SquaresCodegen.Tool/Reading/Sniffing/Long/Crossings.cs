using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Long;

/// <summary>How the columns of a sheet vary with one another.</summary>
internal sealed class Crossings(Frame lines)
{
    /// <summary>A book that lacks or doubles one line in so many is still read as one, so that its fault is named.</summary>
    private const int LinesToAFault = 8;

    /// <summary>Below a square of order 3, one line's slack would let any two columns cross.</summary>
    private const int FewestPlacesForSlack = 9;

    private readonly Dictionary<int, int> _valueCounts = [];

    public int ValuesIn(int column) =>
        _valueCounts.TryGetValue(column, out int count) ? count : _valueCounts[column] = lines.Down(column).CountDistinct();

    public long PlacesOf(int row, int column) => (long)ValuesIn(row) * ValuesIn(column);

    public int PairsIn(int first, int second) => lines.Down(first).Zip(lines.Down(second)).CountDistinct();

    /// <summary>Nearly every pair of their values occurs, and nearly every line has its own.</summary>
    public bool Cross(int row, int column)
    {
        long places = PlacesOf(row, column);
        long slack = places >= FewestPlacesForSlack ? places / LinesToAFault : 0;
        if (ValuesIn(row) < 2 || ValuesIn(column) < 2 || Math.Abs(places - lines.Rows) > slack)
        {
            return false;
        }

        return PairsIn(row, column) >= Math.Max(places, lines.Rows) - slack && !AreStepsOfOrders(row, column);
    }

    /// <summary>Every pair of their values occurs, and there are lines enough for each to do so twice.</summary>
    public bool CrossAgainAndAgain(int row, int column)
    {
        long places = PlacesOf(row, column);
        bool bothVary = ValuesIn(row) > 1 && ValuesIn(column) > 1;
        bool hasLinesForTwoRounds = lines.Rows >= 2 * places;
        return bothVary && hasLinesForTwoRounds && PairsIn(row, column) == places;
    }

    /// <summary>The other columns with about as many values as there are rows or columns, and that follow neither.</summary>
    public int[] FindSymbols(int row, int column)
    {
        int[] varying = [.. lines.Columns.Except([row, column]).Where(other => ValuesIn(other) > 1)];

        // One more for a typo.
        int mostSymbols = Math.Max(ValuesIn(row), ValuesIn(column)) + 1;
        int[] symbols = Array.FindAll(varying, other => ValuesIn(other) <= mostSymbols && !Follows(other, row) && !Follows(other, column));

        // The numbers of a magic square are all different.
        bool hasOnlyOneChoice = varying is [var only] && lines.Down(only).All(lines.Vocabulary.IsValue);
        return hasOnlyOneChoice ? varying : symbols;
    }

    private bool Follows(int column, int key) => PairsIn(key, column) == ValuesIn(key);

    /// <summary>Two steps of an order share their symbols, but never pair one with itself. Once may be a typo.</summary>
    private bool AreStepsOfOrders(int first, int second)
    {
        bool shareSymbols = lines.Down(first).Intersect(lines.Down(second)).Any();
        int selfPairs = lines.Records.Where(line => line[first] == line[second]).Select(line => line[first]).CountDistinct();
        return shareSymbols && selfPairs <= 1;
    }
}
