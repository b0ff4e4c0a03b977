using SquaresCodegen.Studies.Planning;

namespace SquaresCodegen.Studies;

/// <summary>
/// A whole experiment: its groups, blocks, stimuli and repetitions, counterbalanced and verified as one. Its steps read as nested
/// loops, the outermost first. It is immutable, so each step returns a new design, and several threads may share one.
/// </summary>
public sealed partial class StudyDesign
{
    private readonly Plan _plan;
    private readonly Lazy<Schedule> _schedule;

    /// <summary>Starts a design with no steps.</summary>
    /// <param name="firstParticipant">The number that you give your first participant, such as 0, 1 or 101.</param>
    /// <param name="seed">Decides the orders of <see cref="Shuffled"/>, and nothing else.</param>
    /// <exception cref="ArgumentException">The first participant's number is negative.</exception>
    public StudyDesign(int firstParticipant, int seed = 0)
        : this(new Plan(firstParticipant, seed))
    {
        if (firstParticipant < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(firstParticipant), "A participant's number cannot be negative. Start at 0 or 1.");
        }
    }

    private StudyDesign(Plan plan)
    {
        _plan = plan;
        _schedule = new Lazy<Schedule>(() => new Schedule(plan));
    }

    /// <summary>
    /// Each participant gets one level, for the whole study. Participants join the groups in turn. With several such steps, each
    /// combination of their levels is a group.
    /// </summary>
    /// <exception cref="ArgumentException">The name or the list is faulty, or another kind of step came before.</exception>
    public StudyDesign Between<T>(string name, IReadOnlyList<T> levels) =>
        new(Steps.Between(_plan, FactorMaker.Copy(name, levels, nameof(levels))));

    /// <summary>Each participant gets every level, in a counterbalanced order. The steps after it run inside each level's block.</summary>
    /// <exception cref="ArgumentException">The name or the list is faulty, or there is only one level.</exception>
    public StudyDesign Within<T>(string name, IReadOnlyList<T> levels) =>
        new(Steps.Within(_plan, FactorMaker.Copy(name, levels, nameof(levels))));

    /// <summary>Every combination with the <see cref="Within"/> just before is a level of one factor, so either may change at any step.</summary>
    /// <exception cref="ArgumentException">The name or the list is faulty, or no <see cref="Within"/> is just before.</exception>
    public StudyDesign CrossedWith<T>(string name, IReadOnlyList<T> levels) =>
        new(Steps.CrossedWith(_plan, FactorMaker.Copy(name, levels, nameof(levels))));

    /// <summary>
    /// Each combination of the part's <see cref="Within"/> steps so far gets another stimulus, such as a text. Over a cycle, every
    /// stimulus is equally often with each combination, and in each position.
    /// </summary>
    /// <exception cref="ArgumentException">The name or the list is faulty, or there is not one stimulus for each combination.</exception>
    public StudyDesign PairedWith<T>(string name, IReadOnlyList<T> stimuli) =>
        new(Steps.PairedWith(_plan, FactorMaker.Copy(name, stimuli, nameof(stimuli))));

    /// <summary>Each participant gets every level, in the order given.</summary>
    /// <exception cref="ArgumentException">The name or the list is faulty.</exception>
    public StudyDesign Fixed<T>(string name, IReadOnlyList<T> levels) =>
        new(Steps.Fixed(_plan, FactorMaker.Copy(name, levels, nameof(levels))));

    /// <summary>Runs the steps after it so many times. Its levels are the <c>int</c> numbers from 1.</summary>
    /// <exception cref="ArgumentException">The name is faulty, or <paramref name="times"/> is below 1.</exception>
    public StudyDesign Repeat(string name, int times) =>
        new(Steps.Repeat(_plan, FactorMaker.Numbers(name, times)));

    /// <summary>
    /// Each participant gets all the levels, or <paramref name="take"/> of them, in a new random order each time. That order depends
    /// only on the seed, the participant and the block. It is not counterbalanced.
    /// </summary>
    /// <exception cref="ArgumentException">The name or the list is faulty, or there are not so many to take.</exception>
    public StudyDesign Shuffled<T>(string name, IReadOnlyList<T> levels, int? take = null) =>
        new(Steps.Shuffled(_plan, FactorMaker.Copy(name, levels, nameof(levels)), take));

    /// <summary>Starts a new part, which runs after the one before. It may use the same names again, and changes no earlier part.</summary>
    /// <exception cref="ArgumentException">The part before it has no step.</exception>
    public StudyDesign Then() => new(Steps.Then(_plan));
}
