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

    /// <summary>From the complaint's entry to its last. Cells that are matched by key may be written in any order.</summary>
    public static Location? Locate(Complaint complaint)
    {
        if (complaint.At is not { } first)
        {
            return null;
        }

        (TextSpan one, TextSpan other) = (SpanOf(first), SpanOf(complaint.Through ?? first));
        var both = TextSpan.FromBounds(Math.Min(one.Start, other.Start), Math.Max(one.End, other.End));
        return Location.Create(NodeOf(first).SyntaxTree, both);
    }

    private string Quote(SyntaxNode written) => written switch
    {
        ParenthesizedExpressionSyntax inner => Quote(inner.Expression),
        MemberAccessExpressionSyntax { Expression: not PredefinedTypeSyntax } member => member.Name.Identifier.ValueText,
        _ when written.ToString() is { Length: <= LongestQuotation } typed && !typed.Contains('\n') => typed,
        _ => Spell(constant.Value),
    };

    private static SyntaxNode NodeOf(Entry entry) => ((SyntaxEntry)(entry is TextPart part ? part.Whole : entry)).Node;

    /// <summary>Escapes shift a literal's characters, so a part is found by counting its occurrences there and in the value.</summary>
    private static TextSpan SpanOf(Entry entry)
    {
        SyntaxNode written = NodeOf(entry);
        if (entry is not TextPart { Whole.Value: string value, Text.Length: > 0 } part || written is not LiteralExpressionSyntax)
        {
            return written.Span;
        }

        int[] StartsIn(string text) =>
            [.. Enumerable.Range(0, text.Length).Where(at => string.CompareOrdinal(text, at, part.Text, 0, part.Text.Length) == 0)];
        (int[] meant, int[] typed) = (StartsIn(value), StartsIn(written.ToString()));
        return meant.Length == typed.Length && Array.IndexOf(meant, part.Start) is >= 0 and int index
            ? new TextSpan(written.SpanStart + typed[index], part.Text.Length)
            : written.Span;
    }
}
