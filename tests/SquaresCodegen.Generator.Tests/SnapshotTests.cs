using System.Runtime.CompilerServices;

namespace SquaresCodegen.Tests;

/// <summary>How generated code reads. Whether it is right is tested by running it.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        VerifierSettings.ScrubLinesContaining("Compiler.GeneratedCode(");
        UseProjectRelativeDirectory("Snapshots");
    }

    [Fact]
    public Task Boxes() => Verify(
        new Consumer("namespace Game; [GenerateSquare(SquareKind.Panmagic, 3, Name = \"Board\")] static partial class Tables { }").Generate().Driver);

    [Fact]
    public Task Conditions() => Verify(
        new Consumer("enum Hand : byte { Left, Right } [GenerateSquare(SquareKind.Balanced, typeof(Hand))] static partial class Study { }").Generate().Driver);

    [Fact]
    public Task Pack() => Verify(new Consumer(
        "using SquaresCodegen.Puzzles; [GeneratePuzzles(4, PuzzleDifficulty.Easy, Count = 2, Name = \"Levels\")] static partial class Game { }").Generate().Driver);

    [Fact]
    public Task Rectangles() => Verify(Consumer.WithTables("SquareKind.RectangularSudoku, 6, Start = 1").Generate().Driver);

    [Fact]
    public Task Wide() => Verify(Consumer.WithTables("SquareKind.CyclicKnutVik, 5, Start = 998").Generate().Driver);
}
