using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Squares that are written over one another, as the halves of pairs or as two columns of a field book.</summary>
internal static class Overlay
{
    /// <summary>One stack, in which all the squares have the same places. If one of them is a misfit, so is the stack.</summary>
    public static Answer Stack(Answer[] layers, Notation places)
    {
        if (layers.OfType<Misfit>().FirstOrDefault() is { } misfit)
        {
            return misfit;
        }

        Table[] squares = [.. layers.Cast<Table>()];
        Table stack = WithSharedPlaces(squares, places);
        if (squares.Length == 1)
        {
            return stack;
        }

        return squares.All(square => SpellsAlike(square, squares[0])) ? WithNumbers(stack, squares) : WithNames(stack, squares);
    }

    private static Table WithSharedPlaces(Table[] squares, Notation places)
    {
        Table top = squares[0];
        int rows = top.Grid.Rows;
        string OfSquare(int row) => squares.Length > 1 ? $" of {Places.NameOfSquare(row / rows)}" : "";
        Notation notation = places with
        {
            Value = top.Notation.Value,
            Row = row => places.Row(row % rows) + OfSquare(row),
            Cell = (row, column) => places.Cell(row % rows, column),
        };
        return top with { Notation = notation, LineOf = row => top.LineOf(row % rows) };
    }

    private static bool SpellsAlike(Table square, Table top) =>
        square.Names is null && square.Grid.Cells.Distinct().All(cell => square.Notation.Value(cell) == top.Notation.Value(cell));

    private static Table WithNumbers(Table stack, Table[] squares)
    {
        int[] cells = [.. squares.SelectMany(square => square.Grid.Cells)];
        return stack with { Grid = new Grid(cells, stack.Grid.Order) };
    }

    /// <summary>Where the squares have different symbols, all of those become names.</summary>
    private static Table WithNames(Table stack, Table[] squares)
    {
        string[] spelt = [.. squares.SelectMany(square => square.Grid.Cells.Select(square.TextOf))];
        string[] names = [.. spelt.Distinct()];
        Dictionary<string, int> numberOf = names.Index().ToDictionary(name => name.Item, name => name.Index);
        return stack with
        {
            Grid = new Grid(Array.ConvertAll(spelt, name => numberOf[name]), stack.Grid.Order),
            Names = names,
            Notation = stack.Notation with { Value = Numbering.Speller(names) },
        };
    }
}
