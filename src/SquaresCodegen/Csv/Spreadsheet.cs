namespace SquaresCodegen.Csv;

/// <summary>What a spreadsheet does with a field when it opens a CSV file.</summary>
internal static class Spreadsheet
{
    private const string FormulaStarts = "=+-@";
    private const string SignsInValues = "-eE+/:.% ";
    private const int MostWholeDigits = 9;
    private const int MostDigits = 15;
    private const string TooSmallWithoutAnExponent = "0.000000000";

    /// <summary>Whether it would run the text as a formula, or take it for a number, a date or a time.</summary>
    public static bool WouldEvaluate(string text)
    {
        char[] seen = [.. text.Select(AsciiTwin.Of).SkipWhile(IsBlank)];
        if (seen.Length == 0)
        {
            return false;
        }

        bool isAValue = IsDigit(seen[0]) && seen.All(MayBeInAValue);
        return isAValue || FormulaStarts.Contains(seen[0]);
    }

    /// <summary>Whether the text is a number that it would write in just this way.</summary>
    public static bool KeepsNumber(string text)
    {
        string unsigned = text is ['-', .. var rest] ? rest : text;
        return unsigned.Split('.') switch
        {
            [var whole] => IsWholePart(whole) && text != "-0",
            [var whole, var fraction] => IsWholePart(whole) && IsFraction(fraction) && FitsWithoutRounding(unsigned),
            _ => false,
        };
    }

    private static bool MayBeInAValue(char each) => IsDigit(each) || SignsInValues.Contains(each);

    private static bool IsWholePart(string digits)
    {
        bool startsPlainly = digits is "0" or [not '0', ..];
        return startsPlainly && digits.Length <= MostWholeDigits && digits.All(IsDigit);
    }

    private static bool IsFraction(string digits) => digits is [.., not '0'] && digits.All(IsDigit);

    private static bool FitsWithoutRounding(string number) =>
        number.Count(IsDigit) <= MostDigits && !number.StartsWith(TooSmallWithoutAnExponent, StringComparison.Ordinal);

    private static bool IsDigit(char each) => each is >= '0' and <= '9';

    private static bool IsBlank(char each) => each == ' ' || char.IsControl(each);
}
