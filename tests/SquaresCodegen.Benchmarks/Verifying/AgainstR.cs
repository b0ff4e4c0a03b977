using System.Globalization;
using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>The verifier beside R's magic package, on the same square. Reading the file is not timed.</summary>
internal static class AgainstR
{
    public static void Compare()
    {
        var square = Square.Create(SquareKind.KnutVik, 31, start: 1);
        string file = Path.GetTempFileName();
        File.WriteAllText(file, string.Join('\n', square.Cells.ToArray()));
        foreach (SquareProperties check in (SquareProperties[])[SquareProperties.Latin, SquareProperties.Panmagic])
        {
            Func<double> once = Race.Milliseconds(() => Race.Expect(square.FindViolation(check) is null, $"Not {check}."));
            double[] medians = Race.Medians(
                1,
                11,
                () => Race.Medians(20, 201, once)[0],
                () => double.Parse(Command.Run(AppContext.BaseDirectory, "Rscript", "Verifying/magic.R", file, $"is.{check}".ToLowerInvariant()).Succeeded(), CultureInfo.InvariantCulture));
            Console.WriteLine($"{check} at order 961: {medians[0]:F2} ms, R {medians[1]:F0} ms, {medians[1] / medians[0]:F0} times faster");
        }

        File.Delete(file);
    }
}
