using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Lines;

/// <summary>Tells the lines that are squares, whole or damaged, from headings and titles.</summary>
internal sealed class SquareLines
{
    private readonly Sheet _sheet;
    private readonly LineForm _form;

    // The cells of the last whole square.
    private readonly Record _model;

    private SquareLines(Sheet sheet, LineForm form)
    {
        (_sheet, _form) = (sheet, form);
        _model = CellsOf(sheet.Records.FindLast(line => CellsOf(line).Count == form.CellCount) ?? sheet.Records[^1]);
    }

    public static Choice? Select(Sheet sheet, LineForm form) => new SquareLines(sheet, form).Select();

    private Choice? Select()
    {
        List<Record> lines = _sheet.Records;
        int first = lines.FindIndex(line => IsBroken(line) || !(IsText(line) || IsHeading(line)));
        if (first < 0)
        {
            return null;
        }

        List<Record> squares = lines[first..].FindAll(line => IsBroken(line) || !IsText(line));
        bool isHeaded = first > 0 && lines[first - 1].Count == squares[0].Count;
        Header header = isHeaded ? Header.Of(lines[first - 1], _sheet.Vocabulary) : Header.None;
        return new Choice(new LinesSelection(new Frame(_sheet, squares, _form.Columns) { Header = header }, _form));
    }

    private bool IsBroken(Record line) => _sheet.Vocabulary.IsBroken(line[_form.Columns[0]]);

    /// <summary>Above the squares may stand their count, or the numbers of their columns.</summary>
    private bool IsHeading(Record line)
    {
        Record cells = CellsOf(line);
        bool numbersTheColumns = _sheet.Vocabulary.CountsUp(cells.Fields) && _model.Fields.CountDistinct() < cells.Count;
        return cells.Count <= _form.Order || numbersTheColumns;
    }

    /// <summary>Text is mostly neither a square's symbols, nor numbers, nor the blanks of an unsolved one.</summary>
    private bool IsText(Record line)
    {
        Record cells = CellsOf(line);
        return !cells.Fields.AtLeastHalf(MayBeACell) && !IsASquareInAnotherCase(cells);
    }

    private bool MayBeACell(Field field) =>
        _sheet.Vocabulary.KindOf(field) is FieldKind.Number or FieldKind.Missing || _model.Fields.Contains(field);

    private bool IsASquareInAnotherCase(Record cells)
    {
        IEnumerable<string> TextsOf(Record record) => record.Fields.Select(_sheet.Vocabulary.TextOf);
        return cells.Count == _model.Count && !TextsOf(cells).Except(TextsOf(_model), StringComparer.OrdinalIgnoreCase).Any();
    }

    private Record CellsOf(Record line) => _form.CellsOf(line, _sheet);
}
