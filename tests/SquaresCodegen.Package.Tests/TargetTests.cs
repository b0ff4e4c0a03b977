namespace SquaresCodegen.Tests;

/// <summary>One program, with every form of storage, built from the package and run on each target.</summary>
[Collection(nameof(Feed))]
public class TargetTests(Feed feed)
{
    // 2·4 + 3 = 11, which is 1 mod 5 and 4 mod 7. Each table is read three ways.
    private const string Expected = "3 912 210012 933 3 933 allocated 0 misaligned 0";

    private const string Program = """
        using System;
        using SquaresCodegen;

        // Byte tables of odd lengths, which push their neighbours in the data section out of line.
        [GenerateSquare(SquareKind.Latin, 3)]
        [GenerateSquare(SquareKind.Latin, 9)]
        [GenerateSquare(SquareKind.CyclicKnutVik, 5, Name = "A")]
        [GenerateSquare(SquareKind.CyclicKnutVik, 7, Name = "B", Start = 300)]
        [GenerateSquare(SquareKind.CyclicKnutVik, 7, Name = "C", Start = 70000)]
        [GenerateSquare(SquareKind.CyclicKnutVik, 131, Name = "D", Start = 300)]
        static partial class Program
        {
            static long a, b, c, d, e, f, odd;

            [GenerateSquare(SquareKind.CyclicKnutVik, 5)]
            private static partial ReadOnlySpan<long> E();

            [GenerateSquare(SquareKind.CyclicKnutVik, 131, Start = 300)]
            private static partial ReadOnlySpan<long> F();

            static unsafe long Misalignment<T>(ReadOnlySpan<T> table) where T : unmanaged
            {
                fixed (T* first = table) return (long)first % sizeof(T);
            }

            static void Read()
            {
                a = A[4 * AOrder + 3] + AAt(4, 3) + ARow(4)[3];
                b = B[4 * BOrder + 3] + BAt(4, 3) + BRow(4)[3];
                c = C[4 * COrder + 3] + CAt(4, 3) + CRow(4)[3];
                d = D[4 * DOrder + 3] + DAt(4, 3) + DRow(4)[3];
                odd = Latin3[1] + Latin9[1];
                e = E()[4 * EOrder + 3] + EAt(4, 3) + ERow(4)[3];
                f = F()[4 * FOrder + 3] + FAt(4, 3) + FRow(4)[3];
            }

            static void Main()
            {
                Read();
                long before = GC.GetAllocatedBytesForCurrentThread();
                for (int i = 0; i < 1000; i++) Read();
                long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
                long misaligned = Misalignment(B) + Misalignment(C) + Misalignment(D) + Misalignment(E()) + Misalignment(F());
                Console.WriteLine($"{a} {b} {c} {d} {e} {f} allocated {allocated} misaligned {misaligned}");
            }
        }
        """;

    private const string Language = "<AllowUnsafeBlocks>true</AllowUnsafeBlocks><LangVersion>9</LangVersion>";

    private static readonly string[] Configurations = ["Debug", "Release"];

    [Fact]
    public void Net10_runs_without_our_assembly()
    {
        string project = feed.Project("Net10", Language, feed.Reference("""PrivateAssets="all" ExcludeAssets="runtime" """), Program);

        Assert.All(Configurations, configuration => Assert.Equal(Expected, Command.Run(project, "dotnet", "run", "-c", configuration).Succeeded().Trim()));
        Assert.Empty(Directory.GetFiles(project, "SquaresCodegen*.dll", SearchOption.AllDirectories));
    }

    [ToolchainFact]
    public void Net48_runs_under_Mono()
    {
        string project = feed.Project("Net48", Language + "<TargetFramework>net48</TargetFramework>", feed.Reference(), Program);

        Assert.All(Configurations, configuration =>
        {
            Command.Run(project, "dotnet", "build", "-c", configuration).Succeeded();
            Assert.Equal(Expected, Command.Run(project, "mono", $"bin/{configuration}/net48/Net48.exe").Succeeded().Trim());
        });
    }

    [ToolchainFact]
    public void A_seed_gives_the_same_cells_under_Mono_as_in_the_compiler()
    {
        string project = feed.Project("Seeded", "<TargetFramework>net48</TargetFramework>", feed.Reference(), """
            using SquaresCodegen;
            [GenerateSquare(SquareKind.NaturalPanmagic, 15, Seed = -9)]
            [GenerateSquare(SquareKind.RandomLatin, 12, Seed = -9)]
            [GenerateSquare(SquareKind.Orthogonal, 10)]
            static partial class Program
            {
                static void Main() => System.Console.WriteLine(
                    Square.FromCells(NaturalPanmagic15).Equals(Square.Create(SquareKind.NaturalPanmagic, 15, seed: -9))
                    && Square.FromCells(RandomLatin12).Equals(Square.Create(SquareKind.RandomLatin, 12, seed: -9))
                    && Square.FromCells(Orthogonal10.Slice(100)).Equals(Square.Create(SquareKind.Orthogonal, 10).Unstack()[1]));
            }
            """);
        Command.Run(project, "dotnet", "build").Succeeded();

        Assert.Equal("True", Command.Run(project, "mono", "bin/Debug/net48/Seeded.exe").Succeeded().Trim());
    }

    [ToolchainFact]
    public void Satisfies_allocates_nothing_under_Mono()
    {
        string project = feed.Project("Boards", "<TargetFramework>net48</TargetFramework>", feed.Reference(), """
            using SquaresCodegen;
            [GenerateSquare(SquareKind.RectangularSudoku, 9, Seed = 1, Start = 1)]
            [GenerateSquare(SquareKind.Latin, 64, Start = 300)]
            [GenerateSquare(SquareKind.KnutVik, 11)]
            static partial class Program
            {
                static bool CheckSmall() => Square.Satisfies(RectangularSudoku9, SquareProperties.Sudoku)
                    && Square.Satisfies(Latin64, SquareProperties.Latin)
                    && !Square.Satisfies(Latin64, SquareProperties.Magic | SquareProperties.Sudoku);

                static void Main()
                {
                    bool large = Square.Satisfies(KnutVik121, SquareProperties.KnutVik | SquareProperties.Panmagic);
                    CheckSmall();
                    long before = System.GC.GetAllocatedBytesForCurrentThread();
                    bool small = CheckSmall();
                    long allocated = System.GC.GetAllocatedBytesForCurrentThread() - before;
                    System.Console.WriteLine($"{large} {small} {allocated}");
                }
            }
            """);
        Command.Run(project, "dotnet", "build").Succeeded();

        Assert.Equal("True True 0", Command.Run(project, "mono", "bin/Debug/net48/Boards.exe").Succeeded().Trim());
    }

    [ToolchainFact]
    public void A_study_in_CSharp_7_3_runs_under_Mono_and_Native_AOT()
    {
        const string Study = """
            using System;
            using System.Collections.Generic;
            using SquaresCodegen;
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
                    var rows = new Dictionary<string, string> { ["P1"] = "pen-gaze" };
                    rows["P2"] = "gaze-pne";
                    try { Square.Verify(rows, SquareProperties.Balanced); }
                    catch (ArgumentException error) { Console.WriteLine(error.Message.Contains("holds \"pne\" at (\"P2\", 1)")); }
                }
            }
            """;
        const string Printed = "Left Run True Sit Right Sit 0 True True";
        string project = feed.Project("Study48", "<TargetFramework>net48</TargetFramework>", feed.Reference(), Study);
        Command.Run(project, "dotnet", "build").Succeeded();

        Assert.Equal(Printed, Command.Run(project, "mono", "bin/Debug/net48/Study48.exe").Succeeded().Trim());
        Assert.Equal(Printed, RunPublished("StudyAot", "<LangVersion>7.3</LangVersion><PublishAot>true</PublishAot>", "Release", Study));
    }

    /// <summary>Square.Verify knows tuples and unordered dictionaries by their types, which each runtime names and trims in its own way.</summary>
    [ToolchainFact]
    public void Tuples_and_keys_are_read_alike_under_Mono_and_Native_AOT()
    {
        const string Tables = """
            using System;
            using System.Collections;
            using System.Collections.Concurrent;
            using System.Collections.Generic;
            using System.Dynamic;
            using System.Linq;
            using SquaresCodegen;
            static class Program
            {
                static void Print(IEnumerable table, SquareProperties required)
                {
                    try { Square.Verify(table, required); Console.WriteLine("holds"); }
                    catch (ArgumentException error) { Console.WriteLine(error.Message.Split('.')[0]); }
                }

                static void Main()
                {
                    Square magic = Square.Create(SquareKind.Magic, 12, seed: 1);
                    var rows = Enumerable.Range(0, 12).Reverse().ToDictionary(row => "r" + row, row => magic.Row(row).ToArray());
                    IDictionary<string, object> one = new ExpandoObject(), same = new ExpandoObject();
                    one["first"] = "pen"; one["second"] = same["second"] = "gaze"; same["first"] = "pen";
                    Print(new ConcurrentDictionary<string, int[]>(rows), SquareProperties.Magic);
                    Print(new Hashtable(rows), SquareProperties.Magic);
                    Print(new[] { (DayOfWeek.Monday, "a"), (DayOfWeek.Monday, "b"), (DayOfWeek.Monday, "b"), (DayOfWeek.Friday, "a") }, SquareProperties.Latin);
                    Print(new[] { one, same }, SquareProperties.Balanced);
                }
            }
            """;
        const string Printed = """
            holds
            holds
            The table is not Latin: row 1 holds (Friday, "a") at (1, 1), a value that row 0 lacks
            The table is a flat list of objects that do not recur, as cells would
            """;
        string project = feed.Project("Keys48", "<TargetFramework>net48</TargetFramework>", feed.Reference(), Tables);
        Command.Run(project, "dotnet", "build").Succeeded();

        Assert.Equal(Printed, Command.Run(project, "mono", "bin/Debug/net48/Keys48.exe").Succeeded().Trim());
        Assert.Equal(Printed, RunPublished("KeysAot", "<PublishAot>true</PublishAot>", "Release", Tables));
    }

    [ToolchainFact]
    public void Net8_runs_self_contained() =>
        Assert.All(Configurations, configuration => AssertPublishedRuns("Net8" + configuration, "<TargetFramework>net8.0</TargetFramework>", configuration));

    [ToolchainFact]
    public void A_trimmed_program_runs()
    {
        const string Trimmed = "<PublishTrimmed>true</PublishTrimmed>";
        Assert.All(Configurations, configuration => AssertPublishedRuns("Trimmed" + configuration, Trimmed, configuration));
        AssertPublishedRuns("Trimmed8", Trimmed + "<TargetFramework>net8.0</TargetFramework>", "Release");
    }

    [ToolchainFact]
    public void Native_AOT_runs() => AssertPublishedRuns("Aot", "<PublishAot>true</PublishAot>", "Release");

    private void AssertPublishedRuns(string name, string properties, string configuration) =>
        Assert.Equal(Expected, RunPublished(name, Language + properties, configuration, Program));

    private string RunPublished(string name, string properties, string configuration, string source)
    {
        string project = feed.Project(name, properties, feed.Reference(), source);
        Command.Run(project, "dotnet", "publish", "-c", configuration, "--use-current-runtime", "--self-contained", "-o", "out").Succeeded();
        return Command.Run(project, Path.Combine(project, "out", name)).Succeeded().Trim();
    }
}
