using System.Runtime.Intrinsics.X86;

namespace SquaresCodegen.Tests;

/// <summary>The shared program on each runtime but Windows, which is in <see cref="WindowsTests"/>.</summary>
[Collection(nameof(Feed))]
public class RuntimeTests(Feed feed)
{
    private const string Program = SharedProgram.AssemblyName;
    private const string Net8 = "<TargetFramework>net8.0</TargetFramework>";
    private const string Trimmed = "<PublishTrimmed>true</PublishTrimmed>";

    [ToolchainFact]
    public void ARM64_runs_its_own_vector_instructions()
    {
        // The emulated machine has no ICU.
        var program = new SharedProgram(feed, "Arm", "<InvariantGlobalization>true</InvariantGlobalization>");
        string folder = program.Publish("-r", "linux-arm64", "--self-contained");
        Dictionary<string, string> listVectorCode = new() { ["DOTNET_JitDisasm"] = "ByVectors", ["DOTNET_JitStdOutFile"] = "listing.txt" };

        Command run = Command.Run(folder, listVectorCode, "qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", Program);

        SharedProgram.AssertPassed(run, @"\.NET 10\..*, Arm64$", "ARM vectors");

        // The JIT compiles a method only when it is called. Its listing must have ARM's table lookup.
        Assert.Matches(@"(?s)NineByNine:ByVectors.*ARM64.*\btbl\b", File.ReadAllText(Path.Combine(folder, "listing.txt")));
    }

    [ToolchainFact]
    public void WebAssembly_runs_under_Node()
    {
        var program = new SharedProgram(feed, "Wasm", "<CompressionEnabled>false</CompressionEnabled>", "Microsoft.NET.Sdk.WebAssembly");
        string folder = program.Publish();
        File.WriteAllText(Path.Combine(folder, "main.mjs"), """
            import { dotnet } from './wwwroot/_framework/dotnet.js';
            process.exitCode = await dotnet.run();
            """);

        SharedProgram.AssertPassed(Command.Run(folder, "node", "main.mjs"), "Browser, Wasm$", "portable vectors");
    }

    [ToolchainFact]
    public void Net48_runs_under_Mono()
    {
        string folder = new SharedProgram(feed, "Net48", "<TargetFramework>net48</TargetFramework>").Publish();

        SharedProgram.AssertPassed(Command.Run(folder, "mono", $"{Program}.exe"), "Mono", "no vectors");
    }

    [ToolchainFact]
    public void Net8_runs() => AssertPassesHere("Net8", Net8, "Release", major: 8);

    [ToolchainFact]
    public void Net8_runs_trimmed() => AssertPassesHere("Trimmed8", Net8 + Trimmed, "Release", major: 8);

    [ToolchainFact]
    public void Net10_runs_trimmed() => AssertPassesHere("Trimmed", Trimmed, "Release", major: 10);

    [ToolchainFact]
    public void Net10_runs_trimmed_in_Debug() => AssertPassesHere("TrimmedDebug", Trimmed, "Debug", major: 10);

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
        string folder = new SharedProgram(feed, name, properties).Publish("-c", configuration, "--use-current-runtime", "--self-contained");

        Command run = Command.Run(folder, Path.Combine(folder, Program));

        SharedProgram.AssertPassed(run, $@"\.NET {major}\.", X86Base.IsSupported ? "x86 vectors" : "ARM vectors");
    }
}
