using System.Globalization;

namespace SquaresCodegen.Tests;

/// <summary>Reads the tables beside this file.</summary>
internal static class Paper
{
    public static int[] Cells(string name) =>
    [
        .. File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Paper", name + ".txt"))
            .Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => int.Parse(cell, CultureInfo.InvariantCulture)),
    ];
}
