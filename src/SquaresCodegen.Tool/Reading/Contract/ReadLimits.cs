namespace SquaresCodegen.Tool.Reading.Contract;

/// <summary>How much is read before an input is refused.</summary>
internal static class ReadLimits
{
    /// <summary>Not for a list of one square to a line, which is never held whole.</summary>
    public const int Lines = 1 << 20;

    /// <summary>Room for headings, and for empty columns beside the widest table.</summary>
    public const int FieldsInALine = 1 << 15;

    public const int Fields = 36_000_000;

    /// <summary>Room for the largest square on one line.</summary>
    public const int LongestLine = 120_000_000;

    public const int Names = 1 << 21;

    private const int LongestLineEnd = 2;
    private const int Bytes = 512 << 20;

    /// <summary>Of the parts of a workbook that are read, once unzipped.</summary>
    private const int WorkbookBytes = 64 << 20;

    public static string Size => $"{Bytes >> 20} MiB";

    public static void CheckBytes(long length)
    {
        if (length > Bytes)
        {
            throw new BadInputException($"The input is larger than the limit of {Size}.");
        }
    }

    public static void CheckWorkbookBytes(long length)
    {
        if (length > WorkbookBytes)
        {
            throw new BadInputException($"The workbook unpacks to more than the limit of {WorkbookBytes >> 20} MiB. Save the sheet as CSV.");
        }
    }

    /// <summary>A buffer doubles while it is small. Then it takes the most at once, or its outgrown copies would add up to as much.</summary>
    public static int RoomForALine(int filled, int line) => filled switch
    {
        < 8 << 20 => 2 * filled,
        < LongestLine + LongestLineEnd => LongestLine + LongestLineEnd,
        _ => throw new BadInputException($"line {line}: this line is longer than the limit of {Prose.Grouped(LongestLine)} characters."),
    };

    public static BadInputException TooWide(int line) =>
        new($"line {line}: this line has more than the limit of {Prose.Grouped(FieldsInALine)} fields.");

    public static bool Allow(int rows, int order) =>
        order <= ToolLimits.OfTables.MaxOrder && (long)rows * order <= ToolLimits.OfTables.MaxCells;

    public static BadInputException TooLarge(int line) => new(ExplainTooLarge(line));

    public static string ExplainTooLarge(int line) =>
        $"line {line}: the table is too large: {ToolLimits.OfTables.Description}, in {Prose.Grouped(Lines)} lines.";
}
