namespace SquaresCodegen.Studies.Planning;

/// <summary>Copies a user's list into a factor, or says what is wrong with it.</summary>
internal static class FactorMaker
{
    /// <param name="name">The factor's.</param>
    /// <param name="list">The user's.</param>
    /// <param name="parameter">What the step calls the list.</param>
    public static Factor Copy<T>(string name, IReadOnlyList<T>? list, string parameter)
    {
        RequireName(name);
        if (list is null)
        {
            throw new ArgumentNullException(parameter, $"The list for '{name}' is null. Give a list of its {parameter}.");
        }

        if (list.Count > StudyLimits.Levels)
        {
            string limit = $"Give at most {Prose.Grouped(StudyLimits.Levels)}, which is the limit";
            throw new ArgumentException($"The list for '{name}' has {Prose.Grouped(list.Count)} {parameter}. {limit}.", parameter);
        }

        object[] levels = new object[list.Count];
        var seen = new HashSet<object>();
        for (int index = 0; index < levels.Length; index++)
        {
            levels[index] = (object?)list[index] ?? throw new ArgumentException(
                $"The list for '{name}' has null at index {index}. Give that level a value, such as \"none\".", parameter);
            if (!seen.Add(levels[index]))
            {
                string level = LevelText.Of(levels[index]);
                throw new ArgumentException($"The list for '{name}' has '{level}' twice. Its {parameter} must differ, so list each once.", parameter);
            }
        }

        return new Factor(name, typeof(T), levels);
    }

    public static Factor Numbers(string name, int times)
    {
        RequireName(name);
        return times is >= 1 and <= StudyLimits.Levels
            ? Copy(name, [.. Enumerable.Range(1, times)], nameof(times))
            : throw new ArgumentOutOfRangeException(
                nameof(times), $"'{name}' cannot be run {Prose.Number(times)} times. Give from 1 to {Prose.Grouped(StudyLimits.Levels)}.");
    }

    private static void RequireName(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new ArgumentException("A factor needs a name, such as \"technique\".", nameof(name));
        }
    }
}
