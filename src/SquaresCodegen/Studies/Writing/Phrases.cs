namespace SquaresCodegen.Studies.Writing;

/// <summary>How the method paragraph names factors and their levels.</summary>
internal static class Phrases
{
    private const int MostLevelsListed = 8;
    private const int LongestLevelListed = 30;

    /// <summary>Such as "level of posture", or "combination of posture and technique".</summary>
    public static string LevelOf(IEnumerable<Loop> loops) => LevelOrCombination([.. Names(loops)], plural: "");

    /// <summary>Such as "level of posture (Sit, Walk)".</summary>
    public static string ListedLevelOf(Loop loop) => LevelOrCombination(Array.ConvertAll(loop.Factors, WithLevels), plural: "");

    /// <summary>Such as "the 2 levels of posture (Sit, Walk)".</summary>
    public static string AllLevelsOf(Loop loop) =>
        $"the {loop.LevelCount} {LevelOrCombination(Array.ConvertAll(loop.Factors, WithLevels), plural: "s")}";

    public static IEnumerable<string> Names(IEnumerable<Loop> loops) =>
        from loop in loops
        from factor in loop.Factors
        select factor.Name;

    /// <summary>The name, and the levels too if they would read well in a paper.</summary>
    public static string WithLevels(Factor factor) => Listed(factor) is { } levels ? $"{factor.Name} ({levels})" : factor.Name;

    /// <summary>Such as ", with technique set to Mouse", for those of the loops that have only one level.</summary>
    public static string Constants(IEnumerable<Loop> loops)
    {
        Factor[] constants = [.. loops.Where(IsConstant).SelectMany(loop => loop.Factors)];
        string Setting(Factor factor) => Listed(factor) is { } level ? $"{factor.Name} set to {level}" : $"a single level of {factor.Name}";
        return constants.Length == 0 ? "" : $", with {Prose.List(constants.Select(Setting))}";
    }

    public static bool Varies(Loop loop) => loop.LevelCount > 1;

    private static bool IsConstant(Loop loop) => !Varies(loop) && loop.Kind != LoopKind.Repeat;

    private static string LevelOrCombination(string[] factors, string plural) =>
        $"{(factors.Length > 1 ? "combination" : "level")}{plural} of {Prose.List(factors)}";

    private static string? Listed(Factor factor)
    {
        if (factor.Count > MostLevelsListed)
        {
            return null;
        }

        string[] texts = [.. factor.Levels.Select(LevelText.Of)];
        bool readWell = texts.All(IsAShortName) && LevelText.FindShared(texts) is null;
        string separator = texts.Any(text => text.Contains(',')) ? "; " : ", ";
        return readWell ? string.Join(separator, texts) : null;
    }

    private static bool IsAShortName(string text) => text.Length is > 0 and <= LongestLevelListed && !text.Any(char.IsControl);
}
