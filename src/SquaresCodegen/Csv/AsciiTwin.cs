namespace SquaresCodegen.Csv;

/// <summary>Odd blanks, line ends and full-width forms, which people and spreadsheets take for ASCII.</summary>
internal static class AsciiTwin
{
    private const int FullWidthShift = '！' - '!';

    /// <summary>Any other character is its own twin.</summary>
    public static char Of(char each) => each switch
    {
        '\u0085' or '\u2028' or '\u2029' => '\n',
        '\uFEFF' or '\u200B' or '\u001A' => ' ',
        '\u2212' => '-',
        '、' => ',',
        '“' or '”' => '"',
        >= '！' and <= '～' => (char)(each - FullWidthShift),
        _ => char.IsWhiteSpace(each) ? ' ' : each,
    };
}
