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
            string first = loop.Kind == LoopKind.Repeat ? "There were" : "There was";
            string holder = depth == 0 ? first : $"Each {BlockOf(loops[depth - 1])} had";
            yield return $"{holder} {Contents(loop, depth == loops.Length - 1 ? "trial" : "block")}.";

            Loop[] conditions = [.. loops.Take(depth + 1).Where(each => each.IsWithin)];
            foreach (Factor stimuli in loop.Stimuli)
            {
                Loop[] round = [.. loops.Take(depth).Where(each => !each.IsWithin)];
                yield return Pairing(conditions, stimuli, round);
            }
        }
    }

    private static string BlockOf(Loop loop) => loop.Kind == LoopKind.Repeat ? "repetition" : $"{string.Join(" × ", Phrases.Names([loop]))} block";

    private static string Contents(Loop loop, string unit) => loop switch
    {
        { Kind: LoopKind.Repeat } => $"{loop.Length} repetitions ({loop.Factors[0].Name})",
        { Take: { } take } => $"one {unit} for each level in a new random sample of {take} of {Phrases.AllLevelsOf(loop)}",
        _ => $"one {unit} for each of {Phrases.AllLevelsOf(loop)}, in {OrderOf(loop)} order",
    };

    private static string OrderOf(Loop loop) => loop.Kind switch
    {
        LoopKind.Within => "counterbalanced",
        LoopKind.Shuffled => "a new random",
        _ => "a fixed",
    };

    private static string Pairing(Loop[] conditions, Factor stimuli, Loop[] round)
    {
        string reuse = round.Length > 0 ? $", and the same {stimuli.Count} were used again for each {Phrases.LevelOf(round)}" : "";
        return $"Each {Phrases.LevelOf(conditions)} was paired with a different level of {Phrases.WithLevels(stimuli)}{reuse}.";
    }
}
