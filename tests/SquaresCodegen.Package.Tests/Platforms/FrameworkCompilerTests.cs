using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>Visual Studio hosts the generator on .NET Framework, and <c>dotnet build</c> on .NET. Here is one Roslyn, built for each.</summary>
[Collection(nameof(Feed))]
public class FrameworkCompilerTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    private const string Faults = """"
        using System.Collections.Generic;
        using static SquaresCodegen.SquareKind;
        using SquaresCodegen;

        enum Größe { Klein, Groß }
        enum Map { Town, Park, Mall }

        [GenerateSquare(KnutVik, 6)]
        [GenerateSquare(Latin, 2000)]
        [GenerateSquare(Latin, 3, Name = "no name")]
        [GenerateSquare(Panmagic, 2)]
        [GenerateSquare(Latin, 4, Start = -1)]
        [GenerateSquare(Orthogonal, 10, Count = 3)]
        [GenerateSquare(Paired, typeof(Größe), typeof(Map))]
        static partial class Tables
        {
            [GenerateSquare(Latin, 5)] static int NotPartial => 0;
            [GenerateSquare(Magic, 17)] private static partial System.ReadOnlySpan<byte> Narrow();

            [VerifySquare(SquareProperties.Magic)] public static int[] Sums = { -4, 3, 1, 5, 0, -5, -1, -3, 9 };
            [VerifySquare(SquareProperties.Latin)] public static double[] Fractions = { 0.3, 1, 1, 0.1 + 0.2 };
            [VerifySquare(SquareProperties.Latin)] public static int[][] Ragged = { new[] { 1, 2 }, new[] { 2 } };
            [VerifySquare(SquareProperties.Latin)] public static int[] Unknown = { 1, 2, 2, NotPartial };
            [VerifySquare(SquareProperties.Latin)] public static int[] Three = { 1, 2, 3 };
            [VerifySquare(SquareProperties.Latin)] public static int[] Unwritten = new int[4];
            [VerifySquare(SquareProperties.Latin)] public static string[] Twofold = { "A,B", "C,D", "C,D", "A,B" };

            [VerifySquare(SquareProperties.Balanced)]
            public static SortedDictionary<string, string> Keyed = new() { ["ö"] = "перо-目線", ["P"] = "目線-пеор" };

            public static object Text() => Square.Verify("""
                pen,gaze
                gaze,pne
                """, SquareProperties.Balanced);
        }

        [GenerateSquare(Latin, 3)]
        static class Whole { }
        """";

    // These two are about the project, not about a declaration.
    private static readonly int[] DiagnosticsOfProjects = [8, 16];

    private string Toolset => field ??= RestoreToolset();

    private string Package => field ??= feed.Unzip("SquaresCodegen", feed.NewFolder("package-"));

    [ToolchainFact]
    public void It_gives_the_same_source()
    {
        string[] declarations = [SharedProgram.PathOf("EveryKind.cs"), SharedProgram.PathOf("StoredTables.cs")];
        string[] net10 = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll");

        Assert.All([net10, [Repository.NetStandard21]], references =>
        {
            Compiled onNet = CompileOnNet(references, declarations);
            Compiled onFramework = CompileOnFramework(references, declarations);

            Assert.Equal("", onFramework.Run.Succeeded());
            Assert.NotEmpty(onFramework.Files);
            Assert.Equal(onNet.Files, onFramework.Files);
        });
    }

    [ToolchainFact]
    public void It_gives_the_same_errors()
    {
        string source = Path.Combine(feed.Root, "Faults.cs");
        File.WriteAllText(source, Faults.ReplaceLineEndings("\r\n"));

        // After a generator's errors, csc exits without waiting for analyzers. Mono then aborts their threads, and can crash.
        string[] inputs = ["-skipanalyzers", source];
        string onNet = CompileOnNet([Repository.NetStandard21], inputs).Run.Failed();
        string onFramework = CompileOnFramework([Repository.NetStandard21], inputs).Run.Failed();

        IEnumerable<string> everyId = Enumerable.Range(1, 18).Except(DiagnosticsOfProjects).Select(number => $"SQGEN{number:D3}");
        Assert.Equal(everyId, Regex.Matches(onFramework, @"SQGEN\d+").Select(id => id.Value).Distinct().Order());
        Assert.Equal(onNet, onFramework);
    }

    private Compiled CompileOnNet(string[] references, string[] inputs) =>
        Compile("dotnet", "tasks/netcore/bincore/csc.dll", references, inputs);

    private Compiled CompileOnFramework(string[] references, string[] inputs) =>
        Compile("mono", "tasks/net472/csc.exe", references, inputs);

    private Compiled Compile(string host, string compiler, string[] references, string[] inputs)
    {
        string folder = feed.NewFolder("csc-");
        File.WriteAllText(Path.Combine(folder, "Usings.cs"), "global using System;");
        string library = Path.Combine(Package, "lib", "netstandard2.1", "SquaresCodegen.dll");
        string[] analyzers = Directory.GetFiles(Path.Combine(Package, "analyzers"), "*.dll", SearchOption.AllDirectories);
        string[] arguments =
        [
            Path.Combine(Toolset, compiler),
            "-nologo", "-utf8output", "-fullpaths", "-generatedfilesout:.",
            "-noconfig", "-nostdlib", "-target:library", "-unsafe", "-optimize",
            .. references.Append(library).Select(path => $"-reference:{path}"),
            .. analyzers.Select(path => $"-analyzer:{path}"),
            "Usings.cs",
            .. inputs,
        ];

        Command run = Command.Run(folder, host, arguments);

        IEnumerable<string> generated = Directory.GetFiles(folder, "*.g.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
        return new Compiled(run, [.. generated.Select(path => $"{Path.GetFileName(path)}\n{File.ReadAllText(path)}")]);
    }

    /// <summary>Here and not in the test project, so that a plain <c>dotnet test</c> does not download it.</summary>
    private string RestoreToolset()
    {
        const string Reference = """
            <PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="5.9.0" GeneratePathProperty="true" />
            """;
        string project = feed.Project("Toolset", "", Reference, "");
        Command.Run(project, "dotnet", "restore").Succeeded();
        return Command.Run(project, "dotnet", "msbuild", "-getProperty:PkgMicrosoft_Net_Compilers_Toolset").Succeeded().Trim();
    }

    private sealed record Compiled(Command Run, string[] Files);
}
