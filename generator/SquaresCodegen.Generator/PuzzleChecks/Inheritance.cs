using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>A mark on a method also holds for those that override or implement it.</summary>
internal static class Inheritance
{
    /// <summary>The method itself, and then all that it overrides or implements, as they are declared.</summary>
    public static IEnumerable<IMethodSymbol> Of(IMethodSymbol method)
    {
        IEnumerable<IMethodSymbol> overridden = method.OverriddenMethod is { } inherited ? Of(inherited) : [];
        IEnumerable<IMethodSymbol> implemented =
            from contract in method.ContainingType.AllInterfaces
            from member in contract.GetMembers(method.Name).OfType<IMethodSymbol>()
            where SymbolEqualityComparer.Default.Equals(method.ContainingType.FindImplementationForInterfaceMember(member), method)
            select member.OriginalDefinition;
        return [method.OriginalDefinition, .. overridden, .. implemented];
    }
}
