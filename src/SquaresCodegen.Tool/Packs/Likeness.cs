using System.Text.RegularExpressions;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Packs;

/// <summary>
/// Tells a board from the names, ids and dates round it. It asks far less than reading does, so that a damaged board is
/// read, and refused, and not skipped.
/// </summary>
internal static partial class Likeness
{
    /// <summary>Two short of order 4. A time in milliseconds has 13 digits.</summary>
    public const int FewestCells = 14;

    /// <summary>As many digits as 64 bits can need.</summary>
    private const int LongestId = 20;

    /// <summary>A shorter text with one odd symbol throughout is likelier a name than a board with an unknown mark for a blank.</summary>
    private const int FewestCellsWithOddBlanks = 60;

    public static bool IsLikeABoard(string text)
    {
        if (text.Length < FewestCellsWithOddBlanks && TimeOfDay().IsMatch(text))
        {
            return false;
        }

        // Spaces may part the cells, or stand for blanks.
        bool hasCells = AreLikeCells(text) || AreLikeCells(TextCells.WithoutSeparators(text));
        bool isCutOff = text.Length > LongestId && IsRunOfCells(text);
        return hasCells || isCutOff;
    }

    public static bool IsLikeABoard(IEnumerable<Entry> cells) => AreLikeCells([.. cells.Select(Read)]);

    public static bool IsRunOfCells(string text) => text.Length >= FewestCells && CountDigitsAndBlanks(text) == text.Length;

    /// <summary>A spreadsheet takes a board's digits for a number, and saves 5.34679E+80.</summary>
    public static string? FindRoundedBoard(string line) => NumberLongerThanAnId().Match(line) is { Success: true } found ? found.Value : null;

    public static int CountDigitsAndBlanks(string text) => text.Count(each => CellSymbols.ValueOf(each) <= 9);

    private static (int? Value, object? Symbol) Read(Entry cell) => (CellSymbols.ValueOf(cell), cell.Value);

    private static (int? Value, char Symbol) Read(char cell) => (CellSymbols.ValueOf(cell), cell);

    private static bool AreLikeCells(string text) => AreLikeCells([.. text.Select(Read)]);

    /// <summary>Nine in ten must be blanks, or values of the order that comes nearest to their number.</summary>
    private static bool AreLikeCells<T>((int? Value, T Symbol)[] cells)
    {
        int order = Math.Min((int)Math.Round(Math.Sqrt(cells.Length)), PuzzleRules.LargestOrder);
        bool IsMisfit(int? value) => value is null || value > order;
        T[] misfits = [.. from cell in cells where IsMisfit(cell.Value) select cell.Symbol];

        // The commonest misfit may be an unknown mark for a blank, but only among givens. A puzzle has at least n - 1 of those.
        bool hasGivens = cells.Count(cell => cell.Value > 0 && cell.Value <= order) >= order - 1;
        int oddBlanks = hasGivens && cells.Length >= FewestCellsWithOddBlanks ? CountCommonest(misfits) : 0;
        bool nineInTenFit = 10 * (misfits.Length - oddBlanks) <= cells.Length;
        return cells.Length >= FewestCells && nineInTenFit;
    }

    private static int CountCommonest<T>(T[] symbols) =>
        symbols.GroupBy(symbol => symbol).Select(alike => alike.Count()).DefaultIfEmpty().Max();

    [GeneratedRegex(@"\d:\d\d:\d")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"\b\d([.,]\d+)?[Ee]\+([2-9]\d|\d{3})\b")]
    private static partial Regex NumberLongerThanAnId();
}
