using SquaresCodegen.Studies.Planning;
using SquaresCodegen.Studies.Writing;

namespace SquaresCodegen.Studies;

public sealed partial class StudyDesign
{
    /// <summary>How many participants make a cycle, after which the study is balanced. Recruit a multiple of this.</summary>
    public int Participants => _schedule.Value.Cycle;

    /// <summary>One participant's trials, in order. They are the same at every call, on every runtime and in every release.</summary>
    /// <param name="participant">Any number from the first participant's on.</param>
    /// <exception cref="ArgumentException">The number is before the first participant's.</exception>
    public IReadOnlyList<StudyTrial> For(int participant)
    {
        int index = IndexOf(participant, nameof(participant));
        return _schedule.Value.TrialsOf(index).Select(trial => new StudyTrial(trial, _plan)).ToArray();
    }

    /// <summary>
    /// The numbers that must still be run, or run again, to complete every cycle in which someone has finished. They are in
    /// ascending order. Whoever replaces a participant takes that participant's number.
    /// </summary>
    /// <param name="finished">The numbers of those whose data you keep, in any order. A number that is there twice counts once.</param>
    /// <exception cref="ArgumentException">A number is before the first participant's.</exception>
    public IReadOnlyList<int> Remaining(IEnumerable<int> finished)
    {
        HashSet<int> done = [.. finished ?? throw new ArgumentNullException(nameof(finished))];
        int StartOfCycle(int participant) => participant - (IndexOf(participant, nameof(finished)) % Participants);

        IEnumerable<int> started = done.Select(StartOfCycle).Distinct().OrderBy(start => start);
        return started.SelectMany(start => NumbersFrom(start, Participants, nameof(finished))).Except(done).ToArray();
    }

    /// <summary>A paragraph for a paper's method section. It says what was verified, and what is not balanced.</summary>
    public string Describe() => new MethodParagraph(_schedule.Value).Write();

    /// <summary>The lab's sheet: headings, and then a line for each trial that <see cref="For"/> gives.</summary>
    /// <param name="participants">How many, from the first on.</param>
    /// <exception cref="ArgumentException">There are no participants, or more than 1,000,000 trials.</exception>
    /// <exception cref="InvalidOperationException">Two levels of a factor have the same text.</exception>
    public string ToCsv(int participants)
    {
        long most = StudyLimits.Trials / _plan.Trials;
        if (participants < 1 || participants > most)
        {
            string limit = $"A sheet holds at most {Prose.Grouped(StudyLimits.Trials)} trials";
            throw new ArgumentOutOfRangeException(nameof(participants), $"Give from 1 to {Prose.Grouped(most)} participants. {limit}.");
        }

        return new LabSheet(_schedule.Value).Write(NumbersFrom(_plan.FirstParticipant, participants, nameof(participants)));
    }

    private static IEnumerable<int> NumbersFrom(int first, int count, string parameter) => count - 1 <= int.MaxValue - first
        ? Enumerable.Range(first, count)
        : throw new ArgumentOutOfRangeException(parameter, $"{count} participants from {first} on do not fit an int. Use smaller numbers.");

    private int IndexOf(int participant, string parameter)
    {
        int first = _plan.FirstParticipant;
        return participant >= first
            ? participant - first
            : throw new ArgumentOutOfRangeException(
                parameter, $"Participant {Prose.Number(participant)} is before the first. Give {first} or more, or change firstParticipant.");
    }
}
