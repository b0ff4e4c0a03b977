namespace SquaresCodegen.Tests;

/// <summary>The least that a user's project may have: none of our assemblies at run time, or the oldest language.</summary>
[Collection(nameof(Feed))]
public class TargetTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    [Theory]
    [InlineData("Debug")]
    [InlineData("Release")]
    public void Tables_are_read_without_our_assembly(string configuration)
    {
        string reference = feed.Reference("""PrivateAssets="all" ExcludeAssets="runtime" """);
        string project = feed.Project("Alone", "<LangVersion>9</LangVersion>", reference, """
            using SquaresCodegen;
            System.Console.WriteLine($"{Tables.BytesAt(4, 3)} {Tables.WideAt(4, 3)} {Tables.PackedAt(4, 3)}");
            [GenerateSquare(SquareKind.CyclicKnutVik, 5, Name = "Bytes")]
            [GenerateSquare(SquareKind.CyclicKnutVik, 7, Name = "Wide", Start = 300)]
            [GenerateSquare(SquareKind.CyclicKnutVik, 131, Name = "Packed", Start = 300)]
            static partial class Tables { }
            """);

        // 2·4 + 3 = 11, which is 1 mod 5 and 4 mod 7.
        Assert.Equal("1 304 311", Command.Run(project, "dotnet", "run", "-c", configuration).Succeeded().Trim());
        Assert.Empty(Directory.GetFiles(project, "SquaresCodegen*.dll", SearchOption.AllDirectories));
    }

    [ToolchainFact]
    public void A_study_in_CSharp_7_3_runs_under_Mono_and_Native_AOT()
    {
        const string Study = """
            using System;
            using System.Collections.Generic;
            using SquaresCodegen;
            using SquaresCodegen.Studies;
            enum Hand { Left, Right }
            enum Pose { Sit, Walk, Run }
            enum Map { Town, Park, Mall }
            [GenerateSquare(SquareKind.Balanced, typeof(Hand), typeof(Pose))]
            [GenerateSquare(SquareKind.Blocked, typeof(Hand), typeof(Pose))]
            [GenerateSquare(SquareKind.Paired, typeof(Pose), typeof(Map), Seed = 1)]
            [GenerateSquare(SquareKind.Youden, 18, Count = 7, Seed = 1)]
            static partial class Program
            {
                static void Main()
                {
                    Square.Verify(new[,] { { Hand.Left, Hand.Right }, { Hand.Right, Hand.Left } }, SquareProperties.Balanced);
                    var first = (BalancedHandPoseRow(0)[0].Pose, BlockedHandPoseAt(0, 0), PairedPoseMap[0]);
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    (Hand hand, Pose pose) = BalancedHandPoseRow(1)[3];
                    var inBlock = BlockedHandPoseAt(1, 4);
                    var paired = PairedPoseMapRow(5)[2];
                    long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
                    var arranged = Square.Create(SquareKind.Paired, 3, seed: 1)
                        .Arrange(new[] { Pose.Sit, Pose.Walk, Pose.Run }, new List<Map> { Map.Town, Map.Park, Map.Mall }, 5);
                    Console.Write($"{inBlock.Hand} {inBlock.Pose} {arranged[2] == paired} ");
                    int[] built = Array.ConvertAll(Youden18.ToArray(), cell => (int)cell);
                    Console.Write($"{first.Pose} {hand} {pose} {allocated} ");
                    Console.Write($"{Square.FromRows(built, 7).Equals(Square.Create(SquareKind.Youden, 18, seed: 1, count: 7))} ");
                    StudyTrial trial = new StudyDesign(firstParticipant: 1)
                        .Within("hand", new[] { Hand.Left, Hand.Right }).Within("pose", new List<Pose> { Pose.Sit, Pose.Walk, Pose.Run }).For(2)[4];
                    Console.Write($"{(trial.Get<Hand>("hand"), trial.Get<Pose>("pose")) == inBlock} ");
                    var rows = new Dictionary<string, string> { ["P1"] = "pen-gaze" };
                    rows["P2"] = "gaze-pne";
                    try { Square.Verify(rows, SquareProperties.Balanced); }
                    catch (ArgumentException error) { Console.WriteLine(error.Message.Contains("holds \"pne\" at (\"P2\", 1)")); }
                }
            }
            """;
        const string Printed = "Left Run True Sit Right Sit 0 True True True";
        string mono = feed.Project("Study48", "<TargetFramework>net48</TargetFramework>", feed.Reference(), Study);
        string aot = feed.Project("StudyAot", "<LangVersion>7.3</LangVersion><PublishAot>true</PublishAot>", feed.Reference(), Study);
        Command.Run(mono, "dotnet", "build").Succeeded();
        Command.Run(aot, "dotnet", "publish", "-o", "out").Succeeded();

        Assert.Equal(Printed, Command.Run(mono, "mono", "bin/Debug/net48/Study48.exe").Succeeded().Trim());
        Assert.Equal(Printed, Command.Run(aot, Path.Combine(aot, "out", "StudyAot")).Succeeded().Trim());
    }
}
