using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>A dictionary written out, with entries as <c>{ key, row }</c> or <c>[key] = row</c>.</summary>
/// <param name="Entries">The key is null for an entry of any other form.</param>
/// <param name="HasComparer">Whether keys that differ could still be the same key.</param>
/// <param name="SortsItself">Whether it puts its keys in their usual order. A comparer of the user's own could choose any.</param>
internal sealed record DictionarySyntax((SyntaxNode? Key, SyntaxNode Row)[] Entries, bool HasComparer, bool SortsItself)
{
    private const string Plain = "System.Collections.Generic.Dictionary<TKey, TValue>";
    private const string Sorted = "System.Collections.Generic.SortedDictionary<TKey, TValue>";
    private const string ReadOnly = "System.Collections.ObjectModel.ReadOnlyDictionary<TKey, TValue>";

    /// <summary>Null when the node is no dictionary whose entries all stand in its initializer.</summary>
    public static DictionarySyntax? Of(SyntaxNode? node, SemanticModel model, CancellationToken cancellation)
    {
        if (ListSyntax.Unwrapped(node) is not BaseObjectCreationExpressionSyntax creation)
        {
            return null;
        }

        SeparatedSyntaxList<ArgumentSyntax> arguments = creation.ArgumentList?.Arguments ?? default;
        string? type = ListSyntax.TypeOf(creation, model, cancellation);
        if (type is ReadOnly && arguments is [var inner])
        {
            return Of(inner.Expression, model, cancellation);
        }

        string?[] argumentTypes = [.. arguments.Select(argument => model.GetTypeInfo(argument.Expression, cancellation).ConvertedType?.Name)];
        bool startsEmpty = argumentTypes.All(each => each is "Int32" or "IEqualityComparer" or "IComparer");
        if (type is not (Plain or Sorted) || !startsEmpty || creation.Initializer is not { } entries)
        {
            return null;
        }

        bool hasComparer = argumentTypes.Any(each => each != "Int32");
        bool comparesAsUsual = arguments.All(argument => model.GetTypeInfo(argument.Expression, cancellation).Type?.Name == nameof(StringComparer));
        return new([.. entries.Expressions.Select(EntryOf)], hasComparer, SortsItself: type is Sorted && comparesAsUsual);
    }

    private static (SyntaxNode?, SyntaxNode) EntryOf(ExpressionSyntax entry) => entry switch
    {
        InitializerExpressionSyntax { Expressions: [var key, var row] } => (key, row),
        AssignmentExpressionSyntax { Left: ImplicitElementAccessSyntax { ArgumentList.Arguments: [var key] } } assignment =>
            (key.Expression, assignment.Right),
        _ => (null, entry),
    };
}
