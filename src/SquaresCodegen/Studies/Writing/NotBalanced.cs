namespace SquaresCodegen.Studies.Writing;

/// <summary>What a reader of the paragraph might take to be balanced, though the design does not promise it.</summary>
internal static class NotBalanced
{
    /// <summary>Up to this many levels, Williams' design holds every order.</summary>
    private const int MostLevelsInEveryOrder = 3;

    /// <summary>Null if there is nothing.</summary>
    public static string? Sentence(Plan plan)
    {
        string[] items = [.. plan.Parts.SelectMany(part => InPart(part, plan.Seed)).Concat(AmongParts(plan.Parts)).Distinct()];
        return items.Length == 0 ? null : $"The following {(items.Length > 1 ? "were" : "was")} not balanced by the design: {string.Join("; ", items)}.";
    }

    private static IEnumerable<string> InPart(Part part, int seed) =>
        [.. CarryOver(part), .. OfStimuli(part), .. part.Loops.Where(Phrases.Varies).SelectMany(loop => OrderOf(loop, seed))];

    private static IEnumerable<string> CarryOver(Part part)
    {
        if (part.Counterbalanced.Count(Phrases.Varies) > 1)
        {
            yield return "carry-over from the end of one block of conditions to the start of the next";
        }

        if (part.Withins.Any(loop => loop.Length > MostLevelsInEveryOrder))
        {
            yield return "carry-over from further back than the condition just before";
        }
    }

    private static IEnumerable<string> OfStimuli(Part part)
    {
        string[] names = Array.ConvertAll(part.Stimuli, stimuli => stimuli.Name);
        if (names.Length > 0)
        {
            yield return $"the position of a particular pairing of a condition with a level of {Prose.List(names, "or")}";
        }

        if (names.Length > 0 && part.Withins.Length > 1)
        {
            yield return $"which level of {Prose.List(names, "or")} followed which";
        }

        if (names.Length > 1)
        {
            yield return $"which levels of {Prose.List(names)} came together";
        }
    }

    private static string[] OrderOf(Loop loop, int seed)
    {
        string name = loop.Factors[0].Name;
        string atRandom = $"which was random (seed {Prose.Number(seed)})";
        return loop switch
        {
            { Kind: LoopKind.Fixed } => [$"the order of {name}, which was fixed"],
            { Kind: LoopKind.Shuffled, Take: null } => [$"the order of {name}, {atRandom}"],
            { Kind: LoopKind.Shuffled } => [$"how often and where each level of {name} came, {atRandom}"],
            _ => [],
        };
    }

    private static IEnumerable<string> AmongParts(Part[] parts)
    {
        if (parts.Length > 1)
        {
            yield return "the order of the parts, which was fixed";
        }

        if (parts.Count(part => part.Withins.Length > 0) > 1)
        {
            yield return "which sequence in one part went with which in another";
        }
    }
}
