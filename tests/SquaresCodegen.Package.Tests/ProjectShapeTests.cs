using System.IO.Compression;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

[Collection(nameof(Feed))]
public class ProjectShapeTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    private const string Strict = """
        <OutputType>Library</OutputType>
        <GenerateDocumentationFile>true</GenerateDocumentationFile>
        <AnalysisMode>All</AnalysisMode>
        <EnforceCodeStyleInBuild>true</EnforceCodeStyleInBuild>
        """;

    [Fact]
    public void Strict_libraries_joined_by_InternalsVisibleTo_serve_a_program_that_lacks_the_package()
    {
        string hidden = feed.Reference("""PrivateAssets="all" """);
        feed.Project("First", Strict + "<TargetFramework>netstandard2.0</TargetFramework>", hidden + """<InternalsVisibleTo Include="Second" />""", Library("First", "0"));
        feed.Project(
            "Second",
            Strict + "<TargetFramework>netstandard2.1</TargetFramework><LangVersion>9</LangVersion><Nullable>enable</Nullable>",
            hidden + """<ProjectReference Include="../First/First.csproj" />""",
            Library("Second", "First.Tables.WideAt(0, 1)"));
        string third = feed.Project(
            "Third", "", """<ProjectReference Include="../Second/Second.csproj" />""", "System.Console.WriteLine(Second.Tables.Borrowed + Second.Tables.KnutVik25At(0, 1));");

        Assert.Equal("1024", Command.Run(third, "dotnet", "run").Succeeded().Trim());
    }

    [Fact]
    public void A_strict_project_can_reference_a_clone()
    {
        const string References = """
            <ProjectReference Include="../clone/src/SquaresCodegen/SquaresCodegen.csproj" />
            <ProjectReference Include="../clone/generator/SquaresCodegen.Generator/SquaresCodegen.Generator.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
            """;
        string project = feed.Project("FromClone", Strict + "<Nullable>enable</Nullable>", References, Library("FromClone", "KnutVik25Sum"));

        Command.Run(project, "dotnet", "build").Succeeded();
        Assert.Contains("Verified during the build", File.ReadAllText(Path.Combine(project, "bin/Debug/net10.0/FromClone.xml")));
    }

    [Fact]
    public void The_package_is_complete_and_only_NET_Standard_2_0_has_a_dependency()
    {
        string path = Path.Combine(feed.Packages, $"SquaresCodegen.{feed.Version}");
        using ZipArchive package = ZipFile.OpenRead(path + ".nupkg");
        using ZipArchive symbols = ZipFile.OpenRead(path + ".snupkg");
        IEnumerable<XElement> dependencies = XDocument.Load(package.GetEntry("SquaresCodegen.nuspec").Open()).Descendants().Where(each => each.Name.LocalName == "dependency");

        Assert.All(
            ["README.md", "LICENSE", "lib/net8.0/SquaresCodegen.xml", "lib/netstandard2.0/SquaresCodegen.dll",
                "analyzers/dotnet/cs/SquaresCodegen.Generator.dll", "analyzers/dotnet/roslyn4.4/cs/SquaresCodegen.CodeFixes.dll"],
            file => Assert.NotNull(package.GetEntry(file)));
        Assert.NotNull(symbols.GetEntry("lib/net8.0/SquaresCodegen.pdb"));
        Assert.Equal([".NETStandard2.0 System.Memory"], dependencies.Select(each => $"{each.Parent.Attribute("targetFramework").Value} {each.Attribute("id").Value}"));
    }

    [Theory]
    [InlineData("SquaresCodegen")]
    [InlineData("SquaresCodegen.Tool")]
    public void A_package_has_a_README_of_its_own_with_no_link_that_a_gallery_would_break(string id)
    {
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(feed.Packages, $"{id}.{feed.Version}.nupkg"));
        string readme = new StreamReader(package.GetEntry("README.md").Open()).ReadToEnd();

        Assert.StartsWith($"# {id}\n", readme);
        Assert.DoesNotMatch(@"\]\((?!https://)", readme);
    }

    private static string Library(string name, string borrowed) => $$"""
        using SquaresCodegen;

        [assembly: System.CLSCompliant(true)]

        namespace {{name}}
        {
            /// <summary>Tables.</summary>
            [GenerateSquare(SquareKind.KnutVik, 5)]
            [GenerateSquare(SquareKind.CyclicKnutVik, 5, Name = "Wide", Start = 1000)]
            [GenerateSquare(SquareKind.Panmagic, 13)]
            [GenerateSquare(SquareKind.Balanced, typeof(System.DateTimeKind), typeof(System.MidpointRounding))]
            [GenerateSquare(SquareKind.Latin, System.DayOfWeek.Monday, System.DayOfWeek.Friday)]
            public static partial class Tables
            {
                /// <summary>A cell of another table.</summary>
                public static int Borrowed => {{borrowed}};
            }
        }
        """;
}
