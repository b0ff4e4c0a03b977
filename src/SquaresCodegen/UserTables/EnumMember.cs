using System.Globalization;

namespace SquaresCodegen.UserTables;

/// <summary>The value of an enum cell. Members of two enums are never one value, whatever their numbers.</summary>
/// <param name="Enum">Its type: a symbol in the build, and a <see cref="Type"/> at run time.</param>
/// <param name="Number">Its underlying value.</param>
internal sealed record EnumMember(object Enum, decimal Number)
{
    public static EnumMember Of(object type, object number) => new(type, Convert.ToDecimal(number, CultureInfo.InvariantCulture));

    public override string ToString() => Prose.Number(Number);
}
