using SquaresCodegen.Constructions;

namespace SquaresCodegen.Studies.Dealing;

/// <summary>Which row of each part's table goes to which member of a group.</summary>
internal static class Rotation
{
    /// <summary>How many members it takes for every part to use all its rows equally often.</summary>
    public static int Cycle(WithinTable[] tables)
    {
        int cycle = 1;
        foreach (WithinTable table in tables)
        {
            cycle = (int)Math.Min(LeastCommonMultiple(cycle, table.Rows), int.MaxValue);
        }

        return cycle;
    }

    /// <summary>
    /// Members take the rows in turn. Whenever a part would fall back into step with the earlier ones, it skips a row. So every
    /// combination of rows comes in the end, and no part depends on a later one.
    /// </summary>
    public static int RowOf(int member, int part, WithinTable[] tables)
    {
        int rows = tables[part].Rows;
        long earlier = CombinationsOfRows(tables.Take(part));
        long turn = member % (earlier * rows);
        long skipped = turn / LeastCommonMultiple(earlier, rows);
        return (int)((turn + skipped) % rows);
    }

    /// <summary>No member's number reaches the cap, so it changes no row.</summary>
    private static long CombinationsOfRows(IEnumerable<WithinTable> tables)
    {
        const long Cap = 1L << 31;
        long product = 1;
        foreach (WithinTable table in tables)
        {
            product = Math.Min(product * table.Rows, Cap);
        }

        return product;
    }

    private static long LeastCommonMultiple(long left, int right)
    {
        int remainder = (int)(left % right);
        int greatestCommonDivisor = Modular.Gcd(right, remainder);
        return left * right / greatestCommonDivisor;
    }
}
