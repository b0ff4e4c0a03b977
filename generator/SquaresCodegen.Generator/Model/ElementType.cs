using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Generator.Model;

/// <summary>An integer type that cells can have. Cells are never negative and never above <see cref="int.MaxValue"/>.</summary>
internal sealed record ElementType(SpecialType Type, string Keyword, int Size, int Greatest)
{
    private static readonly ElementType[] Preferred =
    [
        new(SpecialType.System_Byte, "byte", 1, byte.MaxValue),
        new(SpecialType.System_UInt16, "ushort", 2, ushort.MaxValue),
        new(SpecialType.System_Int32, "int", 4, int.MaxValue),
    ];

    public static ElementType Narrowest(int greatest) => Preferred.First(type => greatest <= type.Greatest);
}
