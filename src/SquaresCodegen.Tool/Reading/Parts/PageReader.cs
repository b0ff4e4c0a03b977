using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Parts.Lists;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Reading.Parts;

/// <summary>Reads text: it picks the lines that hold the table, has their syntax cut them into a sheet, and reads that.</summary>
internal sealed class PageReader(Input input, IStreamedListHandler handler)
{
    private Sheet? _sheet;

    public Answer Read(ReadOptions options)
    {
        // A large input can be read only once, so the ways out of a doubt are tried on its sheet.
        if (_sheet is not null && !input.IsAllInHead)
        {
            return ReadSheet(_sheet, options);
        }

        Excerpt excerpt = options.Lines is { } lines ? new Excerpt([lines], []) : FenceRule.Apply(input, options);
        if (excerpt.Ambiguity is { } ambiguity)
        {
            return ambiguity;
        }

        _sheet = NewSheet(excerpt);
        var list = new StreamedList(_sheet, options, handler);
        Input text = excerpt.Parts.Length == 0 ? input : input.Only(excerpt.Parts);
        if (SyntaxTable.Read(text, _sheet, list.Add) is { } misfit)
        {
            return misfit;
        }

        return list.HasStarted ? list.Finish() : ReadSheet(_sheet, options);
    }

    private static Answer ReadSheet(Sheet sheet, ReadOptions options)
    {
        if (sheet.Lists is null)
        {
            return SeveralTables.ReadOrAsk(sheet, options);
        }

        var choice = ListChoice.Of(sheet, options);
        return choice.Sheet is { } rows ? SheetReader.Read(rows, options) : choice.Fault!;
    }

    private Sheet NewSheet(Excerpt excerpt)
    {
        var sheet = new Sheet(new Vocabulary()) { Margin = [.. excerpt.Margin] };
        if (input.IsInCodePage)
        {
            sheet.Notes.Add("Read the text as Windows-1252, since it is not UTF-8.");
        }

        if (excerpt.Parts.Length > 0)
        {
            string lines = Prose.List(excerpt.Parts.Select(part => $"{part.First} to {part.Last}"));
            sheet.Notes.Add($"Read lines {lines}, and not the text round them.");
        }

        return sheet;
    }
}
