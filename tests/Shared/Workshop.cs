using System.Security;

namespace SquaresCodegen.Tests;

/// <summary>
/// A folder outside the checkout, for packed packages and the projects that use them. The version is new on every run and is
/// restored into a private folder, so no cached package can stand in for it and none is left behind.
/// </summary>
public class Workshop : IDisposable
{
    public Workshop()
    {
        Directory.CreateDirectory(Packages);
        File.WriteAllText(Path.Combine(Root, "nuget.config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="restored" /></config>
              <fallbackPackageFolders><add key="machine" value="{SecurityElement.Escape(Repository.NuGetPackages)}" /></fallbackPackageFolders>
              <packageSources><add key="local" value="feed" /></packageSources>
            </configuration>
            """);
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("squares-").FullName;

    public string Version { get; } = $"999.{Random.Shared.Next(65000)}.{Random.Shared.Next(65000)}";

    public string Packages => Path.Combine(Root, "feed");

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

    public string Reference(string attributes = "") => $"""<PackageReference Include="SquaresCodegen" Version="{Version}" {attributes} />""";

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

    public void Dispose()
    {
        Delete(Root);
        GC.SuppressFinalize(this);
    }
}
