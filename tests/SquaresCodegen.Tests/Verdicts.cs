using System.Collections;

namespace SquaresCodegen.Tests;

/// <summary>Square.Verify's two answers, as assertions.</summary>
internal static class Verdicts
{
    public static void AssertPasses(IEnumerable table, SquareProperties required) => Assert.Same(table, Square.Verify(table, required));

    public static string Refusal(IEnumerable table, SquareProperties required) =>
        Assert.Throws<ArgumentException>(nameof(table), () => Square.Verify(table, required)).Message;
}
