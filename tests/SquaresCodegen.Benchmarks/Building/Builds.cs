extern alias generator;

using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>Real builds of two projects with the same tables: one uses the generator, and one has them pasted in.</summary>
internal sealed class Builds : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("squares-").FullName;
    private readonly string[] _projects;

    public Builds(params (string Name, string Items, string[] Sources)[] projects) =>
        _projects = [.. projects.Select(each => Project(each.Name, each.Items, each.Sources))];

    public static string WithGenerator { get; } = $"""
        <Reference Include="{typeof(Square).Assembly.Location}" />
        <Analyzer Include="{typeof(generator::SquaresCodegen.Generator.SquareGenerator).Assembly.Location}" />
        """;

    public static void CompareSmall()
    {
        static int SmallSize(SquareKind kind) => kind is SquareKind.PandiagonalSudoku or SquareKind.Panmagic ? 3 : 5;
        using var builds = OfTables([.. Enum.GetValues<SquareKind>().Take(10).Select(kind => (kind, SmallSize(kind)))]);
        builds.CompareRebuilds("Rebuild with ten small tables", "Debug", 10, 41);
    }

    public static void CompareLarge()
    {
        using var builds = OfTables((SquareKind.KnutVik, 31));
        builds.CompareRebuilds("Compiler server warm, time", "Release", 1, 5);

        // Memory can be pinned on one build only when that build has a compiler of its own.
        builds.CompareTimeAndMemory("No compiler server", _ => ["dotnet", .. Rebuild("Release"), "-p:UseSharedCompilation=false"]);

        // The same compilation without MSBuild, whose start-up is the same for both.
        builds.CompareTimeAndMemory("Compiler alone", project =>
        {
            using var reply = System.Text.Json.JsonDocument.Parse(Command.Run(
                project, "dotnet", "msbuild", "-t:Clean;Compile", "-p:Configuration=Release", "-p:ProvideCommandLineArgs=true", "-p:SkipCompilerExecution=true",
                "-getItem:CscCommandLineArgs", "-getProperty:RoslynTargetsPath").Succeeded());
            string compiler = Path.Combine(reply.RootElement.GetProperty("Properties").GetProperty("RoslynTargetsPath").GetString(), "bincore", "csc.dll");
            return ["dotnet", compiler, .. reply.RootElement.GetProperty("Items").GetProperty("CscCommandLineArgs").EnumerateArray().Select(item => item.GetProperty("Identity").GetString())];
        });
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);

    public double[] TimeRebuilds(string configuration, int warmUp, int rounds) =>
        Race.Medians(warmUp, rounds, [.. _projects.Select((_, project) => TimeRebuild(project, configuration))]);

    public Func<double> TimeRebuild(int project, string configuration) =>
        Race.Milliseconds(() => Command.Run(_projects[project], "dotnet", Rebuild(configuration)).Succeeded());

    public void Rewrite(int project, string firstSource) => File.WriteAllText(Path.Combine(_projects[project], "File0.cs"), firstSource);

    private static Builds OfTables(params (SquareKind Kind, int Size)[] tables)
    {
        string attributes = string.Concat(tables.Select(each => $"[GenerateSquare(SquareKind.{each.Kind}, {each.Size})]\n"));
        return new(
            ("Generated", WithGenerator, [$"using SquaresCodegen;\n{attributes}public static partial class Tables {{ }}"]),
            ("Pasted", "", [$"public static class Tables\n{{\n{string.Concat(tables.Select(Paste))}}}"]));
    }

    private static string[] Rebuild(string configuration) => ["build", "-c", configuration, "--no-restore", "--no-incremental"];

    private void CompareRebuilds(string title, string configuration, int warmUp, int rounds) => Print(title, "ms", TimeRebuilds(configuration, warmUp, rounds));

    private void CompareTimeAndMemory(string title, Func<string, string[]> commandFor)
    {
        (double Milliseconds, double Megabytes)[] medians = ProcessRace.Medians(5, [.. _projects.Select(project => (project, commandFor(project)))]);
        Print($"{title}, time", "ms", [.. medians.Select(each => each.Milliseconds)]);
        Print($"{title}, peak memory", "MiB", [.. medians.Select(each => each.Megabytes)]);
    }

    private string Project(string name, string items, string[] sources)
    {
        string folder = Directory.CreateDirectory(Path.Combine(_root, name)).FullName;
        File.WriteAllText(
            Path.Combine(folder, name + ".csproj"),
            $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup><ItemGroup>{items}</ItemGroup></Project>""");
        foreach ((int index, string source) in sources.Index())
        {
            File.WriteAllText(Path.Combine(folder, $"File{index}.cs"), source);
        }

        Command.Run(folder, "dotnet", "restore").Succeeded();
        return folder;
    }

    private static string Paste((SquareKind Kind, int Size) table)
    {
        var square = Square.Create(table.Kind, table.Size);
        int[] cells = square.Cells.ToArray();
        string type = cells.Max() <= byte.MaxValue ? "byte" : "ushort";
        string rows = string.Concat(cells.Chunk(square.Order).Select(row => $"        {string.Join(", ", row)},\n"));
        return $"    public static System.ReadOnlySpan<{type}> {table.Kind}{square.Order} => new {type}[]\n    {{\n{rows}    }};\n";
    }

    private static void Print(string title, string unit, double[] figures) =>
        Console.WriteLine($"{title}: generated {figures[0]:F0} {unit}, pasted {figures[1]:F0} {unit}, ratio {figures[0] / figures[1]:F2}");
}
