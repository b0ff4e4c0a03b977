using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.UserTables;
using Pair = (SquaresCodegen.UserTables.Entry Key, SquaresCodegen.UserTables.Entry Item);

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Turns an expression into the entries that the running program would find in its value.</summary>
internal sealed class SyntaxReader(string name, SemanticModel model, CancellationToken cancellation)
{
    /// <summary>The first key that keeps the build from knowing what its dictionary will hold.</summary>
    public Complaint? KeyFault { get; private set; }

    private bool NeedsStoredTypes { get; init; } = true;

    /// <summary>A puzzle's 5 is 5 in any type. Asking for the type would bind the whole pack, which costs far more than solving it.</summary>
    public static SyntaxReader OfPuzzles(string name, SemanticModel model, CancellationToken cancellation) =>
        new(name, model, cancellation) { NeedsStoredTypes = false };

    public SyntaxEntry Read(SyntaxNode node) => Read(node, StoredType(node));

    private SyntaxEntry Read(SyntaxNode node, ITypeSymbol? storedAs)
    {
        cancellation.ThrowIfCancellationRequested();
        if (ListSyntax.ItemsOf(node, model, cancellation) is { } items)
        {
            ITypeSymbol? element = items.Count == 0 ? null : StoredType(items[0]);
            return new SyntaxEntry(node, items: [.. items.Select(item => Read(item, element))]);
        }

        if (DictionarySyntax.Of(node, model, cancellation) is { } dictionary)
        {
            return ReadDictionary(node, dictionary);
        }

        return node switch
        {
            TupleExpressionSyntax tuple => ReadTuple(tuple, storedAs),
            ParenthesizedExpressionSyntax { Expression: TupleExpressionSyntax tuple } => ReadTuple(tuple, storedAs),
            _ => new SyntaxEntry(node, ConstantSyntax.ValueOf(node, storedAs, model, cancellation)),
        };
    }

    /// <summary>A tuple of constants is a constant. In a list of objects it keeps its own type.</summary>
    private SyntaxEntry ReadTuple(TupleExpressionSyntax tuple, ITypeSymbol? storedAs)
    {
        ITypeSymbol? type = storedAs is { IsTupleType: true } ? storedAs : model.GetTypeInfo(tuple, cancellation).Type;
        if (type is not INamedTypeSymbol { IsTupleType: true, TupleElements: var fields } || fields.Length != tuple.Arguments.Count)
        {
            return new SyntaxEntry(tuple);
        }

        ITypeSymbol?[] types = [.. fields.Select(each => ConstantSyntax.NotNullable(each.Type))];
        SyntaxEntry[] elements = [.. tuple.Arguments.Select((argument, index) => Read(argument.Expression, types[index]))];
        bool isOfOneType = types.Distinct(SymbolEqualityComparer.Default).Count() == 1;
        return elements.All(element => element is { IsKnown: true, Items: null })
            ? new SyntaxEntry(tuple, new TupleValue(elements, isOfOneType))
            : new SyntaxEntry(tuple);
    }

    private SyntaxEntry ReadDictionary(SyntaxNode node, DictionarySyntax dictionary)
    {
        Pair[] written = [.. dictionary.Entries.Select(entry => ReadPair(entry.Key, entry.Row))];
        KeyFault ??= FindKeyFault(written.Select(pair => pair.Key), dictionary.HasComparer);
        Pair[] pairs = dictionary.SortsItself && KeyFault is null ? Sorted(written) : written;
        return new SyntaxEntry(node, items: [.. pairs.Select(pair => pair.Item)], keys: [.. pairs.Select(pair => pair.Key)]);
    }

    /// <summary>An entry with no key written out gets one that is not known.</summary>
    private Pair ReadPair(SyntaxNode? key, SyntaxNode item) => (key is null ? new SyntaxEntry(item) : Read(key), Read(item));

    /// <summary>As a SortedDictionary will have them. It takes text letter by letter, so there "P10" comes before "P2".</summary>
    private static Pair[] Sorted(Pair[] pairs) => pairs.All(pair => pair.Key.Value is string)
        ? [.. pairs.OrderBy(pair => (string)pair.Key.Value!, StringComparer.OrdinalIgnoreCase)]
        : KeyOrder.Sort(pairs, pair => pair.Key) ?? pairs;

    /// <summary>A key given twice would replace a row, or throw, at run time.</summary>
    private Complaint? FindKeyFault(IEnumerable<Entry> keys, bool hasComparer)
    {
        var seen = new HashSet<object?>();
        foreach (Entry key in keys)
        {
            if (key.Value is null)
            {
                return new Complaint(Cause.NotKnown, key, $"This key of {name} is not a constant, so the build cannot tell it from the others.");
            }

            if (!seen.Add(hasComparer ? KeyedLists.IgnoringCase(key) : key.Value))
            {
                string twice = $"{name} has the key {key.Spelling} twice, so it would not hold all that is written.";
                return new Complaint(Cause.DoubledKey, key, $"{twice} Give each entry a key of its own.");
            }
        }

        return null;
    }

    private ITypeSymbol? StoredType(SyntaxNode node) => NeedsStoredTypes ? ConstantSyntax.StoredType(node, model, cancellation) : null;
}
