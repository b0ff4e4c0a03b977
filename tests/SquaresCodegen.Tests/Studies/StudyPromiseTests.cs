using SquaresCodegen.Studies;

namespace SquaresCodegen.Tests;

/// <summary>Counts every promise in the trials of drawn designs, through public members alone.</summary>
public class StudyPromiseTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, 150)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_promise_holds_in_the_first_cycle_and_in_a_later_one(int seed)
    {
        var study = DrawnStudy.Of(seed);
        int cycle = study.Design.Participants;

        Assert.Equal(study.Cycle(), cycle);
        foreach (int start in new[] { study.First, study.First + ((1 + seed) * cycle) })
        {
            IReadOnlyList<StudyTrial>[] people = [.. Enumerable.Range(start, cycle).Select(study.Design.For)];
            AssertEvenGroups(study, people);
            foreach (IGrouping<string, IReadOnlyList<StudyTrial>> group in people.GroupBy(trials => Key(trials[0], study.Between)))
            {
                Assert.All(study.Parts, (part, index) => AssertPart(study, part, [.. group.Select(trials => InPart(trials, index))]));
            }
        }
    }

    [Fact]
    public void The_draws_reach_every_shape_of_table()
    {
        DrawnPart[] parts = [.. Enumerable.Range(0, Seeds.Count).SelectMany(seed => DrawnStudy.Of(seed).Parts)];
        var shapes = parts.Select(part => (Math.Min(part.Withins.Count, 3), IsPaired: part.Stimuli.Count > 0, HasLoopsRound: part.Round.Length > 0));

        Assert.Equal(1 + (3 * 2 * 2), shapes.Distinct().Count());
    }

    private static string Key(StudyTrial trial, IEnumerable<string> names) => string.Join(",", names.Select(trial.Get<int>));

    private static StudyTrial[] InPart(IEnumerable<StudyTrial> trials, int part) => [.. trials.Where(trial => trial.Part == part)];

    private static void AssertEvenGroups(DrawnStudy study, IReadOnlyList<StudyTrial>[] people)
    {
        string[] groups = [.. people.Select(trials => trials.Select(trial => Key(trial, study.Between)).Distinct().Single())];
        int count = study.SizeOf(study.Between);

        Assert.All(groups.Chunk(count), round => Assert.Equal(count, round.Distinct().Count()));
        AssertEquallyOften(count, groups);
    }

    private static void AssertPart(DrawnStudy study, DrawnPart part, StudyTrial[][] people)
    {
        Assert.All(people, trials => Assert.Equal(part.Trials, trials.Length));
        if (part.Withins.Count == 0)
        {
            return;
        }

        var tables = people
            .SelectMany(trials => trials.Where(trial => trial.Starts(part.Withins[^1][0])).GroupBy(trial => Key(trial, part.Round)))
            .ToLookup(row => row.Key, row => row.ToArray());

        Assert.Equal(study.SizeOf(part.Round), tables.Count);
        Assert.All(tables, table => AssertTable(study, part, [.. table]));
    }

    private static void AssertTable(DrawnStudy study, DrawnPart part, StudyTrial[][] rows)
    {
        int combinations = study.SizeOf(part.Conditions);
        var cells = rows.SelectMany(row => row.Index()).ToArray();
        AssertEquallyOften(combinations * combinations, cells.Select(cell => (cell.Index, Key(cell.Item, part.Conditions))));

        for (int depth = 0; depth < part.Withins.Count; depth++)
        {
            AssertBalancedOrders(study, part.Withins[depth], [.. part.Withins.Take(depth).SelectMany(names => names)], rows);
        }

        foreach ((string name, string[] pairedWith) in part.Stimuli)
        {
            int stimuli = study.Sizes[name];
            AssertEquallyOften(stimuli * combinations, cells.Select(cell => (cell.Item.Get<int>(name), cell.Index)));
            AssertEquallyOften(stimuli * combinations, cells.Select(cell => Key(cell.Item, [name, .. part.Conditions])));
            Assert.All(rows, row => AssertEquallyOften(stimuli, row.Select(trial => trial.Get<int>(name))));
            Assert.All(rows, row => AssertEquallyOften(stimuli, row.Select(trial => Key(trial, [name, .. pairedWith]))));
        }
    }

    private static void AssertBalancedOrders(DrawnStudy study, string[] factor, string[] outside, StudyTrial[][] rows)
    {
        int levels = study.SizeOf(factor);
        var ordersByOutside = rows
            .SelectMany(row => row.GroupBy(trial => Key(trial, outside), trial => Key(trial, factor)))
            .ToLookup(order => order.Key, WithoutRuns);

        Assert.Equal(study.SizeOf(outside), ordersByOutside.Count);
        Assert.All(ordersByOutside, orders =>
        {
            Assert.All(orders, order => Assert.Equal((levels, levels), (order.Length, order.Distinct().Count())));
            AssertEquallyOften(levels * levels, orders.SelectMany(order => order.Index()));
            AssertEquallyOften(levels * (levels - 1), orders.SelectMany(order => order.Zip(order.Skip(1))));
        });
    }

    private static string[] WithoutRuns(IEnumerable<string> levels) =>
        [.. levels.Zip(levels.Prepend(null)).Where(pair => pair.First != pair.Second).Select(pair => pair.First)];

    private static void AssertEquallyOften<T>(int kinds, IEnumerable<T> items)
    {
        int[] counts = [.. items.CountBy(item => item).Select(each => each.Value)];

        Assert.Equal((kinds, counts.Max()), (counts.Length, counts.Min()));
    }
}
