using System.Globalization;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Puzzles.Reading;

/// <summary>The ways to write one cell of a puzzle.</summary>
internal static class CellSymbols
{
    /// <summary>As "25" and "-1" are.</summary>
    private const int LongestSymbol = 2;

    private const int ValueOfA = 10;

    /// <summary>0 for a blank, and null for what is neither that nor a value. A value may be too large for its puzzle.</summary>
    public static int? ValueOf(Entry cell) => cell switch
    {
        { Letter: { } letter } => ValueOf(letter),
        { Value: string text } => ValueOf(text.Trim()),
        { Integer: { } number } => ValueOf(number),
        { IsNull: true } => Board.Blank,
        _ => null,
    };

    public static int? ValueOf(string symbol) => symbol switch
    {
        [var letter] => ValueOf(letter),
        { Length: <= LongestSymbol } when IsInteger(symbol, out int number) => ValueOf((decimal)number),
        _ => null,
    };

    public static int? ValueOf(char letter) => letter switch
    {
        '.' or '_' or '-' or '*' => Board.Blank,
        >= '0' and <= '9' => letter - '0',
        >= 'A' and <= 'Z' => letter - 'A' + ValueOfA,
        >= 'a' and <= 'z' => letter - 'a' + ValueOfA,
        _ => null,
    };

    /// <summary>Whether it takes the place of one cell, be it a good one or not.</summary>
    public static bool IsCell(Entry entry) => entry.Value is string text ? text.Trim().Length <= LongestSymbol : entry.Items is null;

    public static bool IsZero(Entry cell) => cell.Letter is '0' || cell.Value is "0" || cell.Integer == 0;

    public static bool IsLetter(Entry cell) => cell switch
    {
        { Letter: { } letter } => char.IsLetter(letter),
        { Value: string text } => text.Any(char.IsLetter),
        _ => false,
    };

    private static bool IsInteger(string symbol, out int number) =>
        int.TryParse(symbol, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);

    private static int? ValueOf(decimal number) => number switch
    {
        Board.NegativeBlank => Board.Blank,
        >= 0 and <= int.MaxValue => (int)number,
        _ => null,
    };
}
