using SquaresCodegen.Puzzles.Making;

namespace SquaresCodegen.Tool.Writing;

internal enum PackFormat
{
    Text,
    Json,
    Svg,
}

/// <summary>The formats of <c>puzzle</c>. Nothing in them is the user's text, so nothing needs escaping.</summary>
internal static class PackFormats
{
    /// <summary>It takes no other name for text, since someone who wants to print may well ask for a PDF.</summary>
    public static PackFormat ForFile(string? path) => Formats.ExtensionOf(path) switch
    {
        null or "" or ".TXT" => PackFormat.Text,
        ".JSON" => PackFormat.Json,
        ".SVG" => PackFormat.Svg,
        _ => throw new BadInputException($"Puzzles are not written as {Path.GetExtension(path)}. Name a .txt, .json or .svg file, or give --format."),
    };

    public static void Write(PackFormat format, PackRequest request, IReadOnlyList<ProvedPuzzle> puzzles, TextWriter writer)
    {
        switch (format)
        {
            case PackFormat.Json:
                WriteJson(request, puzzles, writer);
                break;
            case PackFormat.Svg:
                new PuzzleSvgWriter(request, puzzles.Single(), writer).Write();
                break;
            default:
                WriteLines(puzzles, writer);
                break;
        }
    }

    private static void WriteLines(IReadOnlyList<ProvedPuzzle> puzzles, TextWriter writer)
    {
        foreach (ProvedPuzzle puzzle in puzzles)
        {
            writer.WriteLine($"{puzzle.Givens} {puzzle.Proof.Solution}");
        }
    }

    private static void WriteJson(PackRequest request, IReadOnlyList<ProvedPuzzle> puzzles, TextWriter writer)
    {
        static string Item(ProvedPuzzle puzzle) =>
            $$"""    { "puzzle": "{{puzzle.Givens}}", "solution": "{{puzzle.Proof.Solution}}", "difficulty": "{{puzzle.Proof.Difficulty}}" }""";

        writer.WriteLine("{");
        writer.WriteLine($"  \"order\": {request.Order},");
        writer.WriteLine($"  \"rules\": \"{request.Rules}\",");
        writer.WriteLine($"  \"seed\": {Prose.Number(request.Seed)},");
        writer.WriteLine("  \"puzzles\": [");
        writer.WriteLine(string.Join(",\n", puzzles.Select(Item)));
        writer.WriteLine("  ]");
        writer.WriteLine("}");
    }
}
