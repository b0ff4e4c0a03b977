using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading;

/// <summary>Turns cells into integers, giving letters their numbers.</summary>
internal static class Numbering
{
    public static void RefuseBadCells(Frame frame)
    {
        if (Find(frame, cell => !cell.IsValue) is var (row, column))
        {
            throw frame.ErrorAt(row, column, Fault(frame[row, column], frame.Quote(row, column)));
        }
    }

    private static string Fault(Cell cell, string quoted) => cell.Kind switch
    {
        CellKind.Empty => "this cell is empty.",
        CellKind.BadNumber => $"{quoted} is not a plain 32-bit integer. Write whole numbers, without thousands separators.",
        _ => $"{quoted} is neither an integer nor a single letter from A to Z.",
    };

    public static ReadTable Number(Frame frame, Source source)
    {
        int[] cells = new int[frame.Rows * frame.Columns];
        int letterCount = 0;
        HashSet<char> letters = [];
        for (int row = 0, next = 0; row < frame.Rows; row++)
        {
            for (int column = 0; column < frame.Columns; column++)
            {
                Cell cell = frame[row, column];
                cells[next++] = cell.Value;
                if (cell.Kind == CellKind.Letter)
                {
                    letterCount++;
                    letters.Add((char)cell.Value);
                }
            }
        }

        var grid = new Grid(cells, frame.Columns);
        return new ReadTable(grid, letterCount == 0 ? Notation.Plain : NumberLetters(frame, source, cells, letters, letterCount), source.Notes);
    }

    private static Notation NumberLetters(Frame frame, Source source, int[] cells, HashSet<char> letters, int letterCount)
    {
        bool HasCapitalTwin(char letter) => char.IsLower(letter) && letters.Contains(char.ToUpperInvariant(letter));
        if (Find(frame, cell => cell.Kind == CellKind.Letter && HasCapitalTwin((char)cell.Value)) is var (row, column))
        {
            throw frame.ErrorAt(row, column, $"{frame.Quote(row, column)} also occurs as a capital, and they may or may not be one value. Use one case, or numbers.");
        }

        bool isMixed = letterCount < cells.Length;
        int valueOfA = isMixed ? 10 : 1;
        int ValueOf(char letter) => char.ToUpperInvariant(letter) - 'A' + valueOfA;
        for (int offset = 0; offset < cells.Length; offset++)
        {
            cells[offset] = frame[offset / frame.Columns, offset % frame.Columns].Kind == CellKind.Letter ? ValueOf((char)cells[offset]) : cells[offset];
        }

        // Letters go on from 9 only where the digits have run out. Anything else is a typo, such as O for 0.
        char last = letters.MaxBy(ValueOf);
        if (isMixed && (ValueOf(last) > cells.Distinct().Count() || Find(frame, cell => cell is { Kind: CellKind.Number, Value: < 0 or > 9 }) is not null))
        {
            bool amongNumbers = 2 * letterCount < cells.Length;
            (int oddRow, int oddColumn) = Find(frame, cell => amongNumbers ? cell == new Cell(CellKind.Letter, last) : cell.Kind == CellKind.Number)!.Value;
            string oddity = amongNumbers ? "letter among numbers" : "number among letters";
            throw frame.ErrorAt(oddRow, oddColumn, $"{frame.Quote(oddRow, oddColumn)} is a {oddity}. The two mix only as in 8, 9, A, B.");
        }

        source.Notes.Add($"Numbered the letters from A = {valueOfA}{(ValueOf(last) > valueOfA ? $" to {char.ToUpperInvariant(last)} = {ValueOf(last)}" : "")}.");
        Dictionary<long, string> spellings = letters.ToDictionary(letter => (long)ValueOf(letter), letter => $"{letter}");
        return Notation.Plain with { Value = value => spellings.GetValueOrDefault(value) ?? Prose.Number(value) };
    }

    private static (int Row, int Column)? Find(Frame frame, Func<Cell, bool> matches)
    {
        for (int row = 0; row < frame.Rows; row++)
        {
            for (int column = 0; column < frame.Columns; column++)
            {
                if (matches(frame[row, column]))
                {
                    return (row, column);
                }
            }
        }

        return null;
    }
}
