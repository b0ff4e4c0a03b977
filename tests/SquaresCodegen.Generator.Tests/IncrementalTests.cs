extern alias generator;

using generator::SquaresCodegen.Building;
using generator::SquaresCodegen.Generator;
using generator::SquaresCodegen.Generator.Model;
using generator::SquaresCodegen.Generator.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace SquaresCodegen.Tests;

/// <summary>What runs again after real edits, read from Roslyn's tracked steps.</summary>
public class IncrementalTests
{
    private readonly Consumer _consumer = new(
        """
        /* first */
        [GenerateSquare(SquareKind.Panmagic, 4, Name = "Warned")]
        [GenerateSquare(SquareKind.KnutVik, 5, Name = "Edited")]
        [GenerateSquare(SquareKind.CyclicKnutVik, Sizes.N, Name = "FromConstant")]
        [GenerateSquare(SquareKind.Balanced, typeof(Hand))]
        partial class Tables { /* body */ }
        """,
        "partial class More { [GenerateSquare(SquareKind.Panmagic, 3)] private static partial ReadOnlySpan<byte> Member(); }",
        "class Sizes { public const int N = 7; int M() => 1; } enum Hand { Left, Right } /* other */");

    private CSharpCompilation _compilation;
    private Outcome _outcome;

    public IncrementalTests()
    {
        _compilation = _consumer.CreateCompilation();
        _outcome = new Outcome(_consumer.CreateDriver(track: true), _compilation);
    }

    // Any reason but Cached and Removed means that the step's code ran.
    private int TablesBuilt => _outcome.Result.TrackedSteps["BuildTable"].SelectMany(step => step.Outputs)
        .Count(output => output is { Value: not null, Reason: not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Removed) });

    [Fact]
    public void An_edit_in_another_file_runs_no_output_step()
    {
        Assert.Equal(5, TablesBuilt);

        Edit(2, "=> 1", "=> 2");

        Assert.Equal(0, TablesBuilt);
        Assert.Equal([IncrementalStepRunReason.Cached], _outcome.Result.TrackedOutputSteps.SelectMany(each => each.Value).SelectMany(step => step.Outputs).Select(output => output.Reason).Distinct());
    }

    [Theory]
    [InlineData(0, "/* body */", "void Added() { }", 0)]
    [InlineData(0, "using System;", "// moved down\n\nusing System;", 0)]
    [InlineData(0, "KnutVik, 5", "KnutVik, k: 2 + 3", 0)]
    [InlineData(0, "KnutVik, 5", "KnutVik, 6", 0)]
    [InlineData(0, "KnutVik, 5", "KnutVik, 7", 1)]
    [InlineData(0, "\"Edited\"", "\"Renamed\"", 1)]
#if !OLDEST_ROSLYN // Its step tracking throws when a list grows.
    [InlineData(0, "partial class", "[GenerateSquare(SquareKind.Panmagic, 5)] partial class", 1)]
#endif
    [InlineData(1, "<byte>", "<int>", 1)]
    [InlineData(2, "N = 7", "N = 11", 1)]
    [InlineData(2, "Right", "Right, Both", 1)]
    [InlineData(2, "Right", "Right = 7", 1)]
    [InlineData(2, "Right", "Right, /* an alias */ Other = Right", 0)]
    public void An_edit_rebuilds_only_the_table_that_it_changes(int file, string before, string after, int rebuilt)
    {
        Edit(file, before, after);

        Assert.Equal(rebuilt, TablesBuilt);
        AssertSameAsFreshRun();
    }

    /// <summary>On Roslyn 4.3 this fails if the pipeline filters its plans with Where.</summary>
    [Fact]
    public void Errors_come_and_go_without_leaving_anything_stale()
    {
        (int File, string Before, string After)[] toggles =
        [
            (0, "KnutVik, 5", "KnutVik, 6"),
            (0, "\"Edited\"", "\"WarnedRow\""),
            (0, "Sizes.N,", "Sizes.N, Require = SquareProperties.Natural,"),
            (0, "using System;", "#pragma warning disable SQGEN006\nusing System;"),
            (0, "partial class", "sealed class"),
            (1, "Panmagic, 3", "Panmagic, 5"),
            (2, "N = 7", "Gone = 7"),
            (2, "Left, Right", "Left, Same = 0"),
#if !OLDEST_ROSLYN // Its caches go wrong when the number of attributes changes: see docs/installing.md.
            (0, "/* first */", "[GenerateSquare(SquareKind.Panmagic, 2)]"),
            (1, "[GenerateSquare", "[Other"),
            (2, "/* other */", "[GenerateSquare(SquareKind.CyclicKnutVik, 5)] partial class Late { }"),
#endif
        ];
        var random = new Random(5);
        _outcome = new Outcome(_consumer.CreateDriver(), _compilation);
        for (int edits = 0; edits < 300; edits++)
        {
            ref (int File, string Before, string After) toggle = ref toggles[random.Next(toggles.Length)];
            Edit(toggle.File, toggle.Before, toggle.After);
            toggle = (toggle.File, toggle.After, toggle.Before);
            AssertSameAsFreshRun();
        }
    }

    [Fact]
    public void Verifying_and_writing_each_stop_when_cancelled()
    {
        // Through the driver, Roslyn's own checks would throw first and hide a step that ignores the token.
        var plan = (TablePlan)((BuiltTable)_outcome.Result.TrackedSteps["BuildTable"][0].Outputs[0].Value).Plan;
        var profile = (Profile)_outcome.Result.TrackedSteps["ReadProfile"][0].Outputs[0].Value;
        var cancelled = new CancellationToken(canceled: true);
        var grid = TableBuilder.Build(plan.Request);
        var writer = new TableWriter(plan, plan.Request, grid, ElementType.Narrowest(255), profile, cancelled);

        Assert.Throws<OperationCanceledException>(() => TableCompiler.Compile(plan, profile, cancelled));
        Assert.Throws<OperationCanceledException>(() => TableBuilder.FindBrokenPromise(plan.Request, grid, cancelled));
        Assert.Throws<OperationCanceledException>(writer.Write);
    }

    private void Edit(int file, string before, string after)
    {
        SyntaxTree tree = _compilation.SyntaxTrees[file];
        SourceText text = tree.GetText();
        var span = new TextSpan(text.ToString().IndexOf(before, StringComparison.Ordinal), before.Length);
        _compilation = _compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(text.Replace(span, after)));
        _outcome = new Outcome(_outcome.Driver, _compilation);
    }

    private void AssertSameAsFreshRun() =>
        Assert.Equal(DeterminismTests.Describe(new Outcome(_consumer.CreateDriver(), _compilation)), DeterminismTests.Describe(_outcome));
}
