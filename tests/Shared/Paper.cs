using System.Globalization;

namespace SquaresCodegen.Tests;

/// <summary>Reads the paper's printed tables.</summary>
internal static class Paper
{
    public static int[] Cells(string name) =>
    [
        .. File.ReadAllText(Repository.PathOf($"tests/Shared/Paper/{name}.txt"))
            .Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => int.Parse(cell, CultureInfo.InvariantCulture)),
    ];
}
