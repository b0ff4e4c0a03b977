using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>The squares command on sheets of orders, as the .NET tool and as the native build. A small sheet shows its start-up.</summary>
internal static class OrderSheets
{
    private const int Rounds = 21;
    private const string PlainLabels = "mouse,pen,gaze,touch";

    private static readonly (int Participants, string File, string Labels)[] Sheets =
    [
        (12, "orders.csv", PlainLabels),
        (12, "alphabets.csv", "мышь,πένα,视线,터치"),
        (12, "orders.xlsx", PlainLabels),
        (20_000, "orders.xlsx", PlainLabels),
        (200_000, "orders.xlsx", PlainLabels),
        (200_000, "orders.csv", PlainLabels),
    ];

    public static void Compare()
    {
        string folder = Directory.CreateTempSubdirectory("squares-").FullName;
        string tool = Published.Squares(folder);
        string native = Published.Squares(folder, "-p:PublishAot=true");
        foreach ((int participants, string file, string labels) in Sheets)
        {
            Command.Run(folder, tool, "show", "Balanced", "--labels", labels, "--participants", $"{participants}", "-o", file).Succeeded();
            string[] check = ["verify", file, "--require", "Balanced"];
            var medians = ProcessRace.Medians(Rounds, (folder, [tool, .. check]), (folder, [native, .. check]));
            Console.WriteLine($"{participants} in {file}: the tool {Spell(medians[0])}; native {Spell(medians[1])}");
        }

        Console.WriteLine($"The native file: {new FileInfo(native).Length >> 20} MiB");
        Directory.Delete(folder, recursive: true);
    }

    private static string Spell((double Milliseconds, double Megabytes) run) => $"{run.Milliseconds:F0} ms, {run.Megabytes:F0} MiB";
}
