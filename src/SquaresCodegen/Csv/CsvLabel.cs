namespace SquaresCodegen.Csv;

/// <summary>The user's name for a value, or one name for each factor, and how CSV keeps it as text.</summary>
internal class CsvLabel(params string[] names)
{
    public string[] Names => names;

    public string Text { get; } = string.Join($"{JoinedName.Joiner}", names);

    /// <summary>Only a leading apostrophe stops a spreadsheet from taking it for a formula, a date or another number.</summary>
    public bool NeedsApostrophe => !HasOnlyPlainNumbers && Spreadsheet.WouldEvaluate(Text);

    /// <summary>A spreadsheet leaves 1+2 as it is, but takes -1+2 for a formula.</summary>
    private bool HasOnlyPlainNumbers => names.All(Spreadsheet.KeepsNumber) && !IsASumWithASign;

    private bool IsASumWithASign => names.Length > 1 && Text is ['-', ..];

    public string AsText() => names.All(IsPlainWord) ? Text : Quoted(Text);

    public string AsCsv()
    {
        if (NeedsApostrophe)
        {
            return Quoted("'" + Text);
        }

        return HasOnlyPlainNumbers ? Text : AsText();
    }

    private static bool IsPlainWord(string name) => name.Length > 0 && name.All(IsPlain);

    private static bool IsPlain(char each)
    {
        bool isAWidthForm = each is >= '\uFF00' and <= '\uFFEF';
        return each is >= '0' and <= '9' || (char.IsLetter(each) && !isAWidthForm);
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"")}\"";
}
