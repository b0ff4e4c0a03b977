using System.Diagnostics;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Parts;
using SquaresCodegen.Tool.Reading.Sheets;
using SquaresCodegen.Tool.Reading.Workbooks;

namespace SquaresCodegen.Tool.Reading;

/// <summary>
/// The way in. A page of text or a workbook is cut into sheets of fields, and <see cref="SheetReader"/> reads the one that
/// has the table. Here an answer that is no table becomes an error.
/// </summary>
internal static class TableReader
{
    /// <summary>Null for a list that is too long to hold, whose squares went to the handler one by one.</summary>
    public static Table? Read(Input input, ReadOptions options, IStreamedListHandler handler)
    {
        if (options.Sheet is not null && !input.IsWorkbook)
        {
            throw new BadInputException("--sheet applies only to a workbook.");
        }

        Func<ReadOptions, Answer> read = input.IsWorkbook
            ? new WorkbookReader(input, options).Read
            : new PageReader(input, handler).Read;

        return read(options) switch
        {
            Ambiguity ambiguity => throw new BadInputException(AskRule.Word(ambiguity, options, read)),
            Misfit misfit => throw new BadInputException(misfit.Message),
            Table table when table.FindObstacle(options) is { } obstacle => throw new BadInputException(obstacle),
            Table table => table,
            Streamed => null,
            _ => throw new UnreachableException(),
        };
    }
}
