namespace SquaresCodegen.Studies.Writing;

/// <summary>The name of one part's table, and a sentence for each thing that the check counts in it.</summary>
internal static class BalanceSentences
{
    public static IEnumerable<string> Of(Part part, int rows)
    {
        if (part.Withins is not [var outermost, ..])
        {
            yield break;
        }

        string sizes = string.Join(" × ", part.WithinFactors.Select(factor => factor.Count));
        bool isNested = part.Withins.Length > 1;
        string table = isNested ? "nested Williams designs (balanced Latin squares)" : "a Williams design (a balanced Latin square design)";
        string sequences = part.Stimuli.Length > 0 ? "sequences of conditions and stimuli" : "sequences";
        yield return $"The order of the {sizes} conditions followed {table}, with {rows} {sequences}.";

        yield return $"Each {Phrases.LevelOf([outermost])} came equally often in each position, and equally often directly after each other one.";
        for (int depth = 1; depth < part.Withins.Length; depth++)
        {
            yield return $"So did each {Phrases.LevelOf([part.Withins[depth]])}, within each {Phrases.LevelOf(part.Withins.Take(depth))}.";
        }

        if (isNested)
        {
            yield return $"Each of the {part.Combinations} conditions came equally often in each position.";
        }

        foreach (Factor stimuli in part.Stimuli)
        {
            yield return $"Each level of {stimuli.Name} came equally often with each condition, and equally often in each position.";
        }

        if (Array.FindAll(part.OuterLoops, Phrases.Varies) is [_, ..] outer)
        {
            yield return $"All this was counted within each {Phrases.LevelOf(outer)}, and the sequences were rotated from one to another.";
        }
    }
}
