using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using SquaresCodegen.Benchmarks;

ManualConfig config = ManualConfig.CreateEmpty()
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(6).WithIterationCount(25))
    .AddLogger(ConsoleLogger.Default)
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .AddColumn(StatisticColumn.Median)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .WithOptions(ConfigOptions.DisableLogFile);

switch (args)
{
    case ["reading"]:
        Reading.Compare();
        FirstAccess.Compare();
        break;
    case ["reading-detail"]:
        BenchmarkRunner.Run<Reading>(config);
        break;
    case [FirstAccess.ChildCommand, var table]:
        FirstAccess.MeasureHere(table);
        break;
    case ["small-build"]:
        Builds.CompareSmall();
        break;
    case ["large-build"]:
        Builds.CompareLarge();
        break;
    case ["puzzle-builds"]:
        PuzzleBuilds.Compare();
        break;
    case ["puzzles"]:
        PuzzleSolving.Compare();
        break;
    case ["pack-builds"]:
        PackBuilds.Compare();
        break;
    case ["making", .. var puzzleFiles]:
        PuzzleRivals.Compare(puzzleFiles);
        break;
    case ["making-times"]:
        PuzzleRivals.TimeEachOrder();
        break;
    case ["rerun"]:
        Rerun.Compare();
        break;
    case ["growth"]:
        Growth.Compare();
        break;
    case ["against-r"]:
        AgainstR.Compare();
        break;
    case ["properties"]:
        AllProperties.Compare();
        break;
    case ["satisfies"]:
        SmallSquares.Compare();
        break;
    case ["largest"]:
        LargestSquare.Compare();
        break;
    case ["files"]:
        LargeFiles.Compare();
        break;
    case ["start-up"]:
        OrderSheets.Compare();
        break;
    case ["mono"]:
        OnMono.Compare();
        break;
    case ["youden"]:
        SlowestRequest.OfYouden();
        break;
    case ["two-factors"]:
        SlowestRequest.OfTwoFactors();
        break;
    case ["study"]:
        FirstTrial.Compare();
        break;
    case [FirstTrial.ChildCommand]:
        FirstTrial.MeasureHere();
        break;
    case ["rlatin"]:
        Rlatin.Compare();
        break;
    default:
        Console.Error.WriteLine("Name one benchmark. docs/performance.md lists them.");
        return 2;
}

return 0;
