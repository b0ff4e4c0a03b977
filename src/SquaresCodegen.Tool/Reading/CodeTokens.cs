namespace SquaresCodegen.Tool.Reading;

/// <summary>Just enough of the lexical rules of C# and JSON to find lists and their items.</summary>
internal static class CodeTokens
{
    /// <summary>Fields end at commas or blanks. Two commas with nothing between them leave an empty one.</summary>
    public static void Split(Source source, Piece list, List<Piece> fields)
    {
        bool wantsValue = true;
        for (Piece token = Next(source, list.Start, list.End); token.Length > 0; token = Next(source, token.End, list.End))
        {
            bool isComma = source.Text[token.Start] == ',';
            if (fields.Count > App.Limits.MaxCells)
            {
                throw RowList.TooLarge(source, token.Start);
            }

            if (!isComma || wantsValue)
            {
                fields.Add(isComma ? token with { End = token.Start } : WithoutSuffix(source, token));
            }

            wantsValue = isComma;
        }
    }

    /// <summary>The next mark, quoted text or run of other characters. Comments count as blanks.</summary>
    public static Piece Next(Source source, int at, int end)
    {
        string text = source.Text;
        while (at < end && (Source.IsBlank(text[at]) || IsComment(text, at)))
        {
            at = text[at] != '/' ? at + 1
                : text[at + 1] == '/' ? source.EndOfLine(at)
                : text.IndexOf("*/", at + 2, StringComparison.Ordinal) is >= 0 and int close ? close + 2 : end;
        }

        if (at >= end)
        {
            return new Piece(end, end);
        }

        int stop = at + 1;
        bool quoted = text[at] == '"';
        bool GoesOn() => quoted ? !Source.LineEnds.Contains(text[stop]) : !IsMark(text[stop]) && !Source.IsBlank(text[stop]) && !IsComment(text, stop);
        while (!IsMark(text[at]) && stop < end && GoesOn())
        {
            quoted ^= text[stop] == '"' && text[stop - 1] != '\\';
            stop++;
        }

        return new Piece(at, stop);
    }

    /// <summary>C# marks a number's type, as in 8L or 8u.</summary>
    public static Piece WithoutSuffix(Source source, Piece token) =>
        source[token].TrimEnd("uUlL") is [.., >= '0' and <= '9'] digits && char.IsAsciiDigit(digits[0]) ? token with { End = token.Start + digits.Length } : token;

    private static bool IsMark(char each) => each is ',' or '[' or ']' or '{' or '}' or ':' or '=' or ';';

    private static bool IsComment(string text, int at) => text[at] == '/' && at + 1 < text.Length && text[at + 1] is '/' or '*';
}
