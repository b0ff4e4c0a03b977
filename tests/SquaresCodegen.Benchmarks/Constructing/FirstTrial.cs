using System.Globalization;
using SquaresCodegen.Studies;
using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>From a design's first step to a level of its first trial, with the check of a whole cycle.</summary>
internal static class FirstTrial
{
    public const string ChildCommand = "first-trial";

    public static void Compare()
    {
        static double InANewProcess() =>
            double.Parse(Command.Run(".", Environment.ProcessPath, ChildCommand).Succeeded(), CultureInfo.InvariantCulture);

        double[] medians = Race.Medians(1, 31, InANewProcess, Race.Milliseconds(RunUsual));
        Console.WriteLine($"2 groups, 3x4 blocks, 100 shuffled trials: {medians[0]:F1} ms in a new process, {medians[1]:F1} ms after that");
        Console.WriteLine($"At the limit, one factor: {Race.Medians(0, 3, Race.Milliseconds(RunWidest))[0]:F0} ms");
        Console.WriteLine($"At the limit, most tables: {Race.Medians(0, 3, Race.Milliseconds(RunMostTables))[0]:F0} ms");
    }

    public static void MeasureHere() => Console.Write(Race.Milliseconds(RunUsual)().ToString(CultureInfo.InvariantCulture));

    private static void RunUsual() => Run(
        1200,
        new StudyDesign(firstParticipant: 1, seed: 7)
            .Between("haptics", [true, false])
            .Within("technique", ["mouse", "pen", "gaze"])
            .Within("gain", [0.5, 1.0, 1.5, 2.0])
            .Shuffled("target", Numbers(100)));

    private static void RunWidest() => Run(3162, new StudyDesign(firstParticipant: 1).Within("target", Numbers(3162)));

    private static void RunMostTables() =>
        Run(1_000_000, new StudyDesign(firstParticipant: 1).Between("group", Numbers(5)).Repeat("round", 500_000).Within("target", Numbers(2)));

    private static void Run(int trialCount, StudyDesign design)
    {
        IReadOnlyList<StudyTrial> trials = design.For(1);
        Race.Expect(trials.Count == trialCount && trials[0].Get<int>("target") >= 0, "The trials are wrong.");
    }

    private static int[] Numbers(int count) => [.. Enumerable.Range(0, count)];
}
