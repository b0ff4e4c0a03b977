using System.Globalization;

namespace SquaresCodegen.UserTables;

/// <summary>A part of a user's table: a list or a cell. The build makes these from syntax, and the library from objects.</summary>
internal abstract class Entry(object? value)
{
    /// <summary>
    /// Two cells are the same symbol when their values are equal, so every whole number is held as a decimal. It is null
    /// for a list, for null, and for what is not known.
    /// </summary>
    public object? Value { get; } = value switch
    {
        char letter => (decimal)letter,
        float number => WholeOr(number, value),
        double number => WholeOr(number, value),
        nint number => (decimal)number,
        nuint number => (decimal)number,
        Enum or sbyte or byte or short or ushort or int or uint or long or ulong => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
        _ => value,
    };

    public decimal? Integer =>
        Value is decimal number && number == decimal.Truncate(number) && Math.Abs(number) <= ulong.MaxValue ? number : null;

    /// <summary>Null for a cell.</summary>
    public virtual IReadOnlyList<Entry>? Items => null;

    /// <summary>A dictionary's keys, as a message quotes them. Its items are its values.</summary>
    public virtual IReadOnlyList<string>? Keys => null;

    /// <summary>False for an expression whose value only the running program has.</summary>
    public virtual bool IsKnown => true;

    /// <summary>The cell as a message quotes it.</summary>
    public abstract string Spelling { get; }

    /// <summary>A value as C# would write it.</summary>
    public static string Spell(object? value) => value switch
    {
        string text => Quoted(text, '"'),
        char letter => Quoted($"{letter}", '\''),
        bool truth => truth ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Quoted(string text, char quote)
    {
        string Escaped(char each) => char.IsControl(each) ? $"\\u{(int)each:X4}" : each == quote || each == '\\' ? $"\\{each}" : $"{each}";
        return quote + string.Concat(text.Select(Escaped)) + quote;
    }

    // By way of long, because a direct conversion to decimal keeps only 15 digits.
    private static object WholeOr(double number, object asGiven) =>
        Math.Floor(number) == number && Math.Abs(number) < long.MaxValue ? (decimal)(long)number : asGiven;
}
