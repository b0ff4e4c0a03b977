using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

/// <summary>The types that can hold a table. In each source, # stands for the attributes.</summary>
public class ContainerTests
{
    // One table of bytes and one of a wider type, since the second needs a nested type. And a pack.
    private const string Attributes = "[GenerateSquare(SquareKind.Panmagic, 3, Name = \"M\"), GenerateSquare(SquareKind.Panmagic, 3, Name = \"row\", Start = 1000)]"
        + "[SquaresCodegen.Puzzles.GeneratePuzzles(4, SquaresCodegen.Puzzles.PuzzleDifficulty.Easy, Name = \"index\")]";

    [Theory]
    [InlineData("# partial class C { }", "C")]
    [InlineData("# static partial class C { }", "C")]
    [InlineData("# abstract partial class C { }", "C")]
    [InlineData("# partial struct C { }", "C")]
    [InlineData("# readonly partial struct C { }", "C")]
    [InlineData("# readonly ref partial struct C { }", "C")]
    [InlineData("# partial record C(int X);", "C")]
    [InlineData("# sealed partial record class C { }", "C")]
    [InlineData("# readonly partial record struct C(int X);", "C")]
    [InlineData("# partial interface C { }", "C")]
    [InlineData("# partial interface C<out T, in U> { }", "C<int, int>")]
    [InlineData("partial interface O<out T> { # partial interface C { } }", "O<int>.C")]
    [InlineData("# partial class C<T, @int> where T : struct { }", "C<int, int>")]
    [InlineData("# partial class C { } partial class C { }", "C")]
    [InlineData("namespace A.B { namespace D { partial struct E<T> { public partial interface F { partial record G { # public partial class C<U> { } } } } } }", "A.B.D.E<int>.F.G.C<int>")]
    [InlineData("namespace A.B; # partial class C { }", "A.B.C")]
    [InlineData("namespace @class.@event { # partial class @int { } }", "@class.@event.@int")]
    [InlineData("namespace Größe.正方形 { # partial class Квадрат { } }", "Größe.正方形.Квадрат")]
    [InlineData("# partial class @record { }", "@record")]
    [InlineData("namespace App { namespace System { class ReadOnlySpan<T> { } } # partial class C { } }", "App.C")]
    [InlineData("namespace App { # partial class System { } }", "App.System")]
    [InlineData("# partial class BigEndian { }", "BigEndian")]
    [InlineData("[Obsolete] # partial class C { }", "C")]
    [InlineData("[assembly: CLSCompliant(true)] /** <summary>C</summary> */ # public partial class C { }", "C")]
    public void A_table_and_a_pack_work_in(string source, string type)
    {
        string probe = $"[Obsolete] static class Probe {{ static int[] Run() => new int[] {{ {type}.MAt(8, 8), {type}.rowAt(8, 8), {type}.rowRow(1)[0], {type}.indexGivens(0).Length }}; }}";
        int[] m9 = Paper.Cells("M9");

        Assert.Equal(new[] { m9[80], m9[80] + 1000, m9[9] + 1000, 16 }, new Consumer(source.Replace("#", Attributes), probe) { Adjust = WithIsExternalInit }.Run().Probe());
    }

    [Theory]
    [InlineData("class O { # partial class C { } }", "O", "'O' is not partial")]
    [InlineData("class O { partial struct P { # record C { } } }", "C", "'C' and 'O' are not partial")]
    [InlineData("[System.Runtime.InteropServices.ComImport] # partial interface C { }", "C", "imported from COM")]
#if !OLDEST_ROSLYN
    [InlineData("# file partial class C { }", "C", "'C' is file-local")]
    [InlineData("file partial class O { # partial class C { } }", "O", "'O' is file-local")]
    [InlineData("static partial class O { extension(int) { # public static partial ReadOnlySpan<byte> T(); } }", "extension", "extension block")]
#endif
    public void A_type_that_cannot_be_extended_is_refused(string source, string at, string words) =>
        new Consumer(source.Replace("#", "[GenerateSquare(SquareKind.Panmagic, 3)]")).Generate().AssertOnly("SQGEN003", at, words);

    [Theory]
    [InlineData(Framework.NetStandard20WithSystemMemory, LanguageVersion.CSharp9)]
    [InlineData(Framework.NetStandard21, LanguageVersion.CSharp7_3)]
    public void An_interface_is_refused_where_it_cannot_hold_code(Framework framework, LanguageVersion language) =>
        new Consumer("[GenerateSquare(SquareKind.Panmagic, 3)] partial interface I { }") { Framework = framework, Language = language }
            .Generate().AssertOnly("SQGEN003", "GenerateSquare(SquareKind.Panmagic, 3)", "Put the table in a class");

    [Fact]
    public void A_global_type_that_hides_System_is_named() =>
        new Consumer("class System { } [GenerateSquare(SquareKind.Panmagic, 3)] partial class C { }")
            .Generate().AssertOnly("SQGEN008", "GenerateSquare(SquareKind.Panmagic, 3)", "hides the namespace System");

    // Records need this type, and .NET Standard lacks it.
    private static CSharpCompilation WithIsExternalInit(CSharpCompilation compilation) =>
        compilation.GetTypeByMetadataName("System.Runtime.CompilerServices.IsExternalInit") is null
            ? compilation.AddSyntaxTrees(new Consumer().Parse("namespace System.Runtime.CompilerServices { class IsExternalInit { } }", "Init.cs"))
            : compilation;
}
