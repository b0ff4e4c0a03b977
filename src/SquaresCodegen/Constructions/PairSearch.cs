namespace SquaresCodegen.Constructions;

/// <summary>
/// Finds base blocks that, shifted round modulo n in steps of 1 or 2, bring every two values together equally often.
/// Released cells depend on every constant and draw here. It uses integers alone, so every runtime takes the same path.
/// </summary>
internal sealed class PairSearch
{
    // A move that is no more than this much worse is kept once in so many times, which gets the search out of dead ends.
    private const int GreatestSetback = 8;
    private const int OddsAgainstSetback = 20;

    private readonly SeededRandom _random = new(0);
    private readonly int _n;
    private readonly int _size;
    private readonly int _step;
    private readonly int[][] _orderings;

    // Shifts turn the pair (a, b) into all those with the same a mod step and b − a. For each such class: its count less its due.
    private readonly int[] _excess;
    private int _squaredExcess;

    private PairSearch(int n, int size, int rows, int step)
    {
        (_n, _size, _step) = (n, size, step);
        int rowsWithValue = rows * size / n;
        int rowsWithPair = rowsWithValue * (size - 1) / (n - 1);
        _excess = [.. Enumerable.Range(0, step * n).Select(pairClass => pairClass % n == 0 ? -rowsWithValue : -rowsWithPair)];
        _squaredExcess = _excess.Sum(excess => excess * excess);
        _orderings = [.. Enumerable.Range(0, rows * step / n).Select(_ => _random.Permutation(n))];
        foreach (int[] ordering in _orderings)
        {
            for (int place = 0; place < size; place++)
            {
                CountPairs(ordering, place, among: place, +1);
            }
        }
    }

    /// <summary>Orderings of the n values, whose first <paramref name="size"/> are a block. It ends only if such blocks exist.</summary>
    public static int[][] Find(int n, int size, int rows, int step, CancellationToken cancellation)
    {
        var search = new PairSearch(n, size, rows, step);
        while (search._squaredExcess > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            search.TryMove();
        }

        return search._orderings;
    }

    private void TryMove()
    {
        int[] ordering = _orderings[_random.Below(_orderings.Length)];
        int inside = _random.Below(_size);
        int outside = _size + _random.Below(_n - _size);
        int before = _squaredExcess;
        Exchange(ordering, inside, outside);
        int setback = _squaredExcess - before;
        if (setback > GreatestSetback || (setback > 0 && _random.Below(OddsAgainstSetback) > 0))
        {
            Exchange(ordering, inside, outside);
        }
    }

    private void Exchange(int[] ordering, int inside, int outside)
    {
        CountPairs(ordering, inside, among: _size, -1);
        (ordering[inside], ordering[outside]) = (ordering[outside], ordering[inside]);
        CountPairs(ordering, inside, among: _size, +1);
    }

    /// <summary>The value at one place, paired with itself and, both ways round, with those at the first few places.</summary>
    private void CountPairs(int[] ordering, int place, int among, int change)
    {
        int value = ordering[place];
        Count(value, value, change);
        for (int other = 0; other < among; other++)
        {
            if (other != place)
            {
                Count(value, ordering[other], change);
                Count(ordering[other], value, change);
            }
        }
    }

    private void Count(int first, int second, int change)
    {
        int difference = second < first ? second - first + _n : second - first;
        ref int excess = ref _excess[((first & (_step - 1)) * _n) + difference];
        _squaredExcess += (2 * change * excess) + 1;
        excess += change;
    }
}
