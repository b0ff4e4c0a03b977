namespace SquaresCodegen.Tool.Reading;

/// <summary>Finds a table written as nested or flat lists, as in C# and JSON, and passes over the code around it.</summary>
internal sealed class BracketLayout(Source source)
{
    private const int MaxDepth = 64;

    private readonly string _text = source.Text;
    private readonly Stack<Group> _open = new();
    private readonly List<Group> _tables = [];
    private readonly Group _outside = new(0);
    private BadInputException? _firstError;

    private Group Current => _open.Count > 0 ? _open.Peek() : _outside;

    /// <summary>The innermost lists' contents, or null when the table is not in brackets.</summary>
    public List<Piece>? FindLists()
    {
        if (!_text.AsSpan().ContainsAny('[', '{') || !Scan())
        {
            return null;
        }

        if (_open.Count > 0 && (_tables.Count > 0 || Current.Values >= 2))
        {
            throw _firstError ?? source.ErrorAt(Current.Start, "this bracket is never closed.");
        }

        return _tables switch
        {
            [] => null,
            _ when _firstError is not null => throw _firstError,
            [_, var second, ..] => throw SecondTable(second.Lists[0].Start),
            [{ Stray: { } stray, HasStatement: false } table] when table != _outside =>
                throw source.ErrorAt(stray, "this item stands among the rows, but is not a list of cells."),
            [var only] => only.Lists,
        };
    }

    /// <summary>False when two like rows of plain values stand outside all brackets, which then belong to a title.</summary>
    private bool Scan()
    {
        (int lineEnd, int lastWidth) = (-1, 0);
        Piece previous = default;
        for (Piece token = CodeTokens.Next(source, 0, _text.Length); token.Length > 0; (previous, token) = (token, CodeTokens.Next(source, token.End, _text.Length)))
        {
            if (_open.Count == 0 && token.Start > lineEnd)
            {
                lineEnd = source.EndOfLine(token.Start);
                int width = PlainWidth(new Piece(token.Start, lineEnd));
                if (width > 0 && width == lastWidth)
                {
                    return false;
                }

                lastWidth = width > 0 ? width : lastWidth;
            }

            switch (_text[token.Start])
            {
                case '[' when IsRank(previous, token):
                    token = token with { End = EndOfRanks(token.Start) };
                    break;
                case '[' or '{':
                    Current.HasGroups = true;
                    _open.Push(_open.Count < MaxDepth ? new Group(token.Start) : throw source.ErrorAt(token.Start, "the brackets are nested too deeply."));
                    break;
                case ']' or '}':
                    Close(token.Start);
                    break;
                case ':' or '=' or ';':
                    Current.EndStatement();
                    break;
                case ',':
                    Current.EndItem();
                    break;
                default:
                    Current.Values += Cell.Parse(source[CodeTokens.WithoutSuffix(source, token)]).IsValue ? 1 : 0;
                    Current.UnlistedItem ??= token.Start;
                    break;
            }
        }

        return true;
    }

    private void Close(int at)
    {
        if (!_open.TryPop(out Group? closed) || _text[at] != (_text[closed.Start] == '[' ? ']' : '}'))
        {
            _firstError ??= source.ErrorAt(at, "this bracket matches no opening one.");
            return;
        }

        // Every list beside a row is a row too, however short or odd, so that none is dropped.
        Group parent = Current;
        var contents = new Piece(closed.Start + 1, at);
        bool hasCells = closed is { HasGroups: false, HasStatement: false } && (closed.Values >= 2 || FlatList.PackedRows(source, contents) is not null);
        closed.EndItem();
        parent.UnlistedItem = null;
        if (parent.ListsEnded)
        {
            _firstError ??= hasCells ? SecondTable(closed.Start) : null;
            return;
        }

        if (hasCells && !parent.IsTable)
        {
            parent.IsTable = true;
            _tables.Add(parent);
        }

        if (parent != _outside || closed.Values > 0 || parent.IsTable)
        {
            parent.Lists.Add(parent.Lists.Count < RowList.MaxLines && _tables.Count < RowList.MaxLines ? contents : throw RowList.TooLarge(source, at));
        }
    }

    /// <summary>The number of cells that the line would have as a row without brackets, or 0 if it is no such row.</summary>
    private int PlainWidth(Piece line)
    {
        if (source[line].ContainsAny("[]{}="))
        {
            return 0;
        }

        var row = new Row(source, line, LineSplitter.Split, []);
        row = row.Count == 1 ? new Row(source, line, LineSplitter.SplitPacked, []) : row;
        return row.Values >= 2 && row.Values >= row.Count - 1 ? row.Count : 0;
    }

    /// <summary>Whether a bracket belongs to the word before it, as in a type or in TeX's \left[.</summary>
    private bool IsRank(Piece word, Piece bracket) =>
        source[word] is [.., var last] && (char.IsLetterOrDigit(last) || last == '\\')
        && (word.End == bracket.Start || source[word] is "new" || _text.AsSpan(bracket.End) is [',' or ']', ..]);

    /// <summary>Passes the brackets of a type, such as those of int[3, 3] or int[][].</summary>
    private int EndOfRanks(int at)
    {
        while (at < _text.Length && _text[at] == '[')
        {
            at = _text.IndexOf(']', at) is >= 0 and int close ? close + 1 : _text.Length;
        }

        return at;
    }

    private BadInputException SecondTable(int at) => source.ErrorAt(at, "a second list starts here. Keep one table in the file.");

    /// <summary>What has been seen directly inside one pair of brackets.</summary>
    private sealed class Group(int start)
    {
        public int Start { get; } = start;

        public List<Piece> Lists { get; } = [];

        public int Values { get; set; }

        /// <summary>Where the current item starts, unless it has turned out to be a list.</summary>
        public int? UnlistedItem { get; set; }

        /// <summary>Where the first item that is no list starts.</summary>
        public int? Stray { get; private set; }

        public bool HasGroups { get; set; }

        /// <summary>Whether this is an object or a block of code rather than a list.</summary>
        public bool HasStatement { get; private set; }

        /// <summary>Whether any of its lists holds cells.</summary>
        public bool IsTable { get; set; }

        public bool ListsEnded { get; private set; }

        public void EndItem() => (Stray, UnlistedItem) = (Stray ?? UnlistedItem, null);

        public void EndStatement()
        {
            (HasStatement, ListsEnded) = (true, IsTable);
            if (!IsTable)
            {
                Lists.Clear();
            }
        }
    }
}
