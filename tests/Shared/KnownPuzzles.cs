namespace SquaresCodegen.Tests;

/// <summary>Puzzles that were dug from seeded grids, and faulty ones that were made from them.</summary>
internal static class KnownPuzzles
{
    public const string Easy = "...........6..479.7.4..2..1.7..2...6...3....22..6.7.....97.64...4...5...36...9.5.";
    public const string EasySolved = "958173264126854793734962581473528916695341872281697345519736428847215639362489157";
    public const string Medium = "......2..69..3.....82.1.643....9....53...2.....1.....8...9873.1.......6.9...4.7..";
    public const string MediumSolved = "314678295695234817782519643827491536539862174461753928246987351178325469953146782";
    public const string Hard = "1.84...5......6.....9...7.4...2.1.6......9........78....73.24.8.2..8...93..9.....";
    public const string HardSolved = "178423956435796182269518734893241567716859243542637891957362418624185379381974625";
    public const string Expert = ".......394.....7...2..8..65..7.9...6......9...68..13.22..5.8.....9..3..85.1......";
    public const string ExpertSolved = "815674239496352781723189465347295816152836974968741352234568197679413528581927643";

    public const string Small = "...4...1.1...3..";
    public const string SmallSolved = "1234342121434312";

    /// <summary>1 and 2 can change places in the four blanks.</summary>
    public const string Ambiguous = "..343412..434321";

    /// <summary>Row 0 has 4 twice.</summary>
    public const string Clashing = "4..4...1.1...3..";

    /// <summary>No two givens clash, but cell (0, 0) of the solution to the others is 1.</summary>
    public const string Unsolvable = "2..4...1.1...3..";

    /// <summary>As C# writes its cells in a list, with 0 for a blank.</summary>
    public static string Listed(string line) => string.Join(", ", line.Replace('.', '0').AsEnumerable());
}
