using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>A field of a leftover line, and how many of the table's cells it could be. That is 0 if it holds anything else.</summary>
internal readonly record struct CountedField(Field Field, int Cells);

/// <summary>Finds the table's symbols in a line's fields, cutting them as the table's own were cut.</summary>
internal sealed class CellCounter(Selection selection, Table table)
{
    private readonly Sheet _sheet = selection.Frame.Sheet;
    private readonly Vocabulary _vocabulary = selection.Frame.Vocabulary;
    private readonly Symbols _symbols = new(table, selection.Frame.Vocabulary);

    /// <summary>Gaps are left out: they are neither cells nor text.</summary>
    public CountedField[] Count(LeftoverLine line) =>
    [
        .. from column in Enumerable.Range(0, line.Words.Count)
           let field = line.Words[column]
           where !_vocabulary.IsGap(field)
           select new CountedField(field, CellsIn(field, CutsFor(line, column))),
    ];

    /// <summary>Where the cells start, a row may have been left out because it is joined in another way than the others.</summary>
    private IEnumerable<Cut> CutsFor(LeftoverLine line, int column)
    {
        // Beside a grid, a number is sooner a year or a seed, and above it a list of the conditions may stand.
        bool isANumber = FieldText.LooksLikeNumber(_vocabulary.TextOf(line.Words[column]));
        bool mayBeARowOfAGrid = line.HasSeparators && line.Side != Side.Above && !isANumber;
        bool mayBeJoined = selection is RunsSelection || (selection is GridSelection && mayBeARowOfAGrid);
        if (mayBeJoined && column == selection.Frame.Columns[0])
        {
            return Cut.OfOrders;
        }

        return selection.Cut is { } own ? [own] : [];
    }

    private int CellsIn(Field field, IEnumerable<Cut> cuts) =>
        IsASymbol(field) ? 1 : cuts.Select(cut => CellsIn(cut.PartsOf(field, _sheet))).DefaultIfEmpty().Max();

    /// <summary>Here the case must be right, or "Table" would be five cells of any square with those letters.</summary>
    private int CellsIn(Field[] parts)
    {
        Field[] filled = Array.FindAll(parts, part => !_vocabulary.IsGap(part));
        return filled.All(_symbols.ContainsAsWritten) ? filled.Length : 0;
    }

    /// <summary>Perhaps with a mark, as in "A*".</summary>
    public bool IsASymbol(Field field) =>
        _symbols.Contains(field) || _symbols.Contains(_vocabulary.Parse(_vocabulary.TextOf(field).TrimEnd('*', '?', '†')));
}
