using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Long;

/// <summary>
/// One cell to a line, as in a field book. Two columns say where it is, so their values cross: each pair occurs once.
/// Headings such as row, col and trt say so too, even when a line is missing.
/// </summary>
internal sealed class LongSniffer
{
    /// <summary>Among more columns without headings, two that cross are more likely two columns of a sudoku's cells.</summary>
    private const int MostUnheadedColumns = 8;

    private readonly Frame _lines;
    private readonly ReadOptions _options;
    private readonly Crossings _crossings;

    private LongSniffer(Frame lines, ReadOptions options) => (_lines, _options, _crossings) = (lines, options, new Crossings(lines));

    private Header Header => _lines.Header;

    private bool IsAsked => _options.Layout == Layout.Long;

    private int[] Treatments => Headed(ColumnNames.IsTreatment);

    public static Guess? ByHeadings(Sheet sheet, ReadOptions options)
    {
        if (LongLines.Find(sheet) is not { } lines)
        {
            return null;
        }

        var sniffer = new LongSniffer(lines, options);
        return options.Columns is null ? sniffer.ByHeadings() : sniffer.AsAsked();
    }

    public static Guess? ByCrossing(Sheet sheet, ReadOptions options) =>
        options.Columns is null && LongLines.Find(sheet) is { } lines ? new LongSniffer(lines, options).ByCrossing() : null;

    /// <summary>Headed keys that give each place several lines, as in two sites. A grid would have such keys among its cells.</summary>
    public static Guess? ByRepeatedKeys(Sheet sheet, ReadOptions options) =>
        options.Columns is null && LongLines.Find(sheet) is { } lines ? new LongSniffer(lines, options).ByRepeatedKeys() : null;

    private Choice? AsAsked()
    {
        if (ColumnChoice.Of(_options.Columns, Header, _lines.Order).Columns is not [var row, var column, _, ..] asked)
        {
            return null;
        }

        bool areHeadedAsKeys = ColumnNames.IsRowKey(Header[row]) && ColumnNames.IsColumnKey(Header[column]);
        return IsAsked || areHeadedAsKeys || _crossings.Cross(row, column) ? Select(new Keys(row, column), asked[2..]) : null;
    }

    private Guess? ByHeadings()
    {
        Keys[] headed = [.. HeadedKeys()];
        Keys[] crossing = Array.FindAll(headed, Cross);
        Keys[] candidates = crossing.Length == 0 && Treatments.Length > 0 ? headed : crossing;

        // The finest keys go first: subjects before the sequences that group them.
        Keys? finest = candidates.MaxBy(keys => _crossings.PlacesOf(keys.Row, keys.Column));
        return finest is null || IsHeadedAsAGrid() ? null : FindValues(finest);
    }

    private Guess? ByRepeatedKeys()
    {
        Keys? keys = HeadedKeys().FirstOrDefault(keys => _crossings.CrossAgainAndAgain(keys.Row, keys.Column));
        return keys is null || IsHeadedAsAGrid() || TrialList.IsAGridOfOrders(_lines.Sheet, _options) ? null : FindValues(keys);
    }

    private IEnumerable<Keys> HeadedKeys() =>
        from row in Headed(ColumnNames.IsRowKey)
        from column in Headed(ColumnNames.IsColumnKey)
        select new Keys(row, column);

    private Guess? ByCrossing()
    {
        bool isTallAndNarrow = _lines.Rows > _lines.Order && (Header.Count > 0 || _lines.Order <= MostUnheadedColumns);
        bool mayBeLong = IsAsked || (isTallAndNarrow && !IsHeadedAsAGrid());
        if (!mayBeLong || PossibleKeys().FirstOrDefault(Cross) is not { } keys)
        {
            return null;
        }

        bool mayBeAGrid = !IsAsked && GridSniffer.FindSoundFrame(_lines.Sheet, _options)?.HoldsOrders() == true;
        if (!mayBeAGrid)
        {
            return FindValues(keys);
        }

        ReadOptions[] ways = [_options with { Layout = Layout.Grid }, _options with { Layout = Layout.Long }];
        return _crossings.FindSymbols(keys.Row, keys.Column) is [_] ? new Doubt(Unclear.RowOrCell, _lines.Sheet.Records[0].Line, ways) : null;
    }

    /// <summary>In a Latin square any two of row, column and symbol cross, so numbers go before names, and left before right.</summary>
    private IEnumerable<Keys> PossibleKeys()
    {
        bool HoldsNames(int column) => _lines.Vocabulary.KindOf(_lines.Records[0][column]) != FieldKind.Number;
        int[] columns = [.. _lines.Columns.Except(Treatments).OrderBy(HoldsNames)];
        return from later in columns.Index()
               from earlier in columns[..later.Index]
               select new Keys(Math.Min(earlier, later.Item), Math.Max(earlier, later.Item));
    }

    /// <summary>Headings such as t1, t2, t3 stand for a grid. Two that cross, as Var1 and Var2, are keys.</summary>
    private bool IsHeadedAsAGrid()
    {
        bool AreKeys(int[] series) => series is [var first, var second] && _crossings.Cross(first, second);
        return !IsAsked && Treatments.Length == 0 && !Header.AllSeries.All(AreKeys);
    }

    private Guess? FindValues(Keys keys)
    {
        int? squareKey = FindSquareKey(keys);
        bool IsNoKey(int column) => column != squareKey;
        int[] ColumnsOfSymbols() => [.. _crossings.FindSymbols(keys.Row, keys.Column).Where(IsNoKey)];
        int[] values = Treatments.Length > 0 ? Treatments : ColumnsOfSymbols();
        ReadOptions WayTo(int value) => (_options with { Layout = Layout.Long }).With(keys.Row, keys.Column, value);
        return values switch
        {
            [] => null,
            [_] => Select(keys, values),
            _ => new Doubt(Unclear.ColumnOfSymbols, _lines.FirstLine, [.. values.Select(WayTo)]),
        };
    }

    private Choice Select(Keys keys, int[] values)
    {
        int? squareKey = FindSquareKey(keys);
        return new Choice(new LongSelection(_lines.With(values), keys.Row, keys.Column, squareKey));
    }

    /// <summary>Where the keys start again, a column such as "square" or "rep" tells the squares apart.</summary>
    private int? FindSquareKey(Keys keys)
    {
        bool keysStartAgain = _crossings.PairsIn(keys.Row, keys.Column) < _lines.Rows;
        IEnumerable<int> squareKeys = keysStartAgain ? Headed(ColumnNames.IsSquareKey).Except([keys.Row, keys.Column]) : [];
        return squareKeys.OrderByDescending(_crossings.ValuesIn).FirstOrNull();
    }

    private bool Cross(Keys keys) => _crossings.Cross(keys.Row, keys.Column);

    private int[] Headed(Func<string, bool> isRole) => Array.FindAll(_lines.Columns, column => isRole(Header[column]));

    private sealed record Keys(int Row, int Column);
}
