using System.Globalization;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>A row's label, taken apart. P04 has the pattern "P#" and the number 4, C counts like a number, and Ann has neither.</summary>
internal sealed record RowName(string Pattern, long? Number)
{
    private const string OfALetter = "@";
    private const int MostDigits = 18;

    /// <summary>As in P4, which can be nothing but an id. A bare 4 or D may start a sentence.</summary>
    public bool HasAPrefix => Pattern.Any(char.IsLetter);

    public bool HasDigits => Number is not null && Pattern != OfALetter;

    public static RowName Of(Field field, Vocabulary vocabulary)
    {
        string text = vocabulary.TextOf(field).TrimEnd(':');
        if (text is [var letter] && char.IsAsciiLetter(letter))
        {
            return new RowName(OfALetter, letter);
        }

        int end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        if (end == 0)
        {
            return new RowName("", null);
        }

        int firstDigit = text.AsSpan(0, end).LastIndexOfAnyExceptInRange('0', '9') + 1;
        int start = Math.Max(end - MostDigits, firstDigit);
        string pattern = $"{text[..start]}#{text[end..]}".ToUpperInvariant();
        return new RowName(pattern, long.Parse(text.AsSpan(start..end), CultureInfo.InvariantCulture));
    }

    public RowName Plus(int step) => this with { Number = Number + step };
}
