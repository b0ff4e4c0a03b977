using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Brings 64-bit cells into the verifier's 32 bits without changing any verdict, and quotes them as written.</summary>
internal static class CellScale
{
    private const SquareProperties AboutSymbolsOnly = Latin | Sudoku | KnutVik | Balanced;

    /// <summary>Null when the values lie too far apart for the properties asked.</summary>
    public static (Grid Grid, Notation Notation)? Fit(PastedTable table, SquareProperties required)
    {
        decimal[] values = [.. table.Cells.Select(cell => cell.Value).Distinct().OrderBy(value => value)];
        decimal least = values[0];
        decimal spread = values[values.Length - 1] - least;

        // Only consecutiveness notices a common factor in the differences.
        decimal unit = spread <= uint.MaxValue || (required & (Natural | MostPerfect)) != None ? 1 : values.Aggregate(0m, (gcd, value) => Gcd(gcd, value - least));
        if (spread / unit <= uint.MaxValue)
        {
            decimal origin = least + (unit * Math.Ceiling(spread / unit / 2));
            return Map(table, value => (int)((value - origin) / unit), (sum, terms) => (origin * terms) + (unit * sum));
        }

        // These checks take no sums, so any distinct numbers will do.
        return (required & ~AboutSymbolsOnly) == None ? Map(table, value => Array.BinarySearch(values, value), (rank, _) => values[rank]) : null;
    }

    private static (Grid, Notation) Map(PastedTable table, Func<decimal, int> toCell, Func<long, int, decimal> toSum) => (
        new Grid([.. table.Cells.Select(cell => toCell(cell.Value))], table.Order),
        new Notation(cell => Spell(table, toSum(cell, 1)), (sum, terms) => Prose.Number(toSum(sum, terms))));

    private static string Spell(PastedTable table, decimal value) => Array.Find(table.Cells, cell => cell.Value == value).Node switch
    {
        LiteralExpressionSyntax { Token.Value: char letter } => SymbolDisplay.FormatLiteral(letter, quote: true),
        MemberAccessExpressionSyntax { Expression: not PredefinedTypeSyntax } member => member.Name.Identifier.ValueText,
        IdentifierNameSyntax name => name.Identifier.ValueText,
        _ => Prose.Number(value),
    };

    private static decimal Gcd(decimal left, decimal right) => right == 0 ? left : Gcd(right, left % right);
}
