using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>Brings any cells into the verifier's 32 bits without changing a verdict, and quotes them as written.</summary>
internal static class CellScale
{
    /// <summary>Null when sums are asked of cells that are no integers, or that lie too far apart.</summary>
    public static (Grid Grid, Notation Notation)? Fit(UserTable table, SquareProperties required)
    {
        bool needsIntegers = (required & ~PropertyRules.OfAnySymbols) != None;
        (Grid, Notation)? scaled = Array.TrueForAll(table.Cells, cell => cell.Integer is not null) ? Scale(table, required) : null;
        return (scaled ?? (needsIntegers ? null : Number(table))) is var (grid, notation)
            ? (grid, WithKeys(notation with { AsWritten = (row, column) => table[row, column].Spelling }, table.RowKeys))
            : null;
    }

    private static (Grid, Notation)? Scale(UserTable table, SquareProperties required)
    {
        Dictionary<decimal, Entry> symbols = table.Symbols.ToDictionary(cell => (decimal)cell.Value!);
        decimal least = symbols.Keys.Min();
        decimal spread = symbols.Keys.Max() - least;

        // Only consecutiveness notices a common factor in the differences.
        bool keepsSteps = spread <= uint.MaxValue || (required & (Natural | MostPerfect)) != None;
        decimal unit = keepsSteps ? 1 : symbols.Keys.Aggregate(0m, (gcd, value) => Gcd(gcd, value - least));
        if (spread / unit > uint.MaxValue)
        {
            return null;
        }

        decimal origin = least + (unit * Math.Ceiling(spread / unit / 2));
        decimal Unscaled(long sum, int terms) => (origin * terms) + (unit * sum);
        string Spell(decimal value) => symbols.TryGetValue(value, out Entry? cell) ? cell.Spelling : Prose.Number(value);
        return (
            new Grid([.. table.Cells.Select(cell => (int)(((decimal)cell.Value! - origin) / unit))], table.Order),
            new Notation(cell => Spell(Unscaled(cell, 1)), (sum, terms) => Prose.Number(Unscaled(sum, terms))));
    }

    private static (Grid, Notation) Number(UserTable table)
    {
        Entry[] symbols = table.Symbols;
        Dictionary<object, int> numbers = Enumerable.Range(0, symbols.Length).ToDictionary(number => symbols[number].Value!);
        string Spell(long number) => number >= 0 && number < symbols.Length ? symbols[number].Spelling : "a new value";
        return (new Grid([.. table.Cells.Select(cell => numbers[cell.Value!])], table.Order), Notation.Plain with { Value = Spell });
    }

    private static Notation WithKeys(Notation notation, IReadOnlyList<string>? keys) =>
        keys is null ? notation : notation with { Row = row => $"row {keys[row]}", Cell = (row, column) => $"({keys[row]}, {column})" };

    private static decimal Gcd(decimal left, decimal right) => right == 0 ? left : Gcd(right, left % right);
}
