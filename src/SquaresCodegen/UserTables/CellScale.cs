using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>Brings any cells into the verifier's 32 bits without changing a verdict, and quotes them as written.</summary>
internal static class CellScale
{
    /// <summary>Null when sums are asked of cells that have no integer of their own, or that lie too far apart.</summary>
    public static (Grid Grid, Notation Notation)? Fit(UserTable table, SquareProperties required, CellLabels labels)
    {
        Entry[] symbols = table.Symbols;
        bool hasIntegers = Array.TrueForAll(symbols, symbol => symbol.Integer is not null) && FindSharedNumber(symbols) is null;
        (Grid, Notation)? scaled = hasIntegers ? Scale(table, symbols, required, labels) : null;
        (Grid, Notation)? fitted = PropertyRules.NeedSums(required) ? scaled : scaled ?? Number(table, symbols, labels);
        if (fitted is not var (grid, notation))
        {
            return null;
        }

        return (grid, notation with
        {
            AsWritten = (row, column) => labels.Of(table[row, column]),
            Row = table.Keys.Row,
            Column = table.Keys.Column,
            Cell = table.Keys.Cell,
        });
    }

    /// <summary>Two different values with one number, such as members of two enums.</summary>
    public static (Entry First, Entry Second)? FindSharedNumber(Entry[] symbols) =>
        symbols.GroupBy(symbol => symbol.Integer).FirstOrDefault(alike => alike.Count() > 1) is { } shared
            ? (shared.First(), shared.Last())
            : null;

    private static (Grid, Notation)? Scale(UserTable table, Entry[] symbols, SquareProperties required, CellLabels labels)
    {
        Dictionary<decimal, Entry> byNumber = symbols.ToDictionary(symbol => symbol.Integer!.Value);
        decimal least = byNumber.Keys.Min();
        decimal spread = byNumber.Keys.Max() - least;

        // Only consecutiveness notices a common factor in the differences.
        bool keepsSteps = spread <= uint.MaxValue || (required & (Natural | MostPerfect)) != None;
        decimal unit = keepsSteps ? 1 : byNumber.Keys.Aggregate(0m, (gcd, value) => Gcd(gcd, value - least));
        if (spread / unit > uint.MaxValue)
        {
            return null;
        }

        decimal origin = least + (unit * Math.Ceiling(spread / unit / 2));
        decimal Unscaled(long sum, int terms) => (origin * terms) + (unit * sum);
        string Spell(decimal value) => byNumber.TryGetValue(value, out Entry? cell) ? labels.Of(cell) : Prose.Number(value);
        return (
            new Grid([.. table.Cells.Select(cell => (int)((cell.Integer!.Value - origin) / unit))], table.Order),
            new Notation(cell => Spell(Unscaled(cell, 1)), (sum, terms) => Prose.Number(Unscaled(sum, terms))));
    }

    private static (Grid, Notation) Number(UserTable table, Entry[] symbols, CellLabels labels)
    {
        Dictionary<object, int> numbers = Enumerable.Range(0, symbols.Length).ToDictionary(number => symbols[number].Value!);
        string Spell(long number) => number >= 0 && number < symbols.Length ? labels.Of(symbols[number]) : "a new value";
        LevelPair? LevelsOf(int number) => symbols.ElementAtOrDefault(number) is { } symbol ? CellLevels.Of(symbol) : null;
        int[] numbered = [.. table.Cells.Select(cell => numbers[cell.Value!])];
        var grid = new Grid(numbered, table.Order) { LevelsOf = LevelsOf };
        return (grid, Notation.Plain with { Value = Spell });
    }

    private static decimal Gcd(decimal left, decimal right) => right == 0 ? left : Gcd(right, left % right);
}
