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
        sbyte or byte or short or ushort or int or uint or long or ulong => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
        _ => value,
    };

    /// <summary>The cell, if it is a <c>char</c>. In a table that is a number like any other, but in a puzzle '5' means 5.</summary>
    public char? Letter { get; } = value as char?;

    /// <summary>What the cell adds to a sum.</summary>
    public decimal? Integer => Value switch
    {
        EnumMember member => member.Number,
        decimal number when number == decimal.Truncate(number) && Math.Abs(number) <= ulong.MaxValue => number,
        _ => null,
    };

    /// <summary>Null for a cell.</summary>
    public virtual IReadOnlyList<Entry>? Items => null;

    /// <summary>A dictionary's keys. Its items are its values.</summary>
    public virtual IReadOnlyList<Entry>? Keys => null;

    public virtual ItemOrder ItemOrder => ItemOrder.AsGiven;

    /// <summary>False for an expression whose value only the running program has.</summary>
    public virtual bool IsKnown => true;

    /// <summary>Whether it is null itself. A list and what is not known have no <see cref="Value"/> either.</summary>
    public bool IsNull => IsKnown && Value is null && Items is null;

    /// <summary>The name of a cell's class or struct, where that is one that we cannot look into.</summary>
    public virtual string? ObjectType => null;

    /// <summary>The cell as a message quotes it.</summary>
    public abstract string Spelling { get; }

    /// <summary>A value as C# would write it.</summary>
    public static string Spell(object? value) => value switch
    {
        null => "null",
        string text => Quoted(text, '"'),
        char letter => Quoted($"{letter}", '\''),
        bool truth => truth ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Quoted(string text, char quote) => quote + string.Concat(text.Select(each => Escaped(each, quote))) + quote;

    private static string Escaped(char letter, char quote) => letter switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ when letter == quote || letter == '\\' => $"\\{letter}",
        _ when IsInvisible(letter) => $"\\u{(int)letter:X4}",
        _ => $"{letter}",
    };

    private static bool IsInvisible(char letter) => char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format;

    // By way of long, because a direct conversion to decimal keeps only 15 digits.
    private static object WholeOr(double number, object asGiven) =>
        Math.Floor(number) == number && Math.Abs(number) < long.MaxValue ? (decimal)(long)number : asGiven;
}
