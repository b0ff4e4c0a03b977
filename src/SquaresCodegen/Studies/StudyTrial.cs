namespace SquaresCodegen.Studies;

/// <summary>One trial of a <see cref="StudyDesign"/>: a level of each factor of its part, and of each <c>Between</c> factor.</summary>
public sealed class StudyTrial
{
    private readonly Block _block;
    private readonly Plan _plan;

    internal StudyTrial(Block block, Plan plan) => (_block, _plan) = (block, plan);

    /// <summary>The part that it belongs to, from 0. Each <c>Then</c> starts another.</summary>
    public int Part => _block.Part;

    private IEnumerable<Factor> Factors => _block.Path().SelectMany(block => block.Loop.FactorsAndStimuli);

    /// <summary>This trial's level of a factor.</summary>
    /// <exception cref="ArgumentException">It has no factor of that name and type. The message lists those that it has.</exception>
    public T Get<T>(string name)
    {
        object level = LevelOf(name) ?? throw NotAmongTheFactors(WhyMissing(name), nameof(name));
        return level is T asked ? asked : throw NotAmongTheFactors($"The level of '{name}' is not a {typeof(T)}.", nameof(name));
    }

    /// <summary>Whether this trial has a factor of that name. Another part's factor it does not have.</summary>
    public bool Has(string name) => _block.Find(name) is not null;

    /// <summary>
    /// Whether this is the first trial of a block of that factor, as the moment to change a headset or to rest. The block of a
    /// <c>Between</c> factor is the whole study. It is false for a factor that only another part has.
    /// </summary>
    /// <exception cref="ArgumentException">No part has a factor of that name.</exception>
    public bool Starts(string name)
    {
        if (_block.Find(name) is (Block block, _))
        {
            return _block.IsFirstIn(block);
        }

        return _plan.Names.Contains(name) ? false : throw NotAmongTheFactors(WhyMissing(name), nameof(name));
    }

    /// <summary>Each name and level, for a log.</summary>
    public override string ToString() => string.Join(", ", Factors.Select(factor => $"{factor.Name}: {LevelText.Of(LevelOf(factor.Name)!)}"));

    private object? LevelOf(string name) => _block.Find(name) is (Block block, Factor factor)
        ? factor.Levels[block.LevelOf(factor)]
        : null;

    private string WhyMissing(string name) =>
        _plan.Names.Contains(name) ? $"Only another part has a factor '{name}', so ask Part or Has first." : $"The design has no factor '{name}'.";

    private ArgumentException NotAmongTheFactors(string fault, string parameter)
    {
        string factors = Prose.List(Factors.Select(factor => $"'{factor.Name}' ({factor.Type})"));
        return new ArgumentException($"{fault} The trial, in part {Part}, has {factors}.", parameter);
    }
}
