using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Squares that are written over one another, as the halves of pairs or as two columns of a field book.</summary>
internal static class Overlay
{
    /// <summary>One stack, in which all the squares have the same places. Where they have other symbols, those become names.</summary>
    public static Table Stack(Table[] squares, Notation places)
    {
        (Table top, int rows) = (squares[0], squares[0].Grid.Rows);
        string OfSquare(int row) => squares.Length > 1 ? $" of square {(row / rows) + 1}" : "";
        Notation notation = places with
        {
            Value = top.Notation.Value,
            Row = row => places.Row(row % rows) + OfSquare(row),
            Cell = (row, column) => places.Cell(row % rows, column),
        };
        Table stack = top with { Notation = notation, LineOf = row => top.LineOf(row % rows) };
        if (squares.Length == 1)
        {
            return stack;
        }

        bool SpellsAlike(Table square) =>
            square.Names is null && square.Grid.Cells.Distinct().All(cell => square.Notation.Value(cell) == top.Notation.Value(cell));
        if (squares.All(SpellsAlike))
        {
            return stack with { Grid = new Grid([.. squares.SelectMany(square => square.Grid.Cells)], top.Grid.Order) };
        }

        Dictionary<string, int> numbers = [];
        int NumberOf(string name) => numbers.TryAdd(name, numbers.Count) ? numbers.Count - 1 : numbers[name];
        int[] cells =
        [
            .. squares.SelectMany(square => square.Grid.Cells.Select(cell => NumberOf(square.Names?[cell] ?? square.Notation.Value(cell)))),
        ];
        string[] names = [.. numbers.Keys];
        return stack with
        {
            Grid = new Grid(cells, top.Grid.Order),
            Names = names,
            Notation = notation with { Value = Numbering.Speller(names) },
        };
    }
}
