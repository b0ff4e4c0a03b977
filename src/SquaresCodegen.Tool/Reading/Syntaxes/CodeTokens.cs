using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Just enough of the lexical rules of C#, Python and their like to find lists and their items, line by line.</summary>
internal sealed class CodeTokens
{
    private bool _isInComment;

    /// <summary>The next mark, quoted text or word from this index on. It is empty at the end of the line.</summary>
    public Piece Next(ReadOnlySpan<char> line, int at)
    {
        at = SkipBlanks(line, at);
        if (at == line.Length || IsMark(line[at]))
        {
            return new Piece(at, Math.Min(at + 1, line.Length));
        }

        int end = line[at] is '"' or '\'' ? EndOfQuoted(line, at) : at;
        while (end < line.Length && !IsMark(line[end]) && line[end] is not (' ' or '\t') && line[end..] is not ['/', '/' or '*', ..])
        {
            // A quote may follow a prefix, as in @"a, b" or u"a, b". After a number it is an inch mark.
            bool opensAText = line[end] == '"' && !FieldText.LooksLikeNumber(line[at..end]);
            end = opensAText ? EndOfQuoted(line, end) : end + 1;
        }

        return new Piece(at, EndOfRanks(line, at, end));
    }

    /// <summary>C# marks a number's type, as in 8L or 8u.</summary>
    public static ReadOnlySpan<char> WithoutSuffix(ReadOnlySpan<char> word) =>
        word.TrimEnd("uUlL") is [>= '0' and <= '9', ..] digits && char.IsAsciiDigit(digits[^1]) ? digits : word;

    private static bool IsMark(char each) => each is ',' or '[' or ']' or '{' or '}' or '(' or ')' or ':' or '=' or ';';

    private static int EndOfQuoted(ReadOnlySpan<char> line, int open)
    {
        for (int at = open + 1; at < line.Length; at += line[at] == '\\' ? 2 : 1)
        {
            if (line[at] == line[open])
            {
                return at + 1;
            }
        }

        return open + 1;
    }

    /// <summary>Some brackets belong to the word before them, as in int[3, 3], new [] and TeX's \left[.</summary>
    private static int EndOfRanks(ReadOnlySpan<char> line, int start, int end)
    {
        ReadOnlySpan<char> after = line[end..].TrimStart();
        bool isAttached = after.Length == line.Length - end || line[start..end] is "new" || after is ['[', ',' or ']', ..];
        bool isWord = char.IsLetterOrDigit(line[end - 1]) || line[end - 1] == '\\';
        while (isWord && isAttached && after is ['[', ..])
        {
            after = after.IndexOf(']') is >= 0 and int close ? after[(close + 1)..] : [];
            end = line.Length - after.Length;
        }

        return end;
    }

    /// <summary>Comments count as blanks.</summary>
    private int SkipBlanks(ReadOnlySpan<char> line, int at)
    {
        while (at < line.Length)
        {
            switch (line[at..])
            {
                case ['*', '/', ..] when _isInComment:
                case ['/', '*', ..] when !_isInComment:
                    _isInComment = !_isInComment;
                    at += 2;
                    break;
                case [' ' or '\t', ..]:
                case var _ when _isInComment:
                    at++;
                    break;
                case ['/', '/', ..] or ['#', ' ', ..]:
                    return line.Length;
                default:
                    return at;
            }
        }

        return at;
    }
}
