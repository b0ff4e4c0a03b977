using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>
/// Which fields count as one symbol when asking what recurs. A word does in any case. So do all pairings of a condition with a
/// stimulus, such as pen+map and gaze+list: each comes back too seldom to show that it is a cell, but its condition does.
/// </summary>
internal sealed class Likeness
{
    private readonly Vocabulary _vocabulary;
    private readonly HashSet<Field> _pairings;
    private readonly Field _anyPairing;

    public Likeness(IEnumerable<IEnumerable<Field>> rows, Vocabulary vocabulary)
    {
        _vocabulary = vocabulary;
        _pairings = vocabulary.HasJoinedNames ? FindPairings([.. rows.Select(row => row.ToArray())]) : [];
        _anyPairing = _pairings.FirstOrDefault();
    }

    public Field SymbolOf(Field field) => _pairings.Contains(field) ? _anyPairing : _vocabulary.WithoutCase(field);

    /// <summary>There are none unless a row has room for each condition once, and the stimuli change from row to row.</summary>
    private HashSet<Field> FindPairings(Field[][] rows)
    {
        Dictionary<Field, string> conditionOf = ConditionsOf(rows.SelectMany(row => row).Distinct());
        HashSet<string> conditions = Sequences.Moving(
            from row in rows.Index()
            from field in row.Item.Index()
            where conditionOf.ContainsKey(field.Item)
            select (row.Index, field.Index, conditionOf[field.Item]));
        HashSet<Field> pairings = [.. conditionOf.Keys.Where(name => conditions.Contains(conditionOf[name]))];
        int mostInARow = rows.Select(row => row.Count(pairings.Contains)).DefaultIfEmpty().Max();
        return conditions.Count == mostInARow && pairings.Count > mostInARow ? pairings : [];
    }

    private Dictionary<Field, string> ConditionsOf(IEnumerable<Field> fields) => (
        from field in fields
        let name = JoinedName.Parse(_vocabulary.TextOf(field))
        where name is not null
        select (field, name.Value.First)).ToDictionary();
}
