using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>Finds the methods and constructors that have <c>[VerifyPuzzle]</c> on a parameter, in a project and in what it references.</summary>
internal static class MarkedMethods
{
    private const string OurAssembly = "SquaresCodegen";

    private static readonly ConditionalWeakTable<SyntaxTree, AttributeSyntax[]> AttributesOfParameters = new();
    private static readonly ConditionalWeakTable<IAssemblySymbol, IMethodSymbol[]> OfAssemblies = new();
    private static readonly ConditionalWeakTable<Compilation, IMethodSymbol[]> OfProjects = new();

    public static IMethodSymbol[] Of(Compilation compilation, CancellationToken cancellation) => OfProjects.GetValue(compilation, project =>
    [
        .. project.SyntaxTrees.SelectMany(tree => DeclaredIn(tree, project, cancellation)),
        .. project.SourceModule.ReferencedAssemblySymbols.Where(UsesUs).SelectMany(assembly => OfAssemblies.GetValue(assembly, DeclaredIn)),
    ]);

    /// <summary>Null where the parameter gets its arguments in some way that is no <see cref="Call"/>.</summary>
    public static IMethodSymbol? OwnerOf(IParameterSymbol parameter) => parameter.ContainingSymbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction, AssociatedSymbol: null } method => method,
        IMethodSymbol { MethodKind: MethodKind.Constructor } constructor when !IsAttribute(constructor.ContainingType) => constructor,
        _ => null,
    };

    private static bool IsAttribute(INamedTypeSymbol? type) =>
        type is not null && (type.ToDisplayString() == typeof(Attribute).FullName || IsAttribute(type.BaseType));

    private static IEnumerable<IMethodSymbol> DeclaredIn(SyntaxTree tree, Compilation project, CancellationToken cancellation)
    {
        bool MayBeOurs(AttributeSyntax attribute) => TypeNames.MayMean(attribute.Name, AttributeNames.VerifyPuzzle, project);
        AttributeSyntax[] attributes = Array.FindAll(AttributesOfParameters.GetValue(tree, FindAttributesOfParameters), MayBeOurs);
        if (attributes.Length == 0)
        {
            return [];
        }

        SemanticModel model = project.GetSemanticModel(tree);
        ISymbol? TargetOf(AttributeSyntax attribute) => model.GetDeclaredSymbol(attribute.Parent!.Parent!, cancellation);
        return OwnersOfMarked(attributes.Select(TargetOf).OfType<IParameterSymbol>());
    }

    private static AttributeSyntax[] FindAttributesOfParameters(SyntaxTree tree) =>
    [
        .. tree.GetRoot()
            .DescendantNodes(descendIntoChildren: node => !IsListOfCells(node))
            .OfType<ParameterSyntax>()
            .SelectMany(parameter => parameter.AttributeLists)
            .SelectMany(list => list.Attributes),
    ];

    private static bool IsListOfCells(SyntaxNode node) => node is InitializerExpressionSyntax { Expressions: [LiteralExpressionSyntax, ..] };

    private static bool UsesUs(IAssemblySymbol assembly) =>
        assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(reference => reference.Name == OurAssembly);

    private static IMethodSymbol[] DeclaredIn(IAssemblySymbol assembly) =>
        [.. OwnersOfMarked(MethodsIn(assembly.GlobalNamespace).SelectMany(method => method.Parameters))];

    private static IEnumerable<IMethodSymbol> MethodsIn(ISymbol symbol) => symbol switch
    {
        INamespaceOrTypeSymbol container => container.GetMembers().SelectMany(MethodsIn),
        IMethodSymbol method => [method],
        _ => [],
    };

    /// <summary>A call of a partial method binds to its definition, whichever part has the mark.</summary>
    private static IEnumerable<IMethodSymbol> OwnersOfMarked(IEnumerable<IParameterSymbol> parameters) => parameters
        .Where(PuzzleMark.IsOn)
        .Select(OwnerOf)
        .OfType<IMethodSymbol>()
        .Select(method => method.PartialDefinitionPart ?? method);
}
