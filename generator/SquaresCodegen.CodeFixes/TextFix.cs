using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;

namespace SquaresCodegen.CodeFixes;

/// <summary>A fix made as text, which leaves the user's comments and layout exactly as they were.</summary>
internal static class TextFix
{
    public static CodeAction Create(string title, string key, Document document, params TextChange[] changes) => CodeAction.Create(
        title,
        async cancellation => document.WithText((await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(changes)),
        key);
}
