using System.Globalization;

namespace SquaresCodegen.UserTables;

/// <summary>A line or a cell that is a part of a user's string.</summary>
internal sealed class TextPart : Entry
{
    private TextPart(Entry parent, int start, string text, object value)
        : base(value)
    {
        var outer = parent as TextPart;
        Whole = outer?.Whole ?? parent;
        Start = (outer?.Start ?? 0) + start;
        Text = text;
    }

    /// <summary>The string that the user gave.</summary>
    public Entry Whole { get; }

    /// <summary>Where this part begins in the whole.</summary>
    public int Start { get; }

    public string Text { get; }

    public override string Spelling => Integer is not null ? Text : SpellShortest(Text);

    public static TextPart Line(Entry parent, int start, string text) => new(parent, start, text, text);

    /// <summary>Digits make a number.</summary>
    public static TextPart Symbol(Entry parent, int start, string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            ? new(parent, start, text, number)
            : new(parent, start, text, text);

    /// <summary>As a character where it is one, or else as a string.</summary>
    public static string SpellShortest(string text) => text is [var letter] ? Spell(letter) : Spell(text);
}
