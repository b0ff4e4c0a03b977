using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;
using SquaresCodegen.Tool.Reading.Workbooks;

namespace SquaresCodegen.Tool.Reading;

/// <summary>Bytes → the lines or the sheet that hold the table → records → the first layout that claims them → table.</summary>
internal sealed class TableReader(Input input, ILongListHandler handler)
{
    private Sheet? _whole;

    /// <summary>Null for a list that is too long to hold, whose squares went to the handler one by one.</summary>
    public static Table? Read(Input input, ReadOptions options, ILongListHandler handler)
    {
        if (options.Sheet is not null && !input.IsWorkbook)
        {
            throw new BadInputException("--sheet applies only to a workbook.");
        }

        Table? table = Doubt.Ask(options, input.IsWorkbook ? new WorkbookReader(input, options).Read : new TableReader(input, handler).Read);
        return table?.FindObstacle(options) is { } obstacle ? throw new BadInputException(obstacle) : table;
    }

    private Table? Read(ReadOptions options)
    {
        // A large input can be read only once, so the ways out of a doubt are tried on its records.
        if (_whole is not null && !input.IsAllInHead)
        {
            return Choice.Read(_whole, options);
        }

        LineRange[] parts = options.Lines is { } lines ? [lines] : FencedTables(options);
        Input text = parts.Length == 0 ? input : input.Only(parts);
        Sheet sheet = _whole = new Sheet(new Vocabulary());
        if (input.IsInCodePage)
        {
            sheet.Notes.Add("Read the text as Windows-1252, since it is not UTF-8.");
        }

        if (parts.Length > 0)
        {
            sheet.Notes.Add($"Read lines {Prose.List(parts.Select(part => $"{part.First} to {part.Last}"))}, and not the text round them.");
        }

        var list = new LongList(sheet, options, handler);
        SyntaxTable.For(text)(text, sheet, list.Add);
        return list.Finish() ? null : Choice.Read(sheet, options);
    }

    /// <summary>Several tables are one stack if each is whole squares of one order. None means that the whole text is read.</summary>
    private LineRange[] FencedTables(ReadOptions options)
    {
        (LineRange Lines, Grid? Grid)[] tables =
        [
            .. from fence in input.IsAllInHead ? Fences.In(input.Head) : []
               let sheet = BadInputException.OrNull(() => RecordsIn(fence))
               where sheet is { Records.Count: > 0 }
               let table = BadInputException.OrNull(() => Choice.Read(sheet, options))
               where table is not null || Body.IsMostlyCells(sheet)
               select (fence, table?.Grid),
        ];
        bool areOneStack = !options.AsksAboutOrders
            && tables.All(each => each.Grid is { } grid && grid.Order == tables[0].Grid!.Order && grid.Rows % grid.Order == 0);
        return tables.Length < 2 || areOneStack
            ? [.. tables.Select(each => each.Lines)]
            : throw Choice.SeveralTables(tables.Select(each => each.Lines), options, "line");
    }

    private Sheet RecordsIn(LineRange fence)
    {
        (Input text, var sheet) = (input.Only([fence]), new Sheet(new Vocabulary()));
        SyntaxTable.For(text)(text, sheet, sheet.Add);
        return sheet;
    }
}
