namespace SquaresCodegen.Tests;

/// <summary>The ways of writing an attribute, finished or not.</summary>
public class ArgumentTests
{
    [Theory]
    [InlineData("using Sq = SquaresCodegen.GenerateSquareAttribute; [Sq(SquareKind.Panmagic, 3)]")]
    [InlineData("using Lib = SquaresCodegen; [Lib::GenerateSquare(Lib.SquareKind.Panmagic, 3)]")]
    [InlineData("[global::SquaresCodegen.GenerateSquareAttribute(global::SquaresCodegen.SquareKind.Panmagic, 3)]")]
    [InlineData("[type: Serializable, GenerateSquare(k: 3, kind: SquareKind.Panmagic, Name = null)]")]
    [InlineData("[GenerateSquare(Kind, Two + 1, Start = Two - 2, Name = nameof(SquareKind.Panmagic) + \"9\")]")]
    [InlineData("[GenerateSquare((SquareKind)2, (byte)3)]")]
    public void An_attribute_may_be_written_as(string attribute) => Assert.Equal(
        Paper.Cells("M9"),
        new Consumer(attribute + " partial class Tables { const SquareKind Kind = SquareKind.Panmagic; const int Two = 2; }").Run().Cells("Panmagic9"));

    [Fact]
    public void Parts_in_two_files_each_add_their_tables()
    {
        Loaded tables = new Consumer(Consumer.WithTables("SquareKind.Panmagic, 3").Sources[0], Consumer.WithTables("SquareKind.KnutVik, 5").Sources[0]).Run();

        Assert.Equal(Paper.Cells("M9"), tables.Cells("Panmagic9"));
        Assert.Equal(Paper.Cells("V25"), tables.Cells("KnutVik25"));
    }

    [Theory]
    [InlineData("", "GenerateSquare()")]
    [InlineData("SquareKind.KnutVik", "GenerateSquare(SquareKind.KnutVik)")]
    [InlineData("SquareKind.KnutVik, \"5\"", "GenerateSquare(SquareKind.KnutVik, \"5\")")]
    [InlineData("SquareKind.KnutVik, 5, Nme = \"X\"", "GenerateSquare(SquareKind.KnutVik, 5, Nme = \"X\")")]
    [InlineData("SquareKind.KnutVik, 5, Name = 5", "GenerateSquare(SquareKind.KnutVik, 5, Name = 5)")]
    [InlineData("SquareKind.Knu, 5", "SquareKind.Knu")]
    [InlineData("SquareKind.KnutVik, Missing", "Missing")]
    [InlineData("SquareKind.KnutVik, 5, Name = Missing", "Name = Missing")]
    [InlineData("SquareKind.KnutVik, 5, Start = new[] { 1 }", "Start = new[] { 1 }")]
    [InlineData("SquareKind.KnutVik, 5, Start = Panmagic9Order", "Start = Panmagic9Order")]
    public void An_argument_without_a_value_is_named(string arguments, string at)
    {
        Outcome outcome = Consumer.WithTables("SquareKind.Panmagic, 3", arguments).Generate();

        outcome.AssertOnly("SQGEN007", at);
        Assert.Contains("Panmagic9", Assert.Single(outcome.Files));
    }

    [Fact]
    public void Typing_or_deleting_any_character_never_breaks_the_generator()
    {
        const string Source = """
            namespace N { partial class O<T> { [GenerateSquare(SquareKind.Panmagic, k: 3, Name = "A", Start = 1)] partial record struct C {
            [GenerateSquare(SquareKind.CyclicKnutVik, 5)] public static partial ReadOnlySpan<byte> B();
            [GenerateSquare(SquareKind.CyclicKnutVik, 7)] internal static partial ReadOnlySpan<int> P { get; } } } }
            """;
        int[] fileCounts = [.. Enumerable.Range(0, Source.Length).SelectMany(at => new[] { Source[..at], Source.Remove(at, 1) })
            .Select(source => new Consumer(source).Generate().Files.Length)];

        Assert.Contains(0, fileCounts);
        Assert.InRange(fileCounts.Max(), 2, 3);
    }
}
