namespace SquaresCodegen.Shuffling;

/// <summary>
/// Draws a grid in which no cell has the value of one of its peers. A random blank takes the value that costs least, and blanks any
/// peers that have it. A cell costs more each time it is filled, so the blanks move on from a corner in which they are stuck.
/// Seeded cells depend on every draw here, and on nothing in any solver.
/// </summary>
internal sealed class GridFiller
{
    /// <summary>A small grid with diagonals can stay stuck for long. A 9×9 sudoku takes two or three fills for each cell.</summary>
    private const int FillsPerCellBeforeRestart = 500;

    private readonly int _order;
    private readonly int[][] _peers;
    private readonly SeededRandom _random;
    private readonly List<int> _blanks;
    private readonly int[] _values;
    private readonly int[] _costOfCell;
    private readonly int[] _costOfValue;
    private readonly int[] _cheapestValues;

    private GridFiller(int[][] peers, SeededRandom random)
    {
        _order = Grid.ExactRoot(peers.Length);
        _peers = peers;
        _random = random;
        _blanks = [.. Enumerable.Range(0, peers.Length)];
        _values = [.. Enumerable.Repeat(Blank, peers.Length)];

        // In trials, the best first cost grew with the order.
        _costOfCell = [.. Enumerable.Repeat(_order, peers.Length)];
        _costOfValue = new int[_order + 1];
        _cheapestValues = new int[_order];
    }

    /// <summary>The number after the last value.</summary>
    private int Blank => _order;

    /// <param name="peers">For each cell, those that must differ from it, in rising order. Some grid must satisfy them.</param>
    /// <param name="random">The source of every choice.</param>
    /// <returns>Values from 0, row by row.</returns>
    public static int[] Fill(int[][] peers, SeededRandom random)
    {
        while (true)
        {
            var filler = new GridFiller(peers, random);
            if (filler.TryFill())
            {
                return filler._values;
            }
        }
    }

    private bool TryFill()
    {
        int mostFills = FillsPerCellBeforeRestart * _values.Length;
        for (int fills = 0; fills < mostFills && _blanks.Count > 0; fills++)
        {
            int cell = TakeABlank();
            Put(DrawCheapValue(cell), cell);
        }

        return _blanks.Count == 0;
    }

    private int TakeABlank()
    {
        int drawn = _random.Below(_blanks.Count);
        int last = _blanks.Count - 1;
        int cell = _blanks[drawn];
        _blanks[drawn] = _blanks[last];
        _blanks.RemoveAt(last);
        return cell;
    }

    private int DrawCheapValue(int cell)
    {
        int[] costs = _costOfValue;
        Array.Clear(costs, 0, costs.Length);
        foreach (int peer in _peers[cell])
        {
            costs[_values[peer]] += _costOfCell[peer];
        }

        int least = int.MaxValue;
        int ties = 0;
        for (int value = 0; value < _order; value++)
        {
            if (costs[value] < least)
            {
                least = costs[value];
                ties = 0;
            }

            if (costs[value] == least)
            {
                _cheapestValues[ties++] = value;
            }
        }

        return _cheapestValues[_random.Below(ties)];
    }

    private void Put(int value, int cell)
    {
        foreach (int peer in _peers[cell])
        {
            if (_values[peer] == value)
            {
                _values[peer] = Blank;
                _blanks.Add(peer);
            }
        }

        _values[cell] = value;
        _costOfCell[cell]++;
    }
}
