using System.IO.Compression;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary>A copy of the sources, with all its packages packed in Release, as the manual has users do.</summary>
public sealed class Feed : Workshop
{
    public Feed()
    {
        CopySources(Repository.PathOf(""), Clone);
        string settings = Path.Combine(Clone, "Directory.Build.props");
        var document = XDocument.Load(settings);
        document.Descendants("Version").Single().Value = Version;
        document.Save(settings);
        Command.Run(Clone, "dotnet", "pack", "-c", "Release", "-o", Packages, "-p:RunAnalyzers=false").Succeeded();
    }

    public string Clone => Path.Combine(Root, "clone");

    /// <summary>The path of the <c>squares</c> command, installed on first use.</summary>
    public string Tool => field ??= InstallTool();

    /// <summary>An empty folder that no other test has.</summary>
    public string NewFolder(string prefix) => Directory.CreateDirectory(Path.Combine(Root, $"{prefix}{Guid.NewGuid():N}")).FullName;

    /// <summary>Unzips one of the packed packages, and returns the folder.</summary>
    public string Unzip(string id, string folder)
    {
        ZipFile.ExtractToDirectory(Path.Combine(Packages, $"{id}.{Version}.nupkg"), folder);
        return folder;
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
