using System.Globalization;
using System.Xml.Linq;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Making;
using SquaresCodegen.Tool;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

public sealed class PuzzleCommandTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("squares-").FullName;

    public static TheoryData<SquareProperties> EveryRule { get; } =
        [Latin, RectangularSudoku, DiagonalLatin, RectangularSudoku | DiagonalLatin, KnutVik, Sudoku | KnutVik];

    [Fact]
    public void Its_options_are_the_attributes_arguments()
    {
        var puzzle = Puzzle.Create(6, PuzzleDifficulty.Hard, seed: -4, RectangularSudoku | DiagonalLatin, givens: 10);

        Run run = Run.Of("puzzle 6 --difficulty hard --seed -4 --rules RectangularSudoku,DiagonalLatin --givens 10");

        Assert.Equal((0, $"{puzzle} {string.Concat(puzzle.Solution.ToArray())}\n", ""), (run.Status, run.Output, run.Error));
    }

    /// <summary>Counts of 4, 8 and 16 make files that could be taken for one larger board.</summary>
    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    public void Solve_reads_what_it_writes_at_every_order(string format)
    {
        IEnumerable<(int Order, int Count)> packs = [.. Enumerable.Range(4, 22).Select(order => (order, 2)), (4, 1), (4, 4), (4, 8), (4, 16), (5, 25), (9, 9)];

        Assert.All(packs, pack =>
        {
            string written = Run.Of($"puzzle {pack.Order} --difficulty easy --rules latin --count {pack.Count} --seed {int.MinValue} --format {format}").Output;
            AssertSolves(written, "--difficulty easy --rules latin", pack.Count);
        });
    }

    /// <summary>The maker never gives up on these, so it would hang on one that does not occur. Most are left to the outer tier.</summary>
    [Theory]
    [MemberData(nameof(EveryRule))]
    public void From_order_6_every_level_occurs(SquareProperties rules)
    {
        int largest = 6 + Seeds.UpTo(20).Length;
        IEnumerable<PackRequest> requests =
            from order in PuzzleRules.OrdersThatFit(rules)
            where order >= 6 && (order < largest || order == PuzzleRules.OrdersThatFit(rules).First())
            from level in Enum.GetValues<PuzzleDifficulty>()
            let request = new PackRequest(order, level) { Rules = rules }
            where level <= PackLimits.HardestLevel(request)
            select request;

        Assert.All(requests, request =>
        {
            string options = $"--difficulty {request.Difficulty} --rules {rules.ToString().Replace(" ", "")}";
            AssertSolves(Run.Of($"puzzle {request.Order} {options}").Output, options, count: 1);
        });
    }

    [Theory]
    [InlineData("txt")]
    [InlineData("json")]
    public void A_stored_pack_is_still_written_and_read(string extension)
    {
        string stored = File.ReadAllText(Repository.PathOf($"tests/SquaresCodegen.Tool.Tests/Stored/pack.{extension}"));
        string path = Path.Combine(_folder, $"pack.{extension}");

        Run.Of(["puzzle", "9", "--difficulty", "medium", "--count", "3", "--seed", "1", "--output", path]);

        Assert.Equal(stored, File.ReadAllText(path));
        AssertSolves(stored, "--difficulty medium", count: 3);
    }

    [Fact]
    public void A_picture_has_each_given_in_its_cell_and_fits_a_page()
    {
        var puzzle = Puzzle.Create(12, PuzzleDifficulty.Easy, seed: 2);
        XElement svg = XElement.Parse(Run.Of("puzzle 12 --difficulty easy --seed 2 --format svg").Output);
        byte[] drawn = new byte[144];
        foreach (XElement text in svg.Element(svg.Name.Namespace + "g").Elements())
        {
            // The grid starts 30 from the left and 25 from the top, and a cell is 145 wide.
            (int row, int column) = (((int)text.Attribute("y") - 25) / 145, ((int)text.Attribute("x") - 30) / 145);
            drawn[(12 * row) + column] = byte.Parse(text.Value, CultureInfo.InvariantCulture);
        }

        Assert.Equal(puzzle.Givens.ToArray(), drawn);
        Assert.Equal(("180mm", "193mm"), ((string)svg.Attribute("width"), (string)svg.Attribute("height")));
    }

    [Theory]
    [InlineData("5 --rules latin", "row and column.", 0)]
    [InlineData("6 --rules rectangularsudoku,diagonallatin", "row, column, box and shaded diagonal.", 12)]
    [InlineData("7 --rules knutvik,diagonallatin", "row, column and diagonal. Diagonals wrap round the edges.", 0)]
    public void A_picture_states_its_rules(string arguments, string regions, int shaded)
    {
        string svg = Run.Of($"puzzle {arguments} --format svg").Output;

        Assert.Contains($"once in every {regions}<", svg);
        Assert.Equal(shaded, svg.Split("<rect x=").Length - 1);
    }

    [Fact]
    public void The_manuals_picture_is_the_papers_puzzle() => Assert.Equal(
        File.ReadAllText(Repository.PathOf("docs/knut-vik-puzzle.svg")),
        Run.Of("puzzle 25 --difficulty easy --seed 1 --rules Sudoku,KnutVik --format svg").Output);

    [Theory]
    [InlineData("puzzle", "Required argument missing")]
    [InlineData("puzzle 9 --rules knutvik", "no square is KnutVik")]
    [InlineData("puzzle 9 --difficulty tricky", "'tricky' is not a level")]
    [InlineData("puzzle 9 --count 2 --format svg", "An SVG holds one puzzle")]
    [InlineData("puzzle 9 --format csv", "Use Text, Json or Svg")]
    [InlineData("puzzle 9 --output puzzle.pdf", "not written as .pdf")]
    public void Bad_input_is_refused(string commandLine, string words) => Run.Of(commandLine).AssertRefused(words);

    [Fact]
    public void A_refusal_leaves_the_file_as_it_was()
    {
        string path = Path.Combine(_folder, "pack.txt");
        File.WriteAllText(path, "mine");

        Run.Of(["puzzle", "4", "--difficulty", "hard", "--output", path]).AssertRefused("No puzzle of order 4 is Hard");

        Assert.Equal(["mine"], Directory.GetFiles(_folder).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData(true, 1000, "Made 1 of 2, at try 1\rMade 2 of 2, at try 2\r                     \r")]
    [InlineData(true, 1, "")]
    [InlineData(false, 1000, "")]
    public void Only_a_terminal_is_shown_progress_and_only_of_long_work(bool isWatched, int millisecondsATick, string shown)
    {
        using var error = new StringWriter();
        var terminal = new Terminal(null, TextWriter.Null, error, null) { ErrorIsWatched = isWatched, Clock = new TickingClock(millisecondsATick) };

        App.Run(["puzzle", "9", "--count", "2"], terminal);

        Assert.Equal(shown, error.ToString());
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    private static void AssertSolves(string pack, string options, int count)
    {
        Run run = Run.Of($"solve - --json {options}", pack);

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(Enumerable.Repeat(true, count), run.Json.GetProperty("puzzles").EnumerateArray().Select(each => each.GetProperty("storedSolution").GetBoolean()));
    }

    /// <summary>It moves on each time that it is read.</summary>
    private sealed class TickingClock(int millisecondsATick) : TimeProvider
    {
        private long _now;

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => _now += millisecondsATick;
    }
}
