using SquaresCodegen.Studies;

namespace SquaresCodegen.Tests;

internal static class Trials
{
    public static StudyDesign FromZero { get; } = new(firstParticipant: 0);

    public static int[] Levels(int count) => [.. Enumerable.Range(0, count)];

    public static string[] Letters(string letters) => [.. letters.Select(letter => $"{letter}")];

    /// <summary>A participant's levels of these factors, such as "Ax Ay Bx By".</summary>
    public static string Of(this StudyDesign design, int participant, params string[] names) =>
        string.Join(" ", design.For(participant).Select(trial => string.Concat(names.Where(trial.Has).Select(trial.Get<object>))));

    public static int[] Numbers(this StudyDesign design, int participant, string name) =>
        [.. design.For(participant).Where(trial => trial.Has(name)).Select(trial => trial.Get<int>(name))];
}
