using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reports;

/// <summary>The counts that balance would make equal, so that the user sees how far off a sheet of orders is.</summary>
internal static class BalanceTables
{
    private const int MostToTabulate = 16;

    /// <summary>None where there are too many conditions to read them.</summary>
    public static List<string> Of(Table table, bool withNeighbours)
    {
        Grid grid = table.Grid;
        int[] values = [.. grid.Cells.Distinct().Take(MostToTabulate + 1).Order()];
        if (values.Length > MostToTabulate || grid.Order > MostToTabulate)
        {
            return [];
        }

        int[,] inColumn = new int[values.Length, grid.Order];
        int[,] follows = new int[values.Length, values.Length];
        for (int offset = 0, before = 0; offset < grid.Cells.Length; offset++)
        {
            (int value, int column) = (Array.IndexOf(values, grid.Cells[offset]), offset % grid.Order);
            inColumn[value, column]++;
            follows[before, value] += column > 0 ? 1 : 0;
            before = value;
        }

        string[] names = [.. values.Select(value => table.Notation.Value(value).Trim('"'))];
        string positions = Format(
            "How often each is in each position:",
            names,
            [.. Enumerable.Range(0, grid.Order).Select(table.HeadingOf)],
            (row, column) => $"{inColumn[row, column]}");
        string neighbours = Format(
            "How often each one across comes straight after each one down:",
            names,
            names,
            (row, column) => row == column && follows[row, column] == 0 ? "-" : $"{follows[row, column]}");
        return withNeighbours ? [positions, neighbours] : [positions];
    }

    private static string Format(string title, string[] rows, string[] columns, Func<int, int, string> cellAt)
    {
        int side = rows.Max(name => name.Length);
        int WidestCell(int column) => Enumerable.Range(0, rows.Length).Max(row => cellAt(row, column).Length);
        int[] widths = [.. columns.Select((heading, column) => Math.Max(heading.Length, WidestCell(column)))];
        string Padded(string cell, int column) => cell.PadLeft(widths[column]);
        string Line(string label, IEnumerable<string> cells) => $"  {label.PadRight(side)}  {string.Join("  ", cells.Select(Padded))}";
        return string.Join(
            '\n',
            [title, Line("", columns), .. rows.Select((name, row) => Line(name, columns.Select((_, column) => cellAt(row, column))))]);
    }
}
