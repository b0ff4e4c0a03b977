namespace SquaresCodegen.Studies.Writing;

/// <summary>What a reader of the paragraph might take to be balanced in a part, though it is not.</summary>
internal static class NotBalanced
{
    /// <summary>Up to this many levels, Williams' design holds every order.</summary>
    private const int MostLevelsInEveryOrder = 3;

    /// <summary>Up to this many levels, <c>Paired</c> has every pair in every position.</summary>
    private const int MostLevelsInEveryPairing = 2;

    /// <summary>Null if there is nothing.</summary>
    public static string? Sentence(Part part, int seed, string where)
    {
        string[] items =
        [
            .. CarryOver(part),
            .. OfStimuli(part),
            .. OfShuffledBlocks(part),
            .. OfOtherLoops(part, seed),
        ];
        string verb = items.Length > 1 ? "were" : "was";
        return items.Length == 0 ? null : $"The following {verb} not balanced{where}: {string.Join("; ", items)}.";
    }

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
        List<Loop> soFar = [];
        foreach (Loop within in part.Withins)
        {
            soFar.Add(within);
            string names = Prose.List(within.Stimuli.Select(stimuli => stimuli.Name), "or");
            if (within.Stimuli.Length > 0 && soFar.Any(loop => loop.Length > MostLevelsInEveryPairing))
            {
                yield return $"the position of a particular pairing of a condition with a level of {names}";
            }

            if (within.Stimuli.Length > 0 && soFar.Count > 1)
            {
                yield return $"which level of {names} followed which, as they stayed together in fixed sets of {within.Length}";
            }
        }
    }

    /// <summary>Each level of a <c>Shuffled</c> loop gets every row, so the block that happens to come first does not.</summary>
    private static IEnumerable<string> OfShuffledBlocks(Part part) =>
        from loop in part.OuterLoops
        where loop.Kind == LoopKind.Shuffled && Phrases.Varies(loop)
        select $"which sequence a participant had in their first {loop.Factors[0].Name} block, or in any later one";

    private static IEnumerable<string> OfOtherLoops(Part part, int seed)
    {
        string atRandom = $"which was random (seed {Prose.Number(seed)})";
        foreach (Loop loop in part.Loops.Where(Phrases.Varies))
        {
            string name = loop.Factors[0].Name;
            if (loop.Kind == LoopKind.Fixed)
            {
                yield return $"the order of {name}, which was fixed";
            }
            else if (loop.Kind == LoopKind.Shuffled)
            {
                yield return loop.Take is null ? $"the order of {name}, {atRandom}" : $"how often and where each level of {name} came, {atRandom}";
            }
        }
    }
}
