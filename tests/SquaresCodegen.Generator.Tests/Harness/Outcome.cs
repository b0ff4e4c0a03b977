using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace SquaresCodegen.Tests;

/// <summary>What one run of the generator gave. Every run is checked for an exception.</summary>
internal sealed class Outcome
{
    public Outcome(GeneratorDriver driver, Compilation input)
    {
        Driver = driver.RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> reported);
        Compilation = output;
        Reported = [.. reported.Where(each => !each.IsSuppressed)];
        Assert.Null(Result.Exception);
    }

    public GeneratorDriver Driver { get; }

    public Compilation Compilation { get; }

    public Diagnostic[] Reported { get; }

    public GeneratorRunResult Result => Driver.GetRunResult().Results.Single();

    public string[] Files => [.. Result.GeneratedSources.Select(file => $"{file.HintName}\n{file.SourceText}").Order(StringComparer.Ordinal)];

    public static string TextAt(Diagnostic diagnostic) => diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan);

    /// <summary>Asserts that this is the generator's only diagnostic, and that its code draws none from the compiler.</summary>
    public Diagnostic AssertOnly(string id, string at, string words = "")
    {
        Diagnostic diagnostic = Assert.Single(Reported);
        Assert.Equal((id, at), (diagnostic.Id, TextAt(diagnostic)));
        Assert.Contains(words, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain(Compilation.GetDiagnostics(), each => each.Severity > DiagnosticSeverity.Hidden && each.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);
        return diagnostic;
    }

    /// <summary>Asserts that the compiler has neither error nor warning.</summary>
    public byte[] Emit()
    {
        using var image = new MemoryStream();
        EmitResult result = Compilation.Emit(image, xmlDocumentationStream: Stream.Null);
        Assert.DoesNotContain(result.Diagnostics, each => each.Severity > DiagnosticSeverity.Hidden);
        return image.ToArray();
    }

    public Loaded Load(params string[] expectedIds)
    {
        Assert.True(expectedIds.SequenceEqual(Reported.Select(each => each.Id)), string.Join('\n', Reported.AsEnumerable()));
        return new Loaded(Emit());
    }
}
