using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Runs;

/// <summary>The last lines of a sheet in which one field could hold a whole row.</summary>
internal sealed record RunSample(Record[] Lines, int Width)
{
    /// <summary>Enough for each symbol of a long order to be seen in two places.</summary>
    private const int LinesToSample = 64;

    /// <summary>Each column is tried with each cut, and wider sheets are grids.</summary>
    private const int MostColumns = 32;

    public static RunSample? Of(Sheet sheet, ReadOptions options)
    {
        Record[] lines = [.. sheet.Records.TakeLast(LinesToSample)];

        // In a short sheet, the top third may be titles.
        int width = Record.UsualWidth(lines[(lines.Length / 3)..]);
        bool holdsCellsAlready = width > MostColumns || options.Columns?.Length > 1 || sheet.HasOnlyCells;
        return holdsCellsAlready ? null : new RunSample(lines, width);
    }
}
