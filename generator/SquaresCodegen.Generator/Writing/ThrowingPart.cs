using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Implements a refused partial member, whatever its shape, so that the compiler adds no error to ours.</summary>
internal static class ThrowingPart
{
    private const string Body = "=> throw new global::System.NotSupportedException(\"This table was refused during the build.\");";

    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat.FullyQualifiedFormat
        .WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeRef | SymbolDisplayMemberOptions.IncludeParameters)
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .WithParameterOptions(SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeParamsRefOut | SymbolDisplayParameterOptions.IncludeExtensionThis);

    public static string For(MemberDeclarationSyntax member, ISymbol symbol, string modifiers)
    {
        static string Accessor(AccessorDeclarationSyntax accessor) =>
            $"{string.Concat(accessor.Modifiers.Select(modifier => modifier.Text + " "))}{accessor.Keyword.Text} {Body} ";

        string body = member is BasePropertyDeclarationSyntax { AccessorList: { } list }
            ? $"{{ {string.Concat(list.Accessors.Select(Accessor))}}}"
            : Body;
        return $"{modifiers} {symbol.ToDisplayString(Signature)} {body}";
    }

    public static SourceText? Write(Container container, PartialMember member)
    {
        if (member.ThrowingPart is null)
        {
            return null;
        }

        var code = CodeWriter.Inside(container, usesUserTypes: true);
        if (!member.IsDocumented)
        {
            code.Line("/// <summary>This table was refused. The build error says why.</summary>");
        }

        code.Line(member.ThrowingPart);
        return code.Finish();
    }
}
