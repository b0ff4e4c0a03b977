using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>
/// Which fields count as one symbol when asking what recurs. A word does in any case. And all joined names do where a few conditions
/// keep changing their stimuli, as in pen+map and pen+list, for each of those comes back too seldom to show that it is a cell.
/// </summary>
internal sealed class Likeness
{
    private readonly Vocabulary _vocabulary;
    private readonly HashSet<Field> _pairings = [];
    private readonly Field _firstPairing;

    /// <param name="fields">All that some rows hold.</param>
    /// <param name="width">How many fields a row has.</param>
    /// <param name="vocabulary">Their texts.</param>
    public Likeness(IEnumerable<Field> fields, int width, Vocabulary vocabulary)
    {
        _vocabulary = vocabulary;
        Field[] joined = vocabulary.HasJoinedNames ? [.. fields.Distinct().Where(field => Parse(field) is not null)] : [];
        int conditions = joined.Select(field => Parse(field)!.Value.First).CountDistinct();
        if (conditions <= width && joined.Length > width)
        {
            (_pairings, _firstPairing) = ([.. joined], joined[0]);
        }
    }

    public Field SymbolOf(Field field) => _pairings.Contains(field) ? _firstPairing : _vocabulary.WithoutCase(field);

    private JoinedName? Parse(Field field) => _vocabulary.IsWord(field) ? JoinedName.Parse(_vocabulary.TextOf(field)) : null;
}
