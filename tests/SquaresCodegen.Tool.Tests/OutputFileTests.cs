using SquaresCodegen.Tool;
using SquaresCodegen.Tool.Writing;

namespace SquaresCodegen.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("squares-").FullName;

    private string Target => Path.Combine(_folder, "plan.csv");

    [Fact]
    public void A_file_is_replaced_in_the_format_of_its_extension()
    {
        File.WriteAllText(Target, "something much longer than the table");

        Assert.Equal(new Run(0, "", ""), Run.Of(["show", "Latin", "2", "--output", Target]));
        Assert.Equal("0,1\n1,0\n", File.ReadAllText(Target));
    }

    [Theory]
    [InlineData("precious")]
    [InlineData("")]
    public void A_write_that_fails_half_way_leaves_the_file_as_it_was(string before)
    {
        File.WriteAllText(Target, before);

        Assert.Throws<BadInputException>(() => OutputFile.Write(Target, writer =>
        {
            writer.Write(new string('x', 200_000));
            throw new IOException("No space left on device");
        }));
        Assert.Equal(before, File.ReadAllText(Target));
        Assert.Equal([Target], Directory.GetFiles(_folder));
    }

    [Fact]
    public void A_refusal_writes_nothing()
    {
        Run.Of(["show", "KnutVik", "6", "-o", Target]).AssertRefused("No Knut Vik");
        Run.Of(["show", "Latin", "2", "-o", _folder]).AssertRefused("it is a folder");
        Run.Of(["show", "Latin", "2", "-o", Path.Combine(Target, "x")]).AssertRefused("no such folder");
        Run.Of(["show", "Latin", "2", "-o", ""]).AssertRefused("no file name");
        Assert.Empty(Directory.GetFileSystemEntries(_folder));
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);
}
