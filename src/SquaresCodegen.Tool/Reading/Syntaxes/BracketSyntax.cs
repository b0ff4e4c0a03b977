using System.Buffers;
using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Lists in code, and as NumPy and Sage print them.</summary>
internal sealed partial class BracketSyntax(Sheet sheet)
{
    private const char NoList = '\0';

    private static readonly SearchValues<char> MarksOfCode = SearchValues.Create("[]{}()=");

    private readonly ListBuilder _lists = new(sheet);
    private readonly CodeTokens _tokens = new();

    // The closer that each open bracket waits for. Round brackets make a list only as a tuple within one.
    private readonly Stack<(char Closer, bool IsList)> _open = new();

    // A word is an item only if no list follows it, as one does "new[]" or "array(".
    private readonly List<(Field Field, Place Place)> _words = [];
    private char _lastMark;
    private bool _isInScalar;

    public static SyntaxReader? Recognise(Sample sample) => HoldsAList(sample) || HoldsTuples(sample)
        ? (input, sheet, _) => new BracketSyntax(sheet).Read(input, sample.Prompts)
        : null;

    private static bool HoldsAList(Sample sample) =>
        sample.Text.StartsWith("[[[", StringComparison.Ordinal)
        || (sample.Text.AsSpan().ContainsAny('[', '{')
            && ListOfItems().IsMatch(string.Join('\n', sample.Unquoted))
            && (ListOfLists().IsMatch(sample.Text) || !HasPlainRows(sample)));

    private static bool HoldsTuples(Sample sample) => sample.Unquoted is [.., var above, var last] && IsTuple(above) && IsTuple(last);

    private static bool IsTuple(string line) =>
        line.AsSpan().Trim().TrimEnd(',') is ['(', .. var items, ')'] && items.Contains(',') && !items.Contains('(');

    /// <summary>Two like rows outside all brackets are the table, and a flat list then belongs to a title or a note.</summary>
    private static bool HasPlainRows(Sample sample)
    {
        int depth = 0;
        string[] above = [];
        foreach (string line in sample.Unquoted)
        {
            bool isPlain = depth == 0 && !line.AsSpan().ContainsAny("[]{}=");
            depth = Math.Max(0, depth + line.AsSpan().CountAny("[{") - line.AsSpan().CountAny("]}"));
            string[] words = isPlain ? line.Split([.. " \t,;" + LineSplitter.Bars], StringSplitOptions.RemoveEmptyEntries) : [];
            string[] cells = words is [var run] && run.All(char.IsLetterOrDigit) ? [.. run.Select(each => $"{each}")] : words;
            if (cells.Length >= 2 && cells.Length == above.Length && AreLikeRows(above, cells))
            {
                return true;
            }

            above = cells.Length >= 2 ? cells : above;
        }

        return false;
    }

    private static bool AreLikeRows(string[] first, string[] second)
    {
        static bool HoldsValues(string[] row) =>
            row.Count(cell => cell.Length > 1 && !FieldText.LooksLikeNumber(cell)) <= Math.Min(1, row.Length - 2);
        return (HoldsValues(first) && HoldsValues(second)) || 2 * first.Intersect(second).Count() > first.Length;
    }

    private Misfit? Read(Input input, Prompts prompts)
    {
        var lines = new LineReader(input);
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            line = prompts.Strip(line, lines.Number, sheet);
            if (_lists.Depth == 0 && !line.ContainsAny(MarksOfCode) && !line.IsWhiteSpace())
            {
                sheet.Margin.Add(new TextLine(lines.Number, line.ToString(), IsProse: true));
            }

            for (Piece token = _tokens.Next(line, 0); token.Length > 0; token = _tokens.Next(line, token.End))
            {
                var place = new Place(lines.Number, token.Start + 1);
                if (!TryTake(token.Of(line), place))
                {
                    return place.Misfit("this bracket matches no opening one.");
                }
            }
        }

        return _lists.Finish();
    }

    /// <summary>False for a closing bracket that matches no opening one.</summary>
    private bool TryTake(ReadOnlySpan<char> token, Place place)
    {
        switch (token)
        {
            case "[" or "{" or "(":
                Open(token[0], place);
                break;
            case "]" or "}" or ")":
                if (!TryClose(token[0]))
                {
                    return false;
                }

                break;
            case ",":
                EndItem(place);
                break;
            case ";" when _open.TryPeek(out var list) && list.Closer == ']' && _lists.Current.IsRow:
                StartMatlabRow(place);
                break;
            case ":" or "=" or ";":
                _lists.NewStatement(token is ":" && _words is [.., var key] ? key.Field : null);
                _words.Clear();
                break;
            default:
                _lists.Current.HasQuotedItems |= token[0] is '"' or '\'' && token.Length > 3;
                _words.Add((sheet.Vocabulary.Parse(CodeTokens.WithoutSuffix(token)), place));
                break;
        }

        _lastMark = token is [var mark] && !char.IsLetterOrDigit(mark) ? mark : NoList;
        return true;
    }

    private void Open(char bracket, Place place)
    {
        bool isTuple = _lists.Depth > 0 ? !_lists.Current.IsObject && _lastMark is '[' or ',' : place.Character == 1;
        bool isList = bracket != '(' || isTuple;
        _isInScalar = !isList && _words is [.., var type] && sheet.Vocabulary.TextOf(type.Field) is ['n', 'p', '.', not 'a', ..];
        _open.Push((bracket switch { '[' => ']', '{' => '}', _ => ')' }, isList));
        _words.Clear();
        if (isList)
        {
            _lists.Begin(place);
        }
    }

    private bool TryClose(char bracket)
    {
        // Prose has round brackets that do not pair, as in "a)".
        while (bracket != ')' && _open.TryPeek(out var round) && !round.IsList)
        {
            _open.Pop();
        }

        if (bracket == ')' && !(_open.TryPeek(out var innermost) && innermost.Closer == ')'))
        {
            return true;
        }

        if (!_open.TryPeek(out var opened) || opened.Closer != bracket)
        {
            return false;
        }

        if (_isInScalar)
        {
            // What np.int64(8) wraps is the item.
            _isInScalar = false;
            _open.Pop();
            return true;
        }

        AddWords();
        if (_open.Pop().IsList)
        {
            _lists.End();
        }

        if (bracket == ']' && _lastMark == ';')
        {
            // MATLAB allows a semicolon after the last row too.
            _lists.Current.Children.RemoveAt(_lists.Current.Children.Count - 1);
        }

        return true;
    }

    private void EndItem(Place place)
    {
        if (_lastMark is '[' or '{' or ',' && _lists.Depth > 0)
        {
            _words.Add((Field.Empty, place));
        }

        AddWords();
        _lists.Comma();
    }

    private void StartMatlabRow(Place place)
    {
        AddWords();
        _lists.End();
        _lists.Comma();
        _lists.Begin(place);
    }

    private void AddWords()
    {
        foreach ((Field field, Place place) in _lists.Depth > 0 && _open.Peek().IsList ? _words : [])
        {
            _lists.Add(field, place);
        }

        _words.Clear();
    }

    /// <summary>An opening bracket and then two items. R's [1,] and [,1] have only one.</summary>
    [GeneratedRegex(@"(?:(?<!\w)\[|\{)[\s(]*[^\s,\[\]{}]+[\s,]+[^\s,\[\]{}]")]
    private static partial Regex ListOfItems();

    [GeneratedRegex(@"[\[{]\s*[\[{][^\[\]{}]+[\]}][\s,]*[\[{]")]
    private static partial Regex ListOfLists();
}
