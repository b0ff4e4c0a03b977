using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>What is written in the block that declares a local. A block is walked once, however many locals it has.</summary>
internal sealed class Scope
{
    private static readonly ConditionalWeakTable<SyntaxNode, Scope> Walked = new();

    private Scope(SyntaxNode block)
    {
        HasGoto = block.DescendantNodes().Any(node => node is GotoStatementSyntax);
        Names = block.DescendantNodes().OfType<IdentifierNameSyntax>().ToLookup(name => name.Identifier.ValueText);
    }

    public bool HasGoto { get; }

    public ILookup<string, IdentifierNameSyntax> Names { get; }

    public static Scope Of(SyntaxNode declaration) => Walked.GetValue(BlockOf(declaration), block => new Scope(block));

    private static SyntaxNode BlockOf(SyntaxNode declaration) =>
        declaration.Ancestors().First(node => node is BlockSyntax or CompilationUnitSyntax);
}
