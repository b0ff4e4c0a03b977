using System.Text.Json;

namespace SquaresCodegen.Tests;

/// <summary>However the package is installed, a false table fails the build or the build says why it cannot check one.</summary>
[Collection(nameof(Feed))]
public class GeneratorPresenceTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    private const string FalseTable = """
        using SquaresCodegen;
        [GenerateSquare(SquareKind.Latin, 3)]
        public static partial class Study
        {
            [VerifySquare(SquareProperties.Latin)] public static int[,] Orders = { { 1, 2 }, { 2, 2 } };
        }
        """;

    private const string OldCompiler = """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.0.1" />""";

    private const string OldCompilerProperties = """
        <TargetFramework>netstandard2.1</TargetFramework>
        <OutputType>Library</OutputType>
        <TreatWarningsAsErrors>false</TreatWarningsAsErrors>
        <RoslynCompilerType>Custom</RoslynCompilerType>
        <UseSharedCompilation>false</UseSharedCompilation>
        """;

    // The old compiler was built for a runtime that need not be installed.
    private static readonly Dictionary<string, string> OnAnyRuntime = new() { ["DOTNET_ROLL_FORWARD"] = "Major" };

    [Theory]
    [InlineData("Legacy", "")]
    [InlineData("LegacyByHand", """<Analyzer Include="packages/analyzers/dotnet/cs/SquaresCodegen.Generator.dll" />""")]
    public void A_packages_config_project_gets_the_generator_once(string name, string items)
    {
        string project = LegacyProject(name, items);

        Assert.Contains("error SQGEN005: 'Orders' is not Latin", Command.Run(project, "dotnet", "msbuild").Failed());
        File.WriteAllText(Path.Combine(project, "Study.cs"), FalseTable.Replace("2, 2", "2, 1") + "class Reader { public int Cell = Study.Latin3At(1, 1); }");
        Assert.Single(Analyzers(project), "SquaresCodegen.Generator");
    }

    [Fact]
    public void A_PackageReference_gets_the_generator_and_the_code_fixes_once()
    {
        string project = feed.Project("Once", "", feed.Reference(), "return;");

        Assert.Equal(["SquaresCodegen.CodeFixes", "SquaresCodegen.Generator"], Analyzers(project).Where(name => name.Contains("Squares")).Order());
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("roslyn3.11", false)]
    [InlineData("roslyn4.2", false)]
    [InlineData("roslyn4.3", true)]
    [InlineData("roslyn4.10", true)]
    public void Compiler_versions_are_compared_as_versions(string version, bool isEnough)
    {
        string output = Command.Run(LegacyProject("Version" + version, ""), "dotnet", "msbuild", $"-p:CompilerApiVersion={version}").Failed();

        Assert.Contains(isEnough ? "error SQGEN005" : "error SQGEN016", output);
    }

    [Fact]
    public void An_old_compiler_is_an_error_that_names_the_version_needed()
    {
        string output = BuildWithOldCompiler("OldCompiler", "").Failed();

        Assert.Matches("error SQGEN016: SquaresCodegen needs Roslyn 4.3 or later .* built with Roslyn 4.0,", output);
    }

    [Theory]
    [InlineData("Excluded", """ExcludeAssets="runtime; Analyzers" """)]
    [InlineData("NoTargets", """ExcludeAssets="build" """)]
    [InlineData("NotIncluded", """IncludeAssets="compile;runtime;build" """)]
    public void A_user_who_turned_the_generator_off_can_keep_an_old_compiler(string name, string assets) =>
        Assert.DoesNotContain("SQGEN", BuildWithOldCompiler(name, assets).Succeeded());

    [Fact]
    public void A_project_that_gets_the_package_through_another_is_checked_or_warned()
    {
        const string Middle = """<ProjectReference Include="../Middle/Middle.csproj" />""";
        feed.Project("Middle", "<TargetFramework>netstandard2.1</TargetFramework><OutputType>Library</OutputType>", feed.Reference(), "");
        string current = feed.Project("Indirect", "<OutputType>Library</OutputType>", Middle, FalseTable);
        string old = feed.Project("IndirectOld", OldCompilerProperties, Middle + OldCompiler, FalseTable);

        Assert.Contains("error SQGEN005", Command.Run(current, "dotnet", "build").Failed());
        Assert.Contains("warning SQGEN016", Command.Run(old, OnAnyRuntime, "dotnet", "build").Succeeded());
        Assert.DoesNotContain("SQGEN", Command.Run(old, OnAnyRuntime, "dotnet", "build", "-p:NoWarn=SQGEN016").Succeeded());
    }

    [Fact]
    public void An_editor_can_load_a_project_whose_compiler_is_too_old()
    {
        string[] designTime = ["msbuild", "-p:CompilerApiVersion=roslyn4.0", "-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=true", "-t:Compile"];

        Assert.DoesNotContain("SQGEN", Command.Run(LegacyProject("DesignTime", ""), "dotnet", designTime).Succeeded());
    }

    /// <summary>The names of the analyzers that a successful build gave to the compiler.</summary>
    private static string[] Analyzers(string project)
    {
        using var items = JsonDocument.Parse(Command.Run(project, "dotnet", "msbuild", "-restore", "-t:Build", "-getItem:Analyzer").Succeeded());
        return [.. items.RootElement.GetProperty("Items").GetProperty("Analyzer").EnumerateArray().Select(item => item.GetProperty("Filename").GetString())];
    }

    private Command BuildWithOldCompiler(string name, string assets) =>
        Command.Run(feed.Project(name, OldCompilerProperties, feed.Reference(assets) + OldCompiler, FalseTable), OnAnyRuntime, "dotnet", "build");

    /// <summary>What installing with packages.config leaves: an unzipped package, a reference and an import.</summary>
    private string LegacyProject(string name, string items)
    {
        string folder = Path.Combine(feed.Root, name);
        feed.Unzip("SquaresCodegen", Path.Combine(folder, "packages"));
        File.WriteAllText(Path.Combine(folder, "Study.cs"), FalseTable);
        File.WriteAllText(Path.Combine(folder, "Legacy.csproj"), $"""
            <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <Import Project="$(MSBuildExtensionsPath)/$(MSBuildToolsVersion)/Microsoft.Common.props" />
              <PropertyGroup>
                <OutputType>Library</OutputType>
                <OutputPath>bin</OutputPath>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <!-- One reference assembly stands in for a targeting pack. -->
                <NoStdLib>true</NoStdLib>
                <NoCompilerStandardLib>true</NoCompilerStandardLib>
                <AddAdditionalExplicitAssemblyReferences>false</AddAdditionalExplicitAssemblyReferences>
                <_TargetFrameworkDirectories>$(MSBuildProjectDirectory)</_TargetFrameworkDirectories>
                <_FullFrameworkReferenceAssemblyPaths>$(MSBuildProjectDirectory)</_FullFrameworkReferenceAssemblyPaths>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="Study.cs" />
                <Reference Include="{Repository.NetStandard21}" />
                <Reference Include="packages/lib/netstandard2.0/SquaresCodegen.dll" />
                {items}
              </ItemGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
              <Import Project="packages/build/netstandard2.0/SquaresCodegen.targets" />
            </Project>
            """);
        return folder;
    }
}
