using System.IO.Compression;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary>The libraries of others that the packages ship.</summary>
[Collection(nameof(Feed))]
public class DependencyTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    [Fact]
    public void Every_library_of_others_has_a_notice_in_its_package_and_no_notice_is_left_over()
    {
        string[] packages = Directory.GetFiles(feed.Packages, "*.nupkg");

        Assert.Contains(packages, path => path.Contains(".Tool.", StringComparison.Ordinal));
        Assert.All(packages, path =>
        {
            using ZipArchive package = ZipFile.OpenRead(path);
            IEnumerable<string> shipped = package.Entries.Select(entry => entry.Name).Where(IsLibraryOfOthers);
            Assert.Equal(shipped.Distinct().Order(), NoticeLines(package).Where(IsLibraryOfOthers).Order());
        });
    }

    [Fact]
    public void Every_dependency_of_the_tool_has_its_reason_in_the_manual()
    {
        var project = XDocument.Load(Repository.PathOf("src/SquaresCodegen.Tool/SquaresCodegen.Tool.csproj"));
        string[] names = [.. project.Descendants("PackageReference").Select(reference => reference.Attribute("Include").Value)];
        string manual = Manual.TextOf("docs/architecture.md");

        Assert.NotEmpty(names);
        Assert.All(names, name => Assert.Contains($"| `{name}` |", manual));
    }

    [Fact]
    public void A_text_file_of_ordinary_names_needs_no_library_for_workbooks_or_normalisation()
    {
        string folder = Path.Combine(feed.Root, "lean");
        feed.Unzip("SquaresCodegen.Tool", folder);
        string program = Directory.GetFiles(folder, "squares.dll", SearchOption.AllDirectories).Single();
        string[] unneeded = ["ADRaffy.ENSNormalize", "DocumentFormat.OpenXml", "ExcelDataReader", "System.IO.Hashing"];
        foreach (string library in unneeded)
        {
            File.Delete(Path.Combine(Path.GetDirectoryName(program), $"{library}.dll"));
        }

        File.WriteAllText(Path.Combine(folder, "ordinary.csv"), "мышь,πένα,视线\nπένα,视线,мышь\n视线,мышь,πένα\n");
        File.WriteAllText(Path.Combine(folder, "decomposed.csv"), "cafe\u0301,tea\ntea,caf\u00E9\n");

        Assert.Contains("Holds: Latin", Command.Run(folder, "dotnet", program, "verify", "ordinary.csv", "--require", "Latin").Succeeded());
        Assert.Contains("ADRaffy", Command.Run(folder, "dotnet", program, "verify", "decomposed.csv", "--require", "Latin").Failed());
    }

    private static bool IsLibraryOfOthers(string file) =>
        Path.GetExtension(file) is ".dll" or ".so" or ".dylib" && !file.StartsWith("squares", StringComparison.OrdinalIgnoreCase);

    private static string[] NoticeLines(ZipArchive package)
    {
        using var notices = new StreamReader(package.GetEntry("THIRD-PARTY-NOTICES.txt")?.Open() ?? Stream.Null);
        return notices.ReadToEnd().ReplaceLineEndings("\n").Split('\n');
    }
}
