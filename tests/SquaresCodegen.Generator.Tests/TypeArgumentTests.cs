using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

/// <summary>An enum inside a generic type is only as visible, and as easy to name, as the type's arguments.</summary>
public class TypeArgumentTests
{
    private const string Generic = """
        public class Outer<T> { public enum E { A, B } public class Inner<U> { public enum E { A, B } } }
        public enum Hand { Left, Right }
        """;

    private static readonly string[] Accessibilities = ["public", "protected internal", "internal", "protected", "private protected", "private"];

    [Fact]
    public void An_argument_limits_the_table_however_deep_it_stands()
    {
        string[] arguments =
        [
            "typeof(Outer<Hidden>.E)", "typeof(Outer<Hidden[][,]>.E)", "typeof(Outer<(int, Hidden)?>.E)", "typeof(Outer<Outer<Hidden>.E>.E)",
            "typeof(Outer<Hidden>.Inner<int>.E)", "typeof(Outer<int>.Inner<Hidden>.E)", "typeof(Outer<Hidden.Shown>.E)",
            "typeof(Hand), typeof(Outer<Hidden>.E)", "Outer<Hidden>.E.B, Outer<Hidden>.E.A", "typeof(Tables<Hidden>.Own)",
        ];
        IEnumerable<string> attributes = arguments.Select((each, index) => $"[GenerateSquare(SquareKind.Latin, {each}, Name = \"T{index}\")]");
        string tables = $"{string.Concat(attributes)} public partial class Tables<T> {{ public enum Own {{ A, B }} }}";

        Loaded loaded = Project("class Hidden { public class Shown { } }", tables).Run();

        Assert.All(arguments.Index(), each => Assert.True(loaded.Method($"T{each.Index}At", "Tables`1").IsAssembly, each.Item));
    }

    /// <summary>The compiler is the judge: it is asked whether the class could have a public field of the enum.</summary>
    [Fact]
    public void Wherever_the_argument_is_declared_the_table_builds_and_is_public_if_it_can_be()
    {
        string[] places = [.. Places()];
        string[] Sources(string attribute, string member) =>
            [.. places.Select((place, index) => $"namespace N{index} {{ {place.Replace("#", attribute).Replace("@", member)} }}")];
        CSharpCompilation judge = Project(Sources("", "public static Outer<Hidden>.E Field;")).CreateCompilation();
        ILookup<SyntaxTree, string> errors = judge.GetDeclarationDiagnostics().ToLookup(error => error.Location.SourceTree, error => error.Id);
        string[] ErrorsIn(int place) => [.. errors[judge.SyntaxTrees[place]]];
        int[] usable = [.. Enumerable.Range(0, places.Length).Where(place => ErrorsIn(place) is [] or ["CS0052"])];

        string[] sources = Sources("[GenerateSquare(SquareKind.Latin, typeof(Outer<Hidden>.E))]", "");
        Loaded loaded = Project([.. usable.Select(place => sources[place])]).Run();
        MethodInfo AtIn(int place) => loaded.Method("LatinEAt", $"N{place}.Around+Tables");

        Assert.All(usable, place => Assert.True(AtIn(place).IsPublic == (ErrorsIn(place) is []), places[place]));
        Assert.Equal(Accessibilities.Length, usable.Select(place => AtIn(place).Attributes & MethodAttributes.MemberAccessMask).Distinct().Count());
    }

#if !OLDEST_ROSLYN
    [Theory]
    [InlineData("file class Local { }", "Outer<Local>.E")]
    [InlineData("file class Local { public class Nested { } }", "Outer<int>.Inner<Local.Nested[]>.E")]
    [InlineData("file delegate void Local();", "Outer<Outer<Local>.E>.E")]
    [InlineData("file class Local { public enum E { A, B } }", "Local.E")]
    public void A_file_local_part_is_named(string local, string type) =>
        Project($"{local} [GenerateSquare(SquareKind.Latin, typeof({type}))] partial class Tables {{ }}")
            .Generate().AssertOnly("SQGEN017", $"typeof({type})", "because 'Local' is file-local");
#endif

    [Theory]
    [InlineData("[GenerateSquare(SquareKind.Latin, typeof(Other::Far), Name = \"T\")] partial class Tables { }", "typeof(Other::Far)")]
    [InlineData("[GenerateSquare(SquareKind.Latin, typeof(Outer<Other::Far>.E), Name = \"T\")] partial class Tables { }", "typeof(Outer<Other::Far>.E)")]
    [InlineData("partial class Tables { [GenerateSquare(SquareKind.Latin, 2)] private static partial ReadOnlySpan<Other::Far> T(); }", "2")]
    [InlineData("partial class Tables { [GenerateSquare(SquareKind.Latin, 2)] private static partial ReadOnlySpan<Outer<Other::Far>.E> T(); }", "2")]
    public void A_part_behind_an_extern_alias_is_named_and_the_remedy_works(string code, string at)
    {
        byte[] library = Library("public enum Far { A, B }");
        Consumer Referencing(params string[] aliases) => Project($"namespace App {{ extern alias Other; {code} }}") with
        {
            Adjust = each => each.AddReferences(aliases.Select(alias => MetadataReference.CreateFromImage(library).WithAliases([alias]))),
        };

        Referencing("Other").Generate().AssertOnly("SQGEN017", at, "the assembly of 'Far' is only known by an extern alias");
        Assert.All([Referencing("Other", "global"), Referencing("global", "Other")], mended =>
        {
            Loaded loaded = mended.Run();
            AssemblyLoadContext.GetLoadContext(loaded.Assembly).LoadFromStream(new MemoryStream(library));
            Assert.Equal([0, 1, 1, 0], loaded.Cells("T", "App.Tables"));
        });
    }

    [Theory]
    [InlineData("public", "Base.E", Accessibility.Private)]
    [InlineData("public", "Outer<Base.E>.E", Accessibility.Internal)]
    [InlineData("internal", "Outer<Base.E>.E", Accessibility.Public)]
    public void A_friend_assemblys_type_leaves_a_table_that_builds_as_accessible_as_it_was(string access, string type, Accessibility expected)
    {
        byte[] friend = Library("""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Consumer")]
            public class Base { protected internal enum E { A, B } }
            """);
        Consumer consumer = Project($"[GenerateSquare(SquareKind.Latin, typeof({type}))] {access} partial class Tables {{ }}");

        Outcome outcome = (consumer with { Adjust = each => each.AddReferences(MetadataReference.CreateFromImage(friend)) }).Generate();

        Assert.NotEmpty(outcome.Emit());
        Assert.Equal(expected, outcome.Compilation.GetSymbolsWithName("LatinEAt").Single().DeclaredAccessibility);
    }

    private static byte[] Library(string source) =>
        new Consumer(source) { Documentation = DocumentationMode.None, Adjust = each => each.WithAssemblyName("Library") }.Generate().Emit();

    private static Consumer Project(params string[] sources) => new([.. sources, Generic]) { Documentation = DocumentationMode.None };

    /// <summary>Every accessibility of the argument and of the table's class, with # for the attribute and @ for a member.</summary>
    private static IEnumerable<string> Places() =>
        from home in (string[])["Base", "Around", "Tables"]
        from heir in (string[])["Around", "Tables"]
        from hidden in Accessibilities
        from around in (string[])["public", "internal"]
        from tables in Accessibilities
        let open = (Func<string, string>)(name => $"class {name} {(name == heir ? ": Base" : "")} {{ {(name == home ? $"{hidden} class Hidden {{ }}" : "")}")
        select $"public {open("Base")} }} {around} partial {open("Around")} # {tables} partial {open("Tables")} @ }} }}";
}
