using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>A part of a table in the user's source. It holds syntax, so it never leaves the step that reads it.</summary>
internal sealed class SyntaxEntry(SyntaxNode node, Optional<object?> constant = default, Entry[]? items = null, Entry[]? keys = null)
    : Entry(constant.Value)
{
    private const int LongestQuotation = 60;

    public SyntaxNode Node => node;

    public override IReadOnlyList<Entry>? Items => items;

    public override IReadOnlyList<Entry>? Keys => keys;

    public override bool IsKnown => constant.HasValue || items is not null;

    public override string Spelling => Value is TupleValue ? Spell(Value) : Quote(node);

    private StringLiteral? Literal => field ??= node is LiteralExpressionSyntax && Value is string text ? new StringLiteral(node, text) : null;

    /// <summary>From the complaint's entry to its last. Cells that are matched by key may be written in any order.</summary>
    public static Location? Locate(Complaint complaint)
    {
        if (complaint.At is not { } first)
        {
            return null;
        }

        (TextSpan one, TextSpan other) = (SpanOf(first), SpanOf(complaint.Through ?? first));
        var both = TextSpan.FromBounds(Math.Min(one.Start, other.Start), Math.Max(one.End, other.End));
        return Location.Create(WholeOf(first).Node.SyntaxTree, both);
    }

    public static Location Locate(Entry entry) => Location.Create(WholeOf(entry).Node.SyntaxTree, SpanOf(entry));

    private string Quote(SyntaxNode written) => written switch
    {
        ParenthesizedExpressionSyntax inner => Quote(inner.Expression),
        MemberAccessExpressionSyntax { Expression: not PredefinedTypeSyntax } member => member.Name.Identifier.ValueText,
        _ when written.ToString() is { Length: <= LongestQuotation } typed && !typed.Contains('\n') => typed,
        _ => Spell(constant.Value),
    };

    private static SyntaxEntry WholeOf(Entry entry) => (SyntaxEntry)(entry is TextPart part ? part.Whole : entry);

    private static TextSpan SpanOf(Entry entry)
    {
        SyntaxEntry whole = WholeOf(entry);
        TextSpan? ofPart = entry is TextPart { Text.Length: > 0 } part ? whole.Literal?.Find(part) : null;
        return ofPart ?? whole.Node.Span;
    }
}
