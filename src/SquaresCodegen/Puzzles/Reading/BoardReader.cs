using SquaresCodegen.UserTables;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Puzzles.Reading;

/// <summary>A board, and where the user wrote each of its cells.</summary>
internal sealed record WrittenBoard(Board Board, IReadOnlyList<Entry> Cells)
{
    /// <summary>A value is a letter to those who write letters.</summary>
    public string Spell(long value) => Cells.Any(CellSymbols.IsLetter) ? $"{Board.Symbols[(int)value]}" : Prose.Number(value);
}

/// <summary>A board, or why there is none.</summary>
internal sealed record BoardResult(WrittenBoard? Written, Complaint? Complaint)
{
    public static BoardResult Refused(Cause cause, Entry at, string message) => new(null, new Complaint(cause, at, message));
}

/// <summary>Reads one puzzle or one solution, from flat cells or from rows.</summary>
/// <param name="name">How messages call it.</param>
/// <param name="places">How messages call its rows and cells.</param>
internal sealed class BoardReader(string name, Notation places)
{
    private const string WaysToWriteACell = "A cell is a value from 1, with A for 10 in text, or a blank: 0, -1, null, '.', '_', '-' or '*'.";

    public BoardResult Read(Entry whole)
    {
        if (!whole.IsKnown)
        {
            return BoardResult.Refused(Cause.NotKnown, whole, $"{name} is not written out, so the build cannot check it.");
        }

        if (Nesting.PartsOf(whole) is [_, ..] rows)
        {
            IReadOnlyList<Entry>? rowKeys = KeyedLists.SharedKeys([whole]);
            return ReadRows(whole, KeyedLists.ItemsBy(rowKeys, whole) ?? rows);
        }

        return Nesting.CellsOf(whole) is [_, ..] cells
            ? ReadCells(whole, cells)
            : BoardResult.Refused(Cause.NoCells, whole, $"{name} has no cells to check.");
    }

    private BoardResult ReadRows(Entry whole, IReadOnlyList<Entry> written)
    {
        IReadOnlyList<Entry>? columnKeys = KeyedLists.SharedKeys(written);
        bool hasUnmatchedKeys = columnKeys is null && written.Any(row => row.Keys is not null);
        if (hasUnmatchedKeys || written.Append(whole).Any(list => list.ItemOrder == ItemOrder.Arbitrary))
        {
            return BoardResult.Refused(Cause.NoShape, whole, $"the keys of {name} do not say where each cell is. Write it as lists.");
        }

        IReadOnlyList<Entry>? CellsOf(Entry row) => KeyedLists.ItemsBy(columnKeys, row) ?? Nesting.CellsOf(row);
        IReadOnlyList<Entry>?[] split = [.. written.Select(CellsOf)];
        if (Array.IndexOf(split, null) is >= 0 and int noRow)
        {
            Cause cause = written[noRow].IsKnown ? Cause.NoValue : Cause.NotKnown;
            return BoardResult.Refused(cause, written[noRow], $"{places.Row(noRow)} of {name} is no list of cells that is written out.");
        }

        IReadOnlyList<Entry>[] rows = split!;
        int order = Shapes.UsualLength(rows);
        if (Array.FindIndex(rows, row => row.Count != order) is >= 0 and int odd)
        {
            string ragged = $"{places.Row(odd)} of {name} has {Prose.Count(rows[odd].Count, "cell")}, but other rows have {order}.";
            return FindNoCell(rows[odd]) ?? BoardResult.Refused(Cause.Ragged, written[odd], ragged);
        }

        return rows.Length == order
            ? ReadCells(whole, [.. rows.SelectMany(row => row)])
            : BoardResult.Refused(Cause.NoShape, whole, $"{name} has {Prose.Shape(rows.Length, order)}, which make no square.");
    }

    private BoardResult ReadCells(Entry whole, IReadOnlyList<Entry> cells)
    {
        if (PuzzleRules.ExplainLength(cells.Count) is { } wrongLength)
        {
            return FindNoCell(cells) ?? BoardResult.Refused(Cause.NoShape, whole, $"{name} {wrongLength}");
        }

        int order = Grid.ExactRoot(cells.Count);
        byte[] values = new byte[cells.Count];
        for (int index = 0; index < values.Length; index++)
        {
            if (CellSymbols.ValueOf(cells[index]) is not { } value || value > order)
            {
                return FindNoCell(cells) ?? RefuseTooLarge(cells[index], places.Cell(index / order, index % order), order);
            }

            values[index] = (byte)value;
        }

        var written = new WrittenBoard(new Board(values), cells);
        return FindZeroAsValue(written) ?? new BoardResult(written, null);
    }

    /// <summary>What is not known comes first, since it may stand for any number of cells.</summary>
    private BoardResult? FindNoCell(IReadOnlyList<Entry> cells)
    {
        if (cells.FirstOrDefault(cell => !cell.IsKnown) is { } unknown)
        {
            return BoardResult.Refused(Cause.NotKnown, unknown, $"{name} has a part that is no constant, so the build cannot check it.");
        }

        if (cells.FirstOrDefault(cell => CellSymbols.ValueOf(cell) is null) is not { } odd)
        {
            return null;
        }

        bool isUnevenGroup = odd is TextPart && !CellSymbols.IsCell(odd);
        string advice = isUnevenGroup ? "Groups of cells must all be equally long." : WaysToWriteACell;
        return BoardResult.Refused(Cause.NoPuzzle, odd, $"{name} has {Quoted(odd)}, which is no cell. {advice}");
    }

    private BoardResult RefuseTooLarge(Entry cell, string place, int order)
    {
        string advice = CellSymbols.IsLetter(cell) ? $" {WaysToWriteACell}" : "";
        return BoardResult.Refused(Cause.NoPuzzle, cell, $"{name} has {Quoted(cell)} at {place}, but its values run from 1 to {order}.{advice}");
    }

    /// <summary>Some games count 0 to F, and mark blanks in another way. With their zeros as blanks, we would check another puzzle.</summary>
    private BoardResult? FindZeroAsValue(WrittenBoard written)
    {
        int order = written.Board.Order;
        if (written.Board.Cells.IndexOf((byte)order) >= 0)
        {
            return null;
        }

        Entry[] blanks = [.. written.Cells.Where(cell => CellSymbols.ValueOf(cell) == Board.Blank)];
        Entry[] zeros = Array.FindAll(blanks, CellSymbols.IsZero);
        bool zeroIsAValue = zeros.Length > 0 && zeros.Length <= order && zeros.Length < blanks.Length;
        string message = $"{name} seems to use 0 as a value, since it has other blanks and no {order}. Number its values from 1 to {order}.";
        return zeroIsAValue ? BoardResult.Refused(Cause.NoPuzzle, zeros[0], message) : null;
    }

    private static string Quoted(Entry cell)
    {
        const int Longest = 40;
        return cell.Spelling is { Length: > Longest } spelling ? $"{spelling.Substring(0, Longest)}..." : cell.Spelling;
    }
}
