using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Hands an expression to the library's check, and turns a complaint into a diagnostic.</summary>
internal sealed class PastedTable(string name, SemanticModel model, CancellationToken cancellation)
{
    public const string CheckLater = "If it gets its cells at run time, check it then with Square.Verify.";

    public Problem? Check(SyntaxNode value, SquareProperties required) =>
        DictionarySyntax.Of(value, model, cancellation) is { } dictionary
            ? CheckDictionary(value, dictionary, required)
            : Check(Read(value), required);

    /// <summary>A key given twice would replace a row, or throw, at run time.</summary>
    private Problem? CheckDictionary(SyntaxNode value, DictionarySyntax dictionary, SquareProperties required)
    {
        var seen = new HashSet<object>();
        List<string> keys = [];
        foreach ((SyntaxNode? node, SyntaxNode row) in dictionary.Entries)
        {
            if (node is null || Read(node) is not { Value: not null } key)
            {
                string message = $"This key of {name} is not a constant, so the build cannot tell it from the others. {CheckLater}";
                return new Problem(Rules.NonConstantCell, message) { Elsewhere = (node ?? row).GetLocation() };
            }

            if (!seen.Add(dictionary.HasComparer && key.Value is string text ? text.ToUpperInvariant() : key.Value))
            {
                string message = $"{name} has the key {key.Spelling} twice, so it would not hold all these rows. Give each row a key of its own.";
                return new Problem(Rules.CannotCheck, message) { Elsewhere = node.GetLocation() };
            }

            keys.Add(key.Spelling);
        }

        return Check(SyntaxEntry.OfDictionary(value, [.. keys], [.. dictionary.Entries.Select(entry => Read(entry.Row))]), required);
    }

    private Problem? Check(SyntaxEntry whole, SquareProperties required)
    {
        if (TableCheck.Run(name, whole, required, cancellation) is not { } complaint)
        {
            return null;
        }

        DiagnosticDescriptor rule = complaint.Cause switch
        {
            Cause.MissingProperty => Rules.MissingProperty,
            Cause.NoValue => Rules.NonConstantCell,
            Cause.Ragged => Rules.RaggedRow,
            Cause.NoShape => Rules.NotSquareLength,
            _ => Rules.CannotCheck,
        };
        string message = complaint.Cause is Cause.NoCells or Cause.NoValue ? $"{complaint.Message} {CheckLater}" : complaint.Message;
        return new Problem(rule, message) { Elsewhere = SyntaxEntry.Locate(complaint) };
    }

    private SyntaxEntry Read(SyntaxNode node) => SyntaxEntry.Read(node, model, cancellation);
}
