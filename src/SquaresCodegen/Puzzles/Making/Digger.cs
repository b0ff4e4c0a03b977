using SquaresCodegen.Building;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>A puzzle that has not been proved yet, and the grid that it was dug from.</summary>
internal sealed record Draft(Board Givens, Board Solution);

/// <summary>The definition of a seed's puzzles. Nothing here may change, nor the order of its draws.</summary>
internal sealed class Digger(PackRequest request, CancellationToken cancellation)
{
    private const int KOfThePaper = 5;
    private const int OrderOfThePaper = KOfThePaper * KOfThePaper;
    private const int RoomForLevels = 8;

    private readonly Regions _regions = Regions.Of(request.Order, request.Rules);
    private readonly Judge _judge = new(Regions.Of(request.Order, request.Rules), cancellation);
    private readonly SeededRandom _random = new(request.Seed, StreamOf(request));

    /// <summary>Digs the next grid. Null if the puzzle came out easier than was asked.</summary>
    public Draft? TryNext()
    {
        PuzzleDifficulty level = request.Difficulty;
        byte[] solution = Array.ConvertAll(DrawGrid(), value => (byte)(value + 1));
        PuzzleDifficulty hardestAllowed = level == PuzzleDifficulty.Any ? PackLimits.HardestLevel(request) : level;
        byte[] givens = Dig(solution, hardestAllowed);
        bool isTooEasy = level > PuzzleDifficulty.Easy && _judge.IsWithin(level - 1, givens);
        return isTooEasy ? null : new Draft(new Board(givens), new Board(solution));
    }

    /// <summary>A number for each level and floor. A game gives all its packs one seed, and on one stream they would share solutions.</summary>
    private static int StreamOf(PackRequest request) => (request.FewestGivens * RoomForLevels) + (int)request.Difficulty;

    /// <summary>Knut Vik squares are too rare to find at random, so those are shuffled.</summary>
    private int[] DrawGrid()
    {
        if (!request.Rules.HasFlag(SquareProperties.KnutVik))
        {
            return GridFiller.Fill(_regions.Peers, _random);
        }

        SquareRequest square = request.Order == OrderOfThePaper
            ? new(SquareKind.KnutVik, KOfThePaper)
            : new(SquareKind.CyclicKnutVik, request.Order);
        Grid shuffled = TableBuilder.Build(square with { Seed = _random.Below(int.MaxValue) }, cancellation);
        int[] names = _random.Permutation(request.Order);
        return Array.ConvertAll(shuffled.Cells, value => names[value]);
    }

    /// <summary>Blanks each pair of cells that a half turn exchanges, unless that takes the puzzle beyond the level.</summary>
    private byte[] Dig(byte[] solution, PuzzleDifficulty level)
    {
        byte[] cells = [.. solution];
        int spare = cells.Length - request.FewestGivens;
        int pairs = (cells.Length + 1) / 2;
        foreach (int cell in _random.Permutation(pairs))
        {
            int opposite = cells.Length - 1 - cell;
            int blanked = cell == opposite ? 1 : 2;
            if (blanked > spare)
            {
                continue;
            }

            cells[cell] = cells[opposite] = Board.Blank;
            if (_judge.IsWithin(level, cells))
            {
                spare -= blanked;
            }
            else
            {
                cells[cell] = solution[cell];
                cells[opposite] = solution[opposite];
            }
        }

        return cells;
    }
}
