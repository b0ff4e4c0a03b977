namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>What the user is told of how a file was read. Their size does not grow with the file's.</summary>
internal sealed class Notes
{
    private const int MostLinesToList = 5;

    private readonly List<Note> _notes = [];

    public string LineNoun { get; init; } = "line";

    public IEnumerable<string> Sentences => _notes.Select(Say);

    /// <summary>The first few of so many items, as in "2, 3, 4, 5, 6 and 9 more".</summary>
    public static string ShortList<T>(IEnumerable<T> items, int count, int most = MostLinesToList)
    {
        IEnumerable<string> first = items.Take(most).Select(item => $"{item}");
        return Prose.List(count > most ? first.Append($"{count - most} more") : first);
    }

    public void Add(string sentence) => _notes.Add(new Note(sentence, [], 0));

    public void Skip(string what, int line)
    {
        int index = _notes.FindIndex(note => note.Text == what);
        if (index < 0)
        {
            _notes.Add(new Note(what, [line], 1));
        }
        else
        {
            Note note = _notes[index];
            _notes[index] = new Note(what, note.Count < MostLinesToList ? [.. note.Lines, line] : note.Lines, note.Count + 1);
        }
    }

    /// <summary>A copy, so that a reading which is not chosen leaves no trace.</summary>
    public Notes With(string? sentence)
    {
        var copy = new Notes { LineNoun = LineNoun };
        copy._notes.AddRange(_notes);
        if (sentence is not null)
        {
            copy.Add(sentence);
        }

        return copy;
    }

    private string Say(Note note)
    {
        string noun = note.Count == 1 ? LineNoun : LineNoun + "s";
        return note.Count == 0 ? note.Text : $"Skipped {note.Text} on {noun} {ShortList(note.Lines, note.Count)}.";
    }

    private readonly record struct Note(string Text, int[] Lines, int Count);
}
