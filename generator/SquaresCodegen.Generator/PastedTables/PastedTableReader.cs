using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using Result = (SquaresCodegen.Generator.PastedTables.PastedTable? Table, SquaresCodegen.Generator.Diagnostics.Problem? Problem);

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Reads the cells and the shape of the table under a <c>[VerifySquare]</c>.</summary>
internal sealed class PastedTableReader(string name, SemanticModel model, CancellationToken cancellation)
{
    public Result Read(SyntaxNode member, SquareProperties required)
    {
        ExpressionSyntax? value = ListSyntax.ValueOf(member);
        if (ItemsOf(value) is not { Count: > 0 } items)
        {
            return Refuse(
                Rules.CannotCheck,
                value,
                $"'{name}' has no list of cells to check. Put the attribute on the field or property whose value is the array, span or collection expression itself.");
        }

        IReadOnlyList<SyntaxNode>?[] rows = [.. items.Select(ItemsOf)];
        bool isFlat = Array.TrueForAll(rows, row => row is null);
        if (!isFlat && Array.IndexOf(rows, null) is >= 0 and int hidden)
        {
            return Refuse(
                Rules.NonConstantCell,
                items[hidden],
                $"Row {hidden} of '{name}' is not written out, so the build cannot check it. List its cells here.");
        }

        List<PastedCell> cells = [];
        foreach (SyntaxNode node in isFlat ? items : rows.SelectMany(row => row!))
        {
            cancellation.ThrowIfCancellationRequested();
            if (ValueOf(node) is not { } cell)
            {
                return Refuse(
                    Rules.NonConstantCell,
                    node,
                    $"This cell of '{name}' is not a constant integer, character or enum value, so the build cannot check it. Use a literal or a const.");
            }

            cells.Add(new PastedCell(node, cell));
        }

        return isFlat ? ShapeFlat([.. cells], value, required) : ShapeRows([.. cells], items, [.. rows.Select(row => row!.Count)]);
    }

    private Result ShapeRows(PastedCell[] cells, IReadOnlyList<SyntaxNode> rows, int[] lengths)
    {
        // The usual length is the commonest. In a tie, it is the one that would make a square.
        int order = lengths.GroupBy(length => length).OrderByDescending(group => (group.Count(), group.Key == lengths.Length, group.Key)).First().Key;
        if (Array.FindIndex(lengths, length => length != order) is >= 0 and int ragged)
        {
            return Refuse(
                Rules.RaggedRow,
                rows[ragged],
                $"Row {ragged} of '{name}' has {lengths[ragged]} cells, but row {Array.IndexOf(lengths, order)} has {order}. All rows must be equally long.");
        }

        return order == 0 ? Refuse(Rules.CannotCheck, rows[0], $"The rows of '{name}' have no cells to check.") : (new PastedTable(cells, order), null);
    }

    private Result ShapeFlat(PastedCell[] cells, SyntaxNode? whole, SquareProperties required)
    {
        int order = (required == SquareProperties.Balanced ? OrderOfOrderings(cells) : null) ?? Grid.ExactRoot(cells.Length);
        int root = (int)Math.Sqrt(cells.Length);
        return order > 0
            ? (new PastedTable(cells, order), null)
            : Refuse(
                Rules.NotSquareLength,
                whole,
                $"'{name}' has {cells.Length} cells, which make no square: order {root} takes {root * root} and order {root + 1} takes {(root + 1) * (root + 1)}. Add or remove cells, or write it as rows.");
    }

    /// <summary>A balanced table may be taller than wide, but each row holds every value once. Rare values are typos.</summary>
    private static int? OrderOfOrderings(PastedCell[] cells)
    {
        int[] counts = [.. cells.GroupBy(cell => cell.Value).Select(group => group.Count())];
        int most = counts.Max();
        long order = counts.Count(count => 2 * count >= most);
        return order > 1 && cells.Length % (order * order) == 0 ? (int)order : null;
    }

    private IReadOnlyList<SyntaxNode>? ItemsOf(SyntaxNode? node) => ListSyntax.ItemsOf(node, model, cancellation);

    // Literals are most cells, and need no binding.
    private object? ConstantOf(SyntaxNode cell) =>
        cell is LiteralExpressionSyntax { Token.Value: int plain } ? plain : model.GetConstantValue(cell, cancellation).Value;

    private decimal? ValueOf(SyntaxNode cell) => ConstantOf(cell) switch
    {
        char letter => letter,
        (sbyte or byte or short or ushort or int or uint or long or ulong) and var number => Convert.ToDecimal(number, CultureInfo.InvariantCulture),
        _ => null,
    };

    private static Result Refuse(DiagnosticDescriptor rule, SyntaxNode? at, string message) => (null, new Problem(rule, message) { Elsewhere = at?.GetLocation() });
}
