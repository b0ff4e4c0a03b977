using System.Collections;
using System.Collections.Concurrent;
using System.Dynamic;
using static System.DayOfWeek;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary><c>Square.Verify</c> knows tuples and dictionaries by their types, which each runtime names and trims in its own way.</summary>
internal static class VerifyChecks
{
    private const string Holds = "It holds";

    public static string Run()
    {
        int tables = 0;
        foreach ((IEnumerable table, SquareProperties required, string verdict) in Cases())
        {
            Expect.Equal(verdict, VerdictOn(table, required), $"Table {++tables}");
        }

        return $"{tables} tables get their verdicts";
    }

    private static IEnumerable<(IEnumerable Table, SquareProperties Required, string Verdict)> Cases()
    {
        yield return (new[,] { { Monday, Friday }, { Friday, Monday } }, Balanced, Holds);
        yield return ("Größe,目線\r\n目線,Größe\r\n", Balanced, Holds);
        yield return (
            new List<int[]> { new[] { -1, 0, 1 }, new[] { 0, 1, -1 }, new[] { 1, -1, -2 } },
            SemiMagic,
            "The table is not SemiMagic: row 2 sums to -2, not 0");
        yield return (
            new Dictionary<string, string> { ["P1"] = "pen-gaze", ["P2"] = "gaze-pne" },
            Balanced,
            """The table is not Balanced: row "P2" holds "pne" at ("P2", 1), a value that row "P1" lacks""");
        yield return (
            new[] { (Monday, "a"), (Monday, "b"), (Monday, "b"), (Friday, "a") },
            Latin,
            """The table is not Latin: row 1 holds (Friday, "a") at (1, 1), a value that row 0 lacks""");
        yield return (new[] { (Monday, 1), (Friday, 2), (Friday, 2), (Monday, 1), (Monday, 2), (Friday, 1), (Friday, 1), (Monday, 2) }, Paired, Holds);
        yield return ("a+x a+y b+y b+x\nb+x b+y a+y a+x\na+y a+x b+x b+y\nb+y b+x a+x a+y", Blocked, Holds);

        // These keep no order, so their rows are magic only if they are read by key.
        Square magic = Square.Create(SquareKind.Magic, 12, seed: 1);
        Dictionary<string, int[]> rows = Enumerable.Range(0, 12).Reverse().ToDictionary(row => $"r{row}", row => magic.Row(row).ToArray());
        yield return (new ConcurrentDictionary<string, int[]>(rows), Magic, Holds);
        yield return (new Hashtable(rows), Magic, Holds);

        yield return (
            new[] { Expando("pen", "gaze"), Expando("gaze", "pen") },
            Balanced,
            "The table is a flat list of objects that do not recur, as cells would");
    }

    private static IDictionary<string, object> Expando(string first, string second)
    {
        IDictionary<string, object> row = new ExpandoObject();
        row["first"] = first;
        row["second"] = second;
        return row;
    }

    /// <summary>The first sentence of the complaint, if there is one.</summary>
    private static string VerdictOn(IEnumerable table, SquareProperties required)
    {
        try
        {
            Square.Verify(table, required);
            return Holds;
        }
        catch (ArgumentException error)
        {
            return error.Message.Split('.')[0];
        }
    }
}
