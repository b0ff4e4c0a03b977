using System.Runtime.Intrinsics.X86;

namespace SquaresCodegen.Tests;

/// <summary>The shared program on every runtime but those of <see cref="ArmTests"/> and <see cref="WindowsTests"/>.</summary>
[Collection(nameof(Feed))]
public class RuntimeTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    private const string Program = SharedProgram.AssemblyName;
    private const string Net8 = "<TargetFramework>net8.0</TargetFramework>";
    private const string Trimmed = "<PublishTrimmed>true</PublishTrimmed>";

    private static readonly string[] Configurations = ["Debug", "Release"];

    [ToolchainFact]
    public void WebAssembly_runs_under_Node()
    {
        var program = new SharedProgram(feed, "Wasm", "<CompressionEnabled>false</CompressionEnabled>", "Microsoft.NET.Sdk.WebAssembly");
        string folder = program.Publish();

        // Without this, Node.js 18 does not take dotnet.js for a module.
        File.WriteAllText(Path.Combine(folder, "package.json"), """{ "type": "module" }""");
        File.WriteAllText(Path.Combine(folder, "main.js"), """
            import { dotnet } from './wwwroot/_framework/dotnet.js';
            process.exitCode = await dotnet.run();
            """);

        SharedProgram.AssertPassed(Command.Run(folder, "node", "main.js"), "Browser, Wasm$", "portable vectors");
    }

    [ToolchainFact]
    public void Net48_runs_under_Mono() => Assert.All(Configurations, configuration =>
    {
        var program = new SharedProgram(feed, $"Net48{configuration}", "<TargetFramework>net48</TargetFramework>");
        string folder = program.Publish("-c", configuration);

        SharedProgram.AssertPassed(Command.Run(folder, "mono", $"{Program}.exe"), "Mono", "no vectors");
    });

    [ToolchainFact]
    public void Net8_runs() =>
        Assert.All(Configurations, configuration => AssertPassesHere("Net8", Net8, configuration, major: 8));

    [ToolchainFact]
    public void Net8_runs_trimmed() => AssertPassesHere("Trimmed8", Net8 + Trimmed, "Release", major: 8);

    [ToolchainFact]
    public void Net10_runs_trimmed() =>
        Assert.All(Configurations, configuration => AssertPassesHere("Trimmed", Trimmed, configuration, major: 10));

    [ToolchainFact]
    public void Native_AOT_runs() => AssertPassesHere("Aot", "<PublishAot>true</PublishAot>", "Release", major: 10);

    [ToolchainFact]
    public void The_program_has_every_form_of_storage()
    {
        string[] forms =
        [
            "ReadOnlySpan<int> Ints => new int[]",
            "static readonly int[] Cells =",
            "static readonly byte[] Cells =",
            "ReadOnlySpan<ulong> Packed => new ulong[]",
            "static readonly ulong[] Packed =",
            "MemoryMarshal.Cast<byte, ",
            "Cells = Combine();",
        ];

        new SharedProgram(feed, "Forms").Publish("-p:EmitCompilerGeneratedFiles=true");

        string generated = GeneratedFor("Forms") + GeneratedFor("Standard");
        Assert.All(forms, form => Assert.Contains(form, generated));
    }

    private string GeneratedFor(string project) =>
        string.Concat(Directory.GetFiles(Path.Combine(feed.Root, project), "*.g.cs", SearchOption.AllDirectories).Select(File.ReadAllText));

    private void AssertPassesHere(string name, string properties, string configuration, int major)
    {
        var program = new SharedProgram(feed, name + configuration, properties);
        string folder = program.Publish("-c", configuration, "--use-current-runtime", "--self-contained");

        Command run = Command.Run(folder, Path.Combine(folder, Program));

        SharedProgram.AssertPassed(run, $@"\.NET {major}\.", X86Base.IsSupported ? "x86 vectors" : "ARM vectors");
    }
}
