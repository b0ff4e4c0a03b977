extern alias generator;

using System.Collections.Immutable;
using generator::SquaresCodegen.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SquaresCodegen.Tests;

public class ClsComplianceTests
{
    private const string Library = """
        [assembly: CLSCompliant(true)]
        public enum Hand { Left, Right }
        public enum Pose { Sit, Walk, Run }
        public class OtherAttribute : Attribute { public OtherAttribute() { } public OtherAttribute(params int[] values) { } }

        [Other(1, 2)]
        public class Foreign { }

        [GenerateSquare(SquareKind.Latin, Pose.Sit, Pose.Run)]
        public partial class Listed { }

        [GenerateSquare(SquareKind.Balanced, typeof(Hand), typeof(Pose))]
        public partial class Tables
        {
            [GenerateSquare(SquareKind.Blocked, typeof(Hand), typeof(Pose))]
            public static partial ReadOnlySpan<(Hand, Pose)> Member();
        }
        """;

    [Fact]
    public async Task Our_attribute_draws_no_warning_but_another_still_does() => Assert.Equal(["CS3016 Other(1, 2)"], await Warnings());

    [Fact]
    public async Task An_attribute_that_is_kept_in_the_assembly_is_warned_of() =>
        Assert.Equal(3, (await Warnings("SQUARESCODEGEN_KEEP_ATTRIBUTES")).Count(warning => warning.StartsWith("CS3016 GenerateSquare", StringComparison.Ordinal)));

    private static async Task<string[]> Warnings(params string[] symbols)
    {
        Compilation compilation = new Consumer(Library) { Documentation = DocumentationMode.None, Symbols = symbols }.Generate().Compilation;
        ImmutableArray<Diagnostic> all = await compilation.WithAnalyzers([new ArrayArgumentSuppressor()]).GetAllDiagnosticsAsync();
        return [.. all.Where(each => each.Severity > DiagnosticSeverity.Hidden && !each.IsSuppressed).Select(each => $"{each.Id} {Outcome.TextAt(each)}")];
    }
}
