using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>A part of a table in the user's source. It holds syntax, so it never leaves the step that reads it.</summary>
internal sealed class SyntaxEntry : Entry
{
    private const int LongestQuotation = 60;

    private readonly SyntaxNode _node;
    private readonly Optional<object?> _constant;

    private SyntaxEntry(SyntaxNode node, Optional<object?> constant, Entry[]? items = null, string[]? keys = null)
        : base(constant.Value) => (_node, _constant, Items, Keys) = (node, constant, items, keys);

    public override IReadOnlyList<Entry>? Items { get; }

    public override IReadOnlyList<string>? Keys { get; }

    public override bool IsKnown => _constant.HasValue || Items is not null;

    public override string Spelling => Quote(_node);

    /// <param name="node">A list, a constant, or any other expression.</param>
    /// <param name="model">Of the node's tree.</param>
    /// <param name="cancellation">Stops the binding.</param>
    /// <param name="storedAs">The type that a constant is converted to, which decides whether two fractions are equal.</param>
    public static SyntaxEntry Read(SyntaxNode node, SemanticModel model, CancellationToken cancellation, SpecialType storedAs = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (ListSyntax.ItemsOf(node, model, cancellation) is { } items)
        {
            SpecialType element = items.Count == 0 ? default : TypeOf(model.GetTypeInfo(items[0], cancellation).ConvertedType);
            return new SyntaxEntry(node, default, [.. items.Select(item => Read(item, model, cancellation, element))]);
        }

        // Literals are most cells, and need no binding.
        Optional<object?> constant = node is LiteralExpressionSyntax { Token.Value: (int or string) and var plain }
            ? plain
            : model.GetConstantValue(node, cancellation);
        return new SyntaxEntry(node, constant.HasValue ? new(Converted(constant.Value, storedAs)) : constant);
    }

    public static SyntaxEntry OfDictionary(SyntaxNode node, string[] keys, Entry[] rows) => new(node, default, rows, keys);

    /// <summary>From the start of the complaint's entry to the end of its last.</summary>
    public static Location? Locate(Complaint complaint) => complaint.At is { } first
        ? Location.Create(NodeOf(first).SyntaxTree, TextSpan.FromBounds(SpanOf(first).Start, SpanOf(complaint.Through ?? first).End))
        : null;

    private string Quote(SyntaxNode node) => node switch
    {
        ParenthesizedExpressionSyntax inner => Quote(inner.Expression),
        MemberAccessExpressionSyntax { Expression: not PredefinedTypeSyntax } member => member.Name.Identifier.ValueText,
        _ when node.ToString() is { Length: <= LongestQuotation } typed && !typed.Contains('\n') => typed,
        _ => Spell(_constant.Value),
    };

    private static SyntaxNode NodeOf(Entry entry) => ((SyntaxEntry)(entry is TextSymbol symbol ? symbol.Row : entry))._node;

    /// <summary>Escapes shift a literal's characters, so a symbol is found by counting its occurrences there and in the value.</summary>
    private static TextSpan SpanOf(Entry entry)
    {
        SyntaxNode node = NodeOf(entry);
        if (entry is not TextSymbol { Row.Value: string value, Text.Length: > 0 } symbol || node is not LiteralExpressionSyntax)
        {
            return node.Span;
        }

        int[] StartsIn(string text) =>
            [.. Enumerable.Range(0, text.Length).Where(at => string.CompareOrdinal(text, at, symbol.Text, 0, symbol.Text.Length) == 0)];
        (int[] meant, int[] typed) = (StartsIn(value), StartsIn(node.ToString()));
        return meant.Length == typed.Length && Array.IndexOf(meant, symbol.Start) is >= 0 and int index
            ? new TextSpan(node.SpanStart + typed[index], symbol.Text.Length)
            : node.Span;
    }

    private static SpecialType TypeOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var inner] }
            ? inner.SpecialType
            : type?.SpecialType ?? default;

    private static object? Converted(object? constant, SpecialType storedAs) => (constant, storedAs) switch
    {
        (null or string or bool or char, _) => constant,
        (_, SpecialType.System_Single) => Convert.ToSingle(constant, CultureInfo.InvariantCulture),
        (_, SpecialType.System_Double) => Convert.ToDouble(constant, CultureInfo.InvariantCulture),
        _ => constant,
    };
}
