using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Writing;
using SquaresCodegen.Requests;
using static SquaresCodegen.Generator.Checking.EnumWording;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Reads the enum values that a table is to hold, from <c>typeof</c>, a list, or a partial member's type.</summary>
internal sealed class EnumReader(AttributeSyntax attribute, INamedTypeSymbol container, Compilation compilation)
{
    /// <summary>Whether a partial member's element type is an enum or a tuple of them.</summary>
    public static bool HoldsEnums(ITypeSymbol? element) => element is not null && PartsOf(element).All(part => part.TypeKind == TypeKind.Enum);

    /// <param name="arguments">They may name the enums.</param>
    /// <param name="declared">The element type of the partial member, if there is one.</param>
    public (EnumSymbols?, Problem?) Read(Arguments arguments, ITypeSymbol? declared)
    {
        ImmutableArray<TypedConstant> given = arguments.Enum switch
        {
            null => ImmutableArray<TypedConstant>.Empty,
            { Kind: TypedConstantKind.Array } list => list.Values,
            { } one => ImmutableArray.Create(one),
        };
        if (!arguments.ListsMembers && given.Any(item => item.Kind != TypedConstantKind.Type))
        {
            return (null, Unfit("Only whole enums can be crossed. Give typeof each enum, or list members of one."));
        }

        ITypeSymbol[] types = arguments.ListsMembers ? [given.First(item => item.Kind == TypedConstantKind.Enum).Type!]
            : given.IsEmpty ? PartsOf(declared!)
            : [.. given.Select(item => (ITypeSymbol)item.Value!)];
        if ((types.Select(CheckEnum).FirstOrDefault(fault => fault is not null) ?? CheckElement(types, declared)) is { } unfit)
        {
            return (null, unfit);
        }

        INamedTypeSymbol[] enums = [.. types.Cast<INamedTypeSymbol>()];
        if (arguments.ListsMembers && CheckList(given, enums[0], NamesByValue(enums[0])) is { } wrongMember)
        {
            return (null, wrongMember);
        }

        var factors = enums.Select(type => FactorOf(type, arguments.ListsMembers ? given.Select(item => item.Value) : null)).ToImmutableArray();
        ElementType element = factors is [var only]
            ? only.Element
            : ElementType.Tuple(declared?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) ?? NamedTupleOf(factors));
        string access = new EnumVisibility(container, compilation).WidestAccess(enums);
        return (new EnumSymbols(element, access, new(factors)), null);
    }

    private static ITypeSymbol[] PartsOf(ITypeSymbol element) =>
        element is INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple
        ? [.. tuple.TupleElements.Select(part => part.Type)]
        : [element];

    private static IEnumerable<IFieldSymbol> MembersOf(ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => field.IsConst);

    private static ILookup<object?, IFieldSymbol> NamesByValue(ITypeSymbol type) => MembersOf(type).ToLookup(member => member.ConstantValue);

    private static string NamedTupleOf(IEnumerable<Factor> factors) =>
        $"({string.Join(", ", factors.Select(factor => $"{factor.Element.Name} {Identifier.Escape(factor.Name)}"))})";

    private Problem? CheckEnum(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { EnumUnderlyingType: { } underlying } || ElementType.Find(underlying.SpecialType) is null)
        {
            return Unfit($"'{type.ToDisplayString()}' is not an enum. Give an enum's type, some of its members, or a size.");
        }

        if (Unnameable.FindAmong(TypeParts.Of(type), compilation) is { } obstacle)
        {
            return Unfit($"Generated code cannot name '{type.Name}', because {obstacle}.");
        }

        return MembersOf(type).FirstOrDefault(member => !member.HasConstantValue) is { } unknown
            ? Unfit($"'{type.Name}.{unknown.Name}' has no constant value. Give it one that is not itself generated.")
            : null;
    }

    private Problem? CheckElement(ITypeSymbol[] types, ITypeSymbol? declared)
    {
        if (declared is null)
        {
            return types.Length > 1 ? TupleRules.Check([.. types.Select(type => type.Name)], compilation) : null;
        }

        string wanted = types is [var only] ? only.Name : $"({string.Join(", ", types.Select(type => type.Name))})";
        return PartsOf(declared).SequenceEqual<ITypeSymbol>(types, SymbolEqualityComparer.Default)
            ? null
            : Unfit($"The table holds values of '{wanted}', but the member is a span of '{declared.ToDisplayString()}'. "
                + $"Declare it as ReadOnlySpan<{wanted}>.");
    }

    private static Factor FactorOf(INamedTypeSymbol type, IEnumerable<object?>? listed)
    {
        ElementType integer = ElementType.Find(type.EnumUnderlyingType!.SpecialType)!;
        ElementType element = integer with { Name = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), Greatest = int.MaxValue };
        ILookup<object?, IFieldSymbol> namesByValue = NamesByValue(type);
        IEnumerable<object?> values = listed ?? namesByValue.Select(names => names.Key);
        return new Factor(type.Name, element, new(values.Select(value => SymbolOf(namesByValue[value], element)).ToImmutableArray()));
    }

    private Problem? CheckList(ImmutableArray<TypedConstant> listed, ITypeSymbol type, ILookup<object?, IFieldSymbol> namesByValue)
    {
        var seen = new HashSet<object?>();
        string? FaultOf(TypedConstant item) => item switch
        {
            _ when !SymbolEqualityComparer.Default.Equals(item.Type, type) =>
                $"This is not a member of '{type.Name}'. List members of one enum only.",
            _ when !namesByValue.Contains(item.Value) => $"'{type.Name}' has no member with this value. List its members by name.",
            _ when !seen.Add(item.Value) =>
                $"The value of {Prose.List(namesByValue[item.Value].Select(name => $"'{name.Name}'"))} is listed twice. List each value once.",
            _ => null,
        };

        AttributeArgumentSyntax[] written = [.. attribute.ArgumentList!.Arguments.Where(argument => argument.NameEquals is null).Skip(1)];
        for (int index = 0; index < listed.Length; index++)
        {
            if (FaultOf(listed[index]) is { } fault)
            {
                // The members may also come in one array.
                return new Problem(Rules.UnfitEnum, fault, Argument.K)
                {
                    Elsewhere = written.Length == listed.Length ? written[index].GetLocation() : null,
                };
            }
        }

        return null;
    }

    /// <summary>Using an obsolete name can be an error, so a value that has no other is written as a number.</summary>
    private static EnumSymbol SymbolOf(IEnumerable<IFieldSymbol> names, ElementType element)
    {
        IFieldSymbol? usable = names.FirstOrDefault(name => SyntaxFacts.IsValidIdentifier(name.Name) && !IsObsolete(name));
        decimal value = Convert.ToDecimal(names.First().ConstantValue, CultureInfo.InvariantCulture);
        string expression = usable is null
            ? $"({element.Name})({Prose.Number(value)})"
            : $"{element.Name}.{Identifier.Escape(usable.Name)}";
        ulong bits = value < 0 ? unchecked((ulong)(long)value) : (ulong)value;
        return new EnumSymbol((usable ?? names.First()).Name, expression, bits & (ulong.MaxValue >> (64 - (8 * element.Size))));
    }

    private static bool IsObsolete(ISymbol member) =>
        member.GetAttributes().Any(each => each.AttributeClass?.Name == nameof(ObsoleteAttribute));
}
