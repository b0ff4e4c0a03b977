using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Generator.Model;

/// <summary>The type of a cell. Integer cells are never negative and never above <see cref="int.MaxValue"/>.</summary>
internal sealed record ElementType(SpecialType Type, string Name, int Size, int Greatest)
{
    // The first three are the ones that a table gets when the user names none.
    private static readonly ElementType[] All =
    [
        new(SpecialType.System_Byte, "byte", 1, byte.MaxValue),
        new(SpecialType.System_UInt16, "ushort", 2, ushort.MaxValue),
        new(SpecialType.System_Int32, "int", 4, int.MaxValue),
        new(SpecialType.System_SByte, "sbyte", 1, sbyte.MaxValue),
        new(SpecialType.System_Int16, "short", 2, short.MaxValue),
        new(SpecialType.System_UInt32, "uint", 4, int.MaxValue),
        new(SpecialType.System_Int64, "long", 8, int.MaxValue),
        new(SpecialType.System_UInt64, "ulong", 8, int.MaxValue),
    ];

    /// <summary>It is never packed, so its size plays no part.</summary>
    public static ElementType Tuple(string name) => new(SpecialType.None, name, 0, int.MaxValue);

    public static ElementType? Find(SpecialType type) => Array.Find(All, each => each.Type == type);

    public static ElementType Narrowest(int greatest) => All.First(type => greatest <= type.Greatest);
}
