using System.Runtime.InteropServices;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Builds the tree of lists from the tokens of JSON or of code.</summary>
internal sealed class ListBuilder
{
    private const int MaxDepth = 64;

    private readonly Sheet _sheet;
    private readonly FieldCount _fieldsRead = new();
    private readonly Stack<Open> _outer = new();

    // The items of all open lists. Each list's own lie on top of its parent's.
    private readonly List<Field> _items = [];
    private readonly List<int> _characters = [];
    private Open _current = new(new ListNode(new Place(1, 1)) { IsObject = true }, 0);
    private int _lists;

    public ListBuilder(Sheet sheet) => _sheet = sheet;

    public int Depth => _outer.Count;

    public ListNode Current => _current.Node;

    /// <summary>In a large input only a first list needs them, since it may be flat and have a row on each line.</summary>
    public bool WantsPlaces { get; private set; } = true;

    public void Begin(Place place, bool isObject = false)
    {
        if (Depth == MaxDepth)
        {
            throw new BadInputException(place.Misfit("the brackets are nested too deeply.").Message);
        }

        if (++_lists > ReadLimits.Lines)
        {
            throw ReadLimits.TooLarge(place.Line);
        }

        var node = new ListNode(place)
        {
            IsObject = isObject,
            Key = _current.Key,
            Statement = _current.Statement,
            FollowsComma = _current.FollowsComma,
        };
        WantsPlaces = _fieldsRead.KeepsPlaces || Current.Children.Count == 0;
        Current.Children.Add(node);
        (_current.Key, _current.FollowsComma) = (null, false);
        _outer.Push(_current);
        _current = new Open(node, _items.Count);
    }

    public void Add(Field item, Place place)
    {
        if (Current.Lines is not [.., var last] || last.Line != place.Line)
        {
            Current.Lines.Add((place.Line, _items.Count - _current.FirstItem));
        }

        if (_current.Key is { } key)
        {
            Current.ItemKeys.Add(Current.ItemKeys.Count < ReadLimits.Lines ? key : throw ReadLimits.TooLarge(place.Line));
        }

        if (_characters.Count == _items.Count && _items.Count < ReadLimits.FieldsInALine)
        {
            _characters.Add(place.Character);
        }

        Add([item]);
    }

    public void Add(ReadOnlySpan<Field> items)
    {
        if (_items.Count + items.Length > ToolLimits.OfTables.MaxCells)
        {
            throw ReadLimits.TooLarge(Current.Start.Line);
        }

        _items.AddRange(items);
    }

    public void Comma() => _current.FollowsComma = true;

    public void NewStatement(Field? key)
    {
        Current.IsObject = true;
        _current.Key = key;
        _current.Statement++;
    }

    public void End()
    {
        int first = _current.FirstItem;
        ReadOnlySpan<int> characters = _characters.Count == _items.Count ? CollectionsMarshal.AsSpan(_characters)[first..] : [];
        int line = Current.Lines is [var top, ..] ? top.Line : Current.Start.Line;
        Current.Items = new Record(line, CollectionsMarshal.AsSpan(_items)[first..], characters);
        _fieldsRead.Add(Current.Items);
        CollectionsMarshal.SetCount(_items, first);
        CollectionsMarshal.SetCount(_characters, Math.Min(first, _characters.Count));
        _current = _outer.Pop();
        WantsPlaces = true;
    }

    /// <summary>Gives the sheet its lists.</summary>
    public Misfit? Finish()
    {
        _sheet.Lists = Current;
        return Depth == 0 ? null : Current.Start.Misfit("this bracket is never closed.");
    }

    private sealed class Open(ListNode node, int firstItem)
    {
        public ListNode Node { get; } = node;

        public int FirstItem { get; } = firstItem;

        public Field? Key { get; set; }

        public int Statement { get; set; }

        public bool FollowsComma { get; set; }
    }
}
