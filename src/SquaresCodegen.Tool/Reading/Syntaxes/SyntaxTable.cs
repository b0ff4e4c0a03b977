using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Fills the sheet, or gives the fault that it met. A syntax of lines passes them to the handler, which may take over a long list.</summary>
internal delegate Misfit? SyntaxReader(Input input, Sheet sheet, LineHandler handler);

/// <summary>Every syntax of text. Each gives its reader if the head of the input is its own, and the first wins.</summary>
internal static class SyntaxTable
{
    private static readonly Func<Sample, SyntaxReader?>[] All =
    [
        JsonSyntax.Recognise,
        LatexSyntax.Recognise,
        BracketSyntax.Recognise,
        CsvSyntax.Recognise,
        TypedSyntax.Recognise,
    ];

    public static Misfit? Read(Input input, Sheet sheet, LineHandler handler)
    {
        var sample = new Sample(input);
        if (Unreadable.Explain(sample) is { } cause)
        {
            return new Misfit(cause);
        }

        SyntaxReader read = All.Select(recognise => recognise(sample)).OfType<SyntaxReader>().First();
        return read(input, sheet, handler);
    }
}
