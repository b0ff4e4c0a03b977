using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>An argument of a call.</summary>
/// <param name="Label">The parameter's name, if that is written before it.</param>
/// <param name="Value">Null for a receiver that does not stand in the call.</param>
internal readonly record struct CallArgument(string? Label, ExpressionSyntax? Value);

/// <summary>Any of the ways that C# has of passing arguments to a method or a constructor.</summary>
/// <param name="Node">The whole of it.</param>
/// <param name="Name">The method's or the type's name as written, or <see cref="AnyConstructor"/>.</param>
/// <param name="Arguments">As written.</param>
internal sealed record Call(SyntaxNode Node, string Name, CallArgument[] Arguments)
{
    /// <summary>For <c>new(…)</c>, <c>this(…)</c> and <c>base(…)</c>, which do not name their type.</summary>
    public const string AnyConstructor = WellKnownMemberNames.InstanceConstructorName;

    private const string Add = WellKnownMemberNames.CollectionInitializerAddMethodName;

    private static readonly ConditionalWeakTable<SyntaxTree, Call[]> OfFiles = new();

    /// <summary>What stands before the dot, which an extension method gets as its first argument.</summary>
    public ExpressionSyntax? Receiver => ((Node as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax)?.Expression;

    /// <summary>The items of a collection initializer are calls too, of its <c>Add</c>.</summary>
    public bool IsInitializerItem { get; private init; }

    public static Call[] AllIn(SyntaxTree tree) => OfFiles.GetValue(tree, FindAll);

    private static Call[] FindAll(SyntaxTree tree) => [.. tree.GetRoot().DescendantNodes().SelectMany(At)];

    private static IEnumerable<Call> At(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax call when NameOf(call.Expression) is { } name => [With(node, name, call.ArgumentList)],
        ObjectCreationExpressionSyntax { ArgumentList: { } list } call when NameOf(call.Type) is { } name => [With(node, name, list)],
        ImplicitObjectCreationExpressionSyntax call => [With(node, AnyConstructor, call.ArgumentList)],
        ConstructorInitializerSyntax call => [With(node, AnyConstructor, call.ArgumentList)],
        PrimaryConstructorBaseTypeSyntax call => [With(node, AnyConstructor, call.ArgumentList)],
        InitializerExpressionSyntax list when list.IsKind(SyntaxKind.CollectionInitializerExpression) => list.Expressions.Select(OfItem),
        _ => [],
    };

    private static Call With(SyntaxNode node, string name, ArgumentListSyntax list)
    {
        CallArgument[] arguments = [.. list.Arguments.Select(Read)];
        return new Call(node, name, arguments);
    }

    private static CallArgument Read(ArgumentSyntax argument) => new(argument.NameColon?.Name.Identifier.ValueText, argument.Expression);

    private static Call OfItem(ExpressionSyntax item)
    {
        ExpressionSyntax[] values = item is InitializerExpressionSyntax several ? [.. several.Expressions] : [item];
        CallArgument[] arguments = Array.ConvertAll(values, value => new CallArgument(Label: null, value));
        return new Call(item, Add, arguments) { IsInitializerItem = true };
    }

    private static string? NameOf(ExpressionSyntax callee) => callee switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax member => NameOf(member.Name),
        MemberBindingExpressionSyntax member => NameOf(member.Name),
        QualifiedNameSyntax qualified => NameOf(qualified.Right),
        AliasQualifiedNameSyntax qualified => NameOf(qualified.Name),
        _ => null,
    };
}
