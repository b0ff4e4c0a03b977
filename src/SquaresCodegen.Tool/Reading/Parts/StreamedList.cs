using SquaresCodegen.Tool.Reading.Audit;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;
using SquaresCodegen.Tool.Reading.Sniffing.Lines;
using SquaresCodegen.Tool.Reading.Syntaxes;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Parts;

/// <summary>Takes the squares of a list that is too long to hold.</summary>
internal interface IStreamedListHandler
{
    void Start(int order, Notation notation);

    /// <summary>The cells are valid only during the call.</summary>
    void Take(ReadOnlySpan<byte> cells, int line);

    void End(IEnumerable<string> notes);
}

/// <summary>
/// Stands between a syntax and the sheet. Once enough lines have shown that each is a square of digits or letters, it
/// passes them and all later ones on, so that memory does not grow with the list.
/// </summary>
internal sealed class StreamedList(Sheet sheet, ReadOptions options, IStreamedListHandler handler)
{
    public const int MostLinesToHold = 1000;

    private readonly RecordBuilder _records = new(sheet);
    private StreamedLines? _stream;

    /// <summary>Whether the first lines have shown such a list.</summary>
    public bool HasStarted => _stream is not null;

    public void Add(int line, ReadOnlySpan<char> text, ReadOnlySpan<Piece> fields)
    {
        if (_stream is not null)
        {
            _stream.Pass(line, text, fields);
            return;
        }

        _records.Add(line, text, fields);
        bool hasJustGrownTooLong = sheet.Records.Count == MostLinesToHold + 1 && sheet.Records[^1].Line == line;
        if (hasJustGrownTooLong && SniffHead() is { } head && StreamedLines.CanRead(head))
        {
            _stream = StreamedLines.Start(head, handler);
        }
    }

    /// <summary>For a list that has started. What its first lines left out is audited like any other.</summary>
    public Answer Finish()
    {
        LinesSelection head = _stream!.Head;
        var leftovers = new Leftovers(head, options);
        bool hasLeftovers = leftovers.Lines.Count > 0 || sheet.Margin.Count > 0;
        Answer? Audit() => LinesLayout.Read(head) is Table table ? NoRowLeftOver.Find(leftovers, table, _stream.Count) : null;
        if (hasLeftovers && Audit() is { } fault)
        {
            return fault;
        }

        handler.End([.. LeftoverNotes.On(leftovers, []), LinesLayout.NoteOn(head.Form)]);
        return new Streamed();
    }

    private LinesSelection? SniffHead()
    {
        bool mayBeAList = (options.Layout is null or Layout.Lines) && sheet.Records[^1].Count <= byte.MaxValue;
        Guess? guess = mayBeAList ? LinesRule.SniffHead(sheet, options) : null;
        if (guess is Doubt doubt)
        {
            // The run ends here, since the rest might not fit in memory.
            throw new BadInputException(AskRule.Word(AskRule.About(doubt, sheet), options, way => SheetReader.Read(sheet, way)));
        }

        return (guess as Choice)?.Selection as LinesSelection;
    }
}
