using System.Text;
using SquaresCodegen.Tool.Checking;
using SquaresCodegen.Tool.Reading;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Parts.Lists;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tests;

/// <summary>The reader without the command round it.</summary>
internal static class Reader
{
    /// <summary>From words such as "--layout long --require Latin".</summary>
    public static ReadOptions Options(string typed) => Run.Words(typed).Chunk(2).Aggregate(
        new ReadOptions(),
        (options, pair) => pair switch
        {
            ["--layout", var name] => options with { Layout = Enum.Parse<Layout>(name, ignoreCase: true) },
            ["--headings", var name] => options with { Headings = Enum.Parse<Headings>(name, ignoreCase: true) },
            ["--columns", var names] => options with { Columns = names.Split(',') },
            ["--require", var names] => options with { Required = Enum.Parse<SquareProperties>(names) },
            _ => throw new ArgumentException($"An example that gives its cells cannot use {pair[0]}.", nameof(typed)),
        });

    public static Table Read(string text, ReadOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Table Read(byte[] bytes, ReadOptions options = null)
    {
        using var input = new Input(new MemoryStream(bytes));
        return TableReader.Read(input, options ?? new ReadOptions(), new ListVerdict(new Question(default, false, false, false)));
    }

    /// <summary>The table that sniffing and the layouts give by themselves, or null.</summary>
    public static Table ReadWithoutAudit(string text, ReadOptions options)
    {
        using var input = new Input(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        var cut = new Sheet(new Vocabulary());
        Assert.Null(SyntaxTable.Read(input, cut, new RecordBuilder(cut).Add));
        Sheet sheet = cut.Lists is null ? cut : ListChoice.Of(cut, options).Sheet;
        return sheet is null ? null : SheetReader.Glance(sheet, options);
    }

    /// <summary>The cells as the file spells them, with slashes between the rows.</summary>
    public static string Spell(Table table) =>
        string.Join(" / ", table.Grid.Cells.Chunk(table.Grid.Order).Select(row => string.Join(' ', row.Select(table.TextOf))));
}
