using SquaresCodegen.Studies;

namespace SquaresCodegen.Tests;

/// <summary>A design drawn from a seed, and what the tests must know of it. Every level is an int.</summary>
internal sealed class DrawnStudy
{
    private const int MostTrialsInACycle = 6000;

    private readonly Random _random;
    private int _names;

    private DrawnStudy(Random random)
    {
        _random = random;
        First = random.Next(3);
        Design = new StudyDesign(First, random.Next());
        for (int left = random.Next(3); left > 0; left--)
        {
            Between.Add(AddFactor(Design.Between, random.Next(1, 4)));
        }

        for (int left = random.Next(1, 4); left > 0; left--)
        {
            AddPart();
        }
    }

    public StudyDesign Design { get; private set; }

    public int First { get; }

    public List<string> Between { get; } = [];

    public List<DrawnPart> Parts { get; } = [];

    public Dictionary<string, int> Sizes { get; } = [];

    public static DrawnStudy Of(int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            if (TryDraw(random) is { } study && study.MostWork() <= MostTrialsInACycle)
            {
                return study;
            }
        }
    }

    public int SizeOf(IEnumerable<string> names) => names.Aggregate(1, (product, name) => product * Sizes[name]);

    /// <summary>The rows of a part's table, as the manual states them.</summary>
    public int RowsOf(DrawnPart part)
    {
        int[] sizes = [.. part.Withins.Select(SizeOf)];
        int evens = sizes.Count(size => size % 2 == 0);
        int doublings = sizes.Length switch
        {
            _ when part.Stimuli.Count > 0 => Math.Max(evens, 1),
            2 => evens == 0 ? 1 : 0,
            _ => evens < sizes.Length ? 1 : 0,
        };
        return SizeOf(part.Conditions) << doublings;
    }

    public int Cycle() => SizeOf(Between) * Parts.Select(RowsOf).Aggregate(LeastCommonMultiple);

    private static int LeastCommonMultiple(int left, int right) => left / (int)System.Numerics.BigInteger.GreatestCommonDivisor(left, right) * right;

    private static DrawnStudy TryDraw(Random random)
    {
        try
        {
            return new DrawnStudy(random);
        }
        catch (ArgumentException tooLarge) when (tooLarge.Message.Contains("which is the limit", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private long MostWork() => (long)Cycle() * Parts.Sum(part => part.Trials);

    private void AddPart()
    {
        var part = new DrawnPart();
        Design = Parts.Count > 0 ? Design.Then() : Design;
        Parts.Add(part);
        for (int left = _random.Next(1, 6); left > 0; left--)
        {
            Action<DrawnPart> add = _random.Next(5) < 3 ? AddWithin : AddOtherLoop;
            add(part);
            if (part.Withins.Count > 0 && _random.Next(4) == 0)
            {
                part.Stimuli.Add((AddFactor(Design.PairedWith, SizeOf(part.Conditions)), [.. part.Conditions]));
            }
        }

        if (_random.Next(4) == 0)
        {
            AddFactor((name, levels) => Design.Shuffled(name, levels, take: 2), 5);
            part.Trials *= 2;
        }
    }

    private void AddWithin(DrawnPart part)
    {
        List<string> crossed = [AddFactor(Design.Within, _random.Next(2, 6))];
        while (_random.Next(6) == 0)
        {
            crossed.Add(AddFactor(Design.CrossedWith, _random.Next(2, 4)));
        }

        part.Withins.Add([.. crossed]);
        part.Round = [.. part.Others];
        part.Trials *= SizeOf(crossed);
    }

    private void AddOtherLoop(DrawnPart part)
    {
        int size = _random.Next(1, 4);
        Func<string, int[], StudyDesign>[] steps =
        [
            Design.Fixed,
            (name, levels) => Design.Repeat(name, levels.Length),
            (name, levels) => Design.Shuffled(name, levels),
        ];
        part.Others.Add(AddFactor(steps[_random.Next(steps.Length)], size));
        part.Trials *= size;
    }

    private string AddFactor(Func<string, int[], StudyDesign> step, int size)
    {
        string name = $"f{_names++}";
        Design = step(name, [.. Enumerable.Range(1, size)]);
        Sizes[name] = size;
        return name;
    }
}

internal sealed class DrawnPart
{
    /// <summary>The names of each <c>Within</c>, with those crossed with it.</summary>
    public List<string[]> Withins { get; } = [];

    public List<(string Name, string[] PairedWith)> Stimuli { get; } = [];

    public List<string> Others { get; } = [];

    /// <summary>Those of the other loops that have a <c>Within</c> inside them.</summary>
    public string[] Round { get; set; } = [];

    public long Trials { get; set; } = 1;

    public IEnumerable<string> Conditions => Withins.SelectMany(names => names);
}
