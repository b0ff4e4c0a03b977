using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Lines as people type them and consoles print them, and Markdown. It takes whatever no other syntax does.</summary>
internal static partial class TypedSyntax
{
    public static SyntaxReader Recognise(Sample sample)
    {
        var aligned = AlignedColumns.Find(sample.Lines);
        bool hasBars = sample.Unquoted.Length > 0 && sample.Unquoted[^1].StartsWith('|');
        return (input, sheet, handler) =>
        {
            sheet.IsDelimited = hasBars;
            var lines = new LineReader(input);
            List<Piece> fields = [];
            while (lines.TryRead(out ReadOnlySpan<char> line))
            {
                line = WithoutLineBreak(sample.Prompts.Strip(line, lines.Number, sheet));
                if (line.Contains('|') && Fences.IsMarkdownRule(line))
                {
                    sheet.MarkdownRules.Add(lines.Number);
                }

                if (Decoration.Skip(line, lines.Number, sheet.Notes))
                {
                    continue;
                }

                fields.Clear();
                if (aligned?.TrySplit(line, fields) != true)
                {
                    LineSplitter.Split(line, fields);
                }

                handler(
                    lines.Number, hasBars && line.Contains('\\') ? WithoutEscapes(line, fields) : line, CollectionsMarshal.AsSpan(fields));
            }

            return WrappedColumns.Join(sheet);
        };
    }

    /// <summary>Markdown ends a line with a backslash where the next is to start below it. So does pandas, where it wraps a table.</summary>
    private static ReadOnlySpan<char> WithoutLineBreak(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> text = line.TrimEnd();
        return text.EndsWith('\\') ? text.TrimEnd('\\') : line;
    }

    /// <summary>Rewrites Markdown's \| and the like. The fields then point into the text that is returned.</summary>
    private static string WithoutEscapes(ReadOnlySpan<char> line, List<Piece> fields)
    {
        string text = "";
        for (int index = 0; index < fields.Count; index++)
        {
            string field = Escape().Replace(fields[index].Of(line).ToString(), "$1");
            fields[index] = new Piece(text.Length, text.Length + field.Length);
            text += field;
        }

        return text;
    }

    [GeneratedRegex(@"\\([\p{P}\p{S}])")]
    private static partial Regex Escape();
}
