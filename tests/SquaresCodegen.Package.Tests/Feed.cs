using System.IO.Compression;
using System.Security;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary>
/// A copy of the sources, packed into a folder outside the checkout. The version is new on every run and is restored
/// into a private folder, so no cached package can stand in for it and none is left behind.
/// </summary>
public sealed class Feed : IDisposable
{
    public Feed()
    {
        CopySources(Repository.PathOf(""), Clone);
        File.WriteAllText(Path.Combine(Root, "nuget.config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="restored" /></config>
              <fallbackPackageFolders><add key="machine" value="{SecurityElement.Escape(Repository.NuGetPackages)}" /></fallbackPackageFolders>
              <packageSources><add key="local" value="feed" /></packageSources>
            </configuration>
            """);
        string settings = Path.Combine(Clone, "Directory.Build.props");
        var document = XDocument.Load(settings);
        document.Descendants("Version").Single().Value = Version;
        document.Save(settings);
        Directory.CreateDirectory(Packages);
        Command.Run(Clone, "dotnet", "pack", "-c", "Release", "-o", Packages, "-p:RunAnalyzers=false").Succeeded();
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("squares-").FullName;

    public string Version { get; } = $"999.{Random.Shared.Next(65000)}.{Random.Shared.Next(65000)}";

    public string Clone => Path.Combine(Root, "clone");

    public string Packages => Path.Combine(Root, "feed");

    /// <summary>The path of the <c>squares</c> command, installed on first use.</summary>
    public string Tool => field ??= InstallTool();

    public string Reference(string attributes = "") => $"""<PackageReference Include="SquaresCodegen" Version="{Version}" {attributes} />""";

    /// <summary>An empty folder that no other test has.</summary>
    public string NewFolder(string prefix) => Directory.CreateDirectory(Path.Combine(Root, $"{prefix}{Guid.NewGuid():N}")).FullName;

    /// <summary>Unzips one of the packed packages, and returns the folder.</summary>
    public string Unzip(string id, string folder)
    {
        ZipFile.ExtractToDirectory(Path.Combine(Packages, $"{id}.{Version}.nupkg"), folder);
        return folder;
    }

    /// <summary>Writes a project and returns its folder.</summary>
    public string Project(string name, string properties, string items, string source, string sdk = "Microsoft.NET.Sdk")
    {
        string folder = Directory.CreateDirectory(Path.Combine(Root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <OutputType>Exe</OutputType>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), source);
        return folder;
    }

    public void Dispose() => Delete(Root);

    public static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server can still hold the generator open.
        }
    }

    public static void CopySources(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (string file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }

        foreach (string folder in Directory.GetDirectories(from).Select(Path.GetFileName).Except(["bin", "obj", "artifacts"]).Where(name => name[0] != '.'))
        {
            CopySources(Path.Combine(from, folder), Path.Combine(to, folder));
        }
    }

    private string InstallTool()
    {
        Command.Run(Root, "dotnet", "tool", "install", "SquaresCodegen.Tool", "--version", Version, "--tool-path", "tools").Succeeded();
        return Path.Combine(Root, "tools", "squares");
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
