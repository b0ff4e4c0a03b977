namespace SquaresCodegen.Studies.Writing;

/// <summary>What a participant does in one part: a sentence for each loop, and for each list of stimuli.</summary>
internal static class LoopSentences
{
    public static IEnumerable<string> Of(Part part)
    {
        Loop[] loops = Array.FindAll(part.Loops, Phrases.Varies);
        for (int depth = 0; depth < loops.Length; depth++)
        {
            Loop loop = loops[depth];
            string holder = depth == 0 ? ThereWas(loop) : $"Each {BlockOf(loops[depth - 1])} had";
            string unit = depth == loops.Length - 1 ? "trial" : "block";
            yield return $"{holder} {Contents(loop, unit)}.";

            foreach (Factor stimuli in loop.Stimuli)
            {
                yield return Pairing(stimuli, [.. loops.Take(depth + 1)]);
                if (part.Stimuli.TakeWhile(earlier => earlier != stimuli).LastOrDefault() is { } earlier)
                {
                    yield return $"Each level of {stimuli.Name} always came with the same level of {earlier.Name}.";
                }
            }
        }
    }

    private static string ThereWas(Loop loop) => loop.Kind == LoopKind.Repeat || loop.Take > 1 ? "There were" : "There was";

    private static string BlockOf(Loop loop) => loop.Kind == LoopKind.Repeat ? "of these" : $"{string.Join(" × ", Phrases.Names([loop]))} block";

    private static string Contents(Loop loop, string unit) => loop switch
    {
        { Kind: LoopKind.Repeat } => $"{loop.Length} repetitions ({loop.Factors[0].Name})",
        { Take: { } take } => $"{Prose.Count(take, unit)}, newly drawn at random and without replacement from {Phrases.AllLevelsOf(loop)}",
        _ => $"one {unit} for each of {Phrases.AllLevelsOf(loop)}, in {OrderOf(loop)} order",
    };

    private static string OrderOf(Loop loop) => loop.Kind switch
    {
        LoopKind.Within => "counterbalanced",
        LoopKind.Shuffled => "a new random",
        _ => "a fixed",
    };

    private static string Pairing(Factor stimuli, Loop[] loopsSoFar)
    {
        Loop[] conditions = Array.FindAll(loopsSoFar, loop => loop.IsWithin);
        Loop[] outer = Array.FindAll(loopsSoFar, loop => !loop.IsWithin);
        string reuse = outer.Length > 0 ? $"; the same {stimuli.Count} were dealt again for each {Phrases.LevelOf(outer)}, so pairs could change" : "";
        return $"Each {Phrases.LevelOf(conditions)} was paired with a different level of {Phrases.WithLevels(stimuli)}{reuse}.";
    }
}
