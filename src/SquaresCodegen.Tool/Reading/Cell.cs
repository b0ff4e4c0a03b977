using System.Buffers;
using System.Globalization;

namespace SquaresCodegen.Tool.Reading;

internal enum CellKind : byte
{
    Empty,
    Number,
    Letter,

    /// <summary>Like a number, but not a 32-bit integer, or not the same one in every country.</summary>
    BadNumber,

    /// <summary>Any other text.</summary>
    Word,
}

/// <summary>What one field holds. A letter's value is its character code.</summary>
internal readonly record struct Cell(CellKind Kind, int Value)
{
    // Quotes, and the marks of Markdown's emphasis and code and of TeX's mathematics.
    private const string Wrappers = "\"'*_`$";

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-.,eE");

    public bool IsValue => Kind is CellKind.Number or CellKind.Letter;

    public static Cell Parse(ReadOnlySpan<char> text)
    {
        while (text.Length >= 2 && text[0] == text[^1] && !char.IsAsciiDigit(text[0]) && Wrappers.Contains(text[0], StringComparison.Ordinal))
        {
            text = text[1..^1].Trim();
        }

        return text switch
        {
            [] => new Cell(CellKind.Empty, 0),
            [var letter] when char.IsAsciiLetter(letter) => new Cell(CellKind.Letter, letter),
            _ when int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) => new Cell(CellKind.Number, value),
            ['0', 'x' or 'X', .. var hex] when int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value) && value >= 0 =>
                new Cell(CellKind.Number, value),
            _ when text.Length <= 40 && text.ContainsAnyInRange('0', '9') => ParseUnusual(text.ToString().Replace('\u2212', '-')),
            _ => new Cell(CellKind.Word, 0),
        };
    }

    /// <summary>Programs write 7 as 7.0 or 7e+00. But 7.000 is seven thousand in much of the world.</summary>
    private static Cell ParseUnusual(string text)
    {
        bool mayBeThousands = text.Length > 4 && text[^4] == '.' && !text.AsSpan(text.Length - 3).ContainsAnyExceptInRange('0', '9');
        if (!mayBeThousands && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            && decimal.IsInteger(value) && value is >= int.MinValue and <= int.MaxValue && (value != 0 || !text.AsSpan().ContainsAnyInRange('1', '9')))
        {
            return new Cell(CellKind.Number, (int)value);
        }

        return new Cell(text.AsSpan().ContainsAnyExcept(NumberCharacters) ? CellKind.Word : CellKind.BadNumber, 0);
    }
}
