using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>The squares command on large files, beside R and beside a console program. Start-up is timed too.</summary>
internal static class LargeFiles
{
    private const int Rounds = 11;

    private const string RScript = "stopifnot(magic::is.latin(as.matrix(data.table::fread('square.csv', header = FALSE))))";

    private const string ConsoleProgram = """
        byte[] board = new byte[81];
        int failed = 0;
        foreach (string line in File.ReadLines(args[0]))
        {
            for (int i = 0; i < board.Length; i++) board[i] = (byte)(line[i] - '0');
            if (!SquaresCodegen.Benchmarks.ByHand.IsSudoku(board)) failed++;
        }

        return failed == 0 ? 0 : 1;
        """;

    public static void Compare()
    {
        string folder = Directory.CreateTempSubdirectory("squares-").FullName;
        string squares = Published.Squares(folder);
        foreach (string format in (string[])["csv", "json"])
        {
            Command.Run(folder, squares, "show", "Latin", "4096", "--start", "1", "--seed", "1", "--format", format, "--output", $"square.{format}").Succeeded();
        }

        File.WriteAllLines(Path.Combine(folder, "sudokus.txt"), Enumerable.Range(0, 1_000_000).Select(SudokuLine));
        Compare(
            folder,
            ("CSV", [squares, "verify", "square.csv", "--require", "Latin"]),
            ("JSON", [squares, "verify", "square.json", "--require", "Latin"]),
            ("R", ["Rscript", "-e", RScript]));
        Compare(
            folder,
            ("1,000,000 sudokus", [squares, "verify", "sudokus.txt", "--each", "--require", "Sudoku"]),
            ("Console program", [BuildConsoleProgram(folder), "sudokus.txt"]));
        Directory.Delete(folder, recursive: true);
    }

    private static void Compare(string folder, params (string Name, string[] Command)[] rivals)
    {
        (double Milliseconds, double Megabytes)[] medians = ProcessRace.Medians(Rounds, [.. rivals.Select(rival => (folder, rival.Command))]);
        foreach ((int index, (double time, double memory)) in medians.Index())
        {
            Console.WriteLine($"{rivals[index].Name}: {time:F0} ms, {memory:F0} MiB; {time / medians[0].Milliseconds:F2} times the first's time");
        }
    }

    private static string SudokuLine(int seed) => string.Concat(Square.Create(SquareKind.RectangularSudoku, 9, start: 1, seed: seed).Cells.ToArray());

    private static string BuildConsoleProgram(string folder)
    {
        string project = Directory.CreateDirectory(Path.Combine(folder, "rival")).FullName;
        File.Copy(Repository.PathOf("tests/SquaresCodegen.Benchmarks/Verifying/ByHand.cs"), Path.Combine(project, "ByHand.cs"));
        File.WriteAllText(Path.Combine(project, "Program.cs"), ConsoleProgram);
        File.WriteAllText(Path.Combine(project, "rival.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
            </Project>
            """);
        return Published.Program(project, folder, "rival");
    }
}
