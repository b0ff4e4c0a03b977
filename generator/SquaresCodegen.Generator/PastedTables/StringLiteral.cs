using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Finds where a part of a string was typed.</summary>
internal sealed class StringLiteral(SyntaxNode literal, string value)
{
    /// <summary>The quotes of a raw literal have a line each to themselves.</summary>
    private const int LinesOfRawQuotes = 2;

    private readonly SourceText _meant = SourceText.From(value);
    private readonly SourceText _typed = SourceText.From(literal.ToString());

    /// <summary>Escapes shift a literal's characters, so a part is found by counting its occurrences there and in the value.</summary>
    public TextSpan? Find(TextPart part)
    {
        (TextSpan meant, TextSpan typed) = StretchesWith(new TextSpan(part.Start, part.Text.Length));
        int[] inValue = StartsOf(part.Text, _meant, meant);
        int[] inLiteral = StartsOf(part.Text, _typed, typed);
        int occurrence = Array.IndexOf(inValue, part.Start);
        return inValue.Length == inLiteral.Length && occurrence >= 0
            ? new TextSpan(literal.SpanStart + inLiteral[occurrence], part.Text.Length)
            : null;
    }

    private static int[] StartsOf(string part, SourceText source, TextSpan stretch)
    {
        string text = source.ToString(stretch);
        bool StartsAt(int at) => string.CompareOrdinal(text, at, part, 0, part.Length) == 0;
        IEnumerable<int> inStretch = Enumerable.Range(0, text.Length).Where(StartsAt);
        return [.. inStretch.Select(at => stretch.Start + at)];
    }

    /// <summary>Only the part's line, where lines were typed as lines. A pack may have thousands, and a fault in each.</summary>
    private (TextSpan Meant, TextSpan Typed) StretchesWith(TextSpan part)
    {
        TextLine line = _meant.Lines.GetLineFromPosition(part.Start);
        int extraLines = _typed.Lines.Count - _meant.Lines.Count;
        bool wasTypedAsLines = extraLines is 0 or LinesOfRawQuotes;
        int linesOfOpeningQuotes = extraLines / 2;
        return wasTypedAsLines && line.Span.Contains(part)
            ? (line.Span, _typed.Lines[line.LineNumber + linesOfOpeningQuotes].Span)
            : (new TextSpan(0, _meant.Length), new TextSpan(0, _typed.Length));
    }
}
