using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Tool.Checking;

namespace SquaresCodegen.Tool.Reports;

/// <summary>The report of <c>solve</c> for people: what was read, each fault by its line, and the levels.</summary>
internal sealed class PackTextReport(Terminal terminal)
{
    private const string WhereSolutionsGo = "If it is a solution, put it after its puzzle on one line, or beside it under the JSON key 'solution'.";

    public void Write(PackVerdict verdict)
    {
        string[] faults = [.. verdict.Faulty.Select(puzzle => $"line {puzzle.Line}: {puzzle.Fault}")];

        terminal.Say(string.Join("\n  ", [$"Read {Describe(verdict.Puzzles)}.", .. verdict.Notes]));
        Paragraph(verdict.Puzzles is [{ Finding: OneSolution only }] ? RowsOf(only.Solution) : [], Tone.Plain);
        Paragraph(Warnings(verdict), Tone.Advice);
        Paragraph(faults, Tone.Bad);

        string conclusion = Conclude(faults.Length, verdict.Puzzles.Count);
        Tone tone = faults.Length == 0 ? Tone.Good : Tone.Plain;
        Paragraph([.. CountLevels(verdict), conclusion], tone);
    }

    /// <summary>A solution that was not found shows in these counts.</summary>
    private static string Describe(IReadOnlyList<CheckedPuzzle> puzzles)
    {
        int stored = puzzles.Count(puzzle => puzzle.HasStoredSolution);
        string orders = Prose.List(puzzles.Select(puzzle => puzzle.Givens.Order).Distinct().Order());
        return $"{Prose.Count(puzzles.Count, "puzzle")} of order {orders}, {stored} with a stored solution";
    }

    private static string[] RowsOf(Board solution)
    {
        int width = Prose.Number(solution.Order).Length;
        string Aligned(byte value) => Prose.Number(value).PadLeft(width);
        IEnumerable<string> cells = solution.Cells.ToArray().Select(Aligned);
        return [.. cells.Chunk(solution.Order).Select(row => string.Join(' ', row))];
    }

    private static string[] Warnings(PackVerdict verdict) =>
    [
        .. WarnOnce([.. verdict.FullGrids], "has no blanks", WhereSolutionsGo),
        .. WarnOnce([.. verdict.LackingSolutions], "has no stored solution", "If one stands beside it, it was not recognised."),
        .. verdict.Repeats.Select(repeat => NameRepeat(repeat.Later, repeat.First)),
    ];

    private static string[] WarnOnce(CheckedPuzzle[] puzzles, string oddity, string advice)
    {
        if (puzzles is not [var first, ..])
        {
            return [];
        }

        string others = puzzles.Length > 1 ? $", like {Prose.Count(puzzles.Length - 1, "other")}" : "";
        return [$"line {first.Line}: Warning: {first.Name} {oddity}{others}. {advice}"];
    }

    private static string NameRepeat(CheckedPuzzle later, CheckedPuzzle first) =>
        $"line {later.Line}: Warning: {later.Name} is the same as {first.Name} on line {first.Line}.";

    private static string[] CountLevels(PackVerdict verdict)
    {
        IEnumerable<(PuzzleDifficulty Level, int Count)> occurring = verdict.Levels.Where(each => each.Count > 0);
        string[] counts = [.. occurring.Select(each => $"{each.Count} {each.Level}")];
        return counts.Length == 0 ? [] : [$"Levels: {string.Join(", ", counts)}"];
    }

    private static string Conclude(int faulty, int all) =>
        faulty == 0 ? $"Passed: {all} of {all}" : $"Faulty: {faulty} of {all}";

    private void Paragraph(string[] lines, Tone tone)
    {
        if (lines.Length > 0)
        {
            terminal.Say("");
            Array.ForEach(lines, line => terminal.Say(line, tone));
        }
    }
}
