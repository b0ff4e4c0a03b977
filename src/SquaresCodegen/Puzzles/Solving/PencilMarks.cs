namespace SquaresCodegen.Puzzles.Solving;

/// <summary>A board that is being solved, with the candidates of each blank. Only a candidate is ever placed, so values never clash.</summary>
internal sealed class PencilMarks
{
    private readonly byte[] _values;
    private readonly Bits[] _candidates;

    /// <param name="regions">Of the board's order.</param>
    /// <param name="board">It must have no clash.</param>
    public PencilMarks(Regions regions, Board board)
    {
        Regions = regions;
        Blanks = board.Cells.Length;
        _values = new byte[Blanks];
        _candidates = new Bits[Blanks];
        _candidates.AsSpan().Fill(AllValues);
        foreach (int cell in board.FilledCells)
        {
            Place(new Candidate(cell, board[cell]));
        }
    }

    private PencilMarks(PencilMarks original)
    {
        Regions = original.Regions;
        Blanks = original.Blanks;
        _values = original._values.AsSpan().ToArray();
        _candidates = original._candidates.AsSpan().ToArray();
    }

    public Regions Regions { get; }

    public int Blanks { get; private set; }

    public int CellCount => _values.Length;

    public Bits AllValues => Bits.Range(1, Regions.Order);

    public Bits AllPlaces => Bits.Range(0, Regions.Order);

    public Wording Wording => Wording.ForPlayers(Regions);

    /// <summary>A filled cell has no candidates.</summary>
    public Bits this[int cell] => _candidates[cell];

    public bool Has(Candidate candidate) => _candidates[candidate.Cell].Contains(candidate.Value);

    public Bits CandidatesIn(int[] cells)
    {
        Bits values = Bits.None;
        foreach (int cell in cells)
        {
            values |= _candidates[cell];
        }

        return values;
    }

    public Bits MissingFrom(Region region)
    {
        Bits missing = AllValues;
        foreach (int cell in region.Cells)
        {
            missing -= Bits.Of(_values[cell]);
        }

        return missing;
    }

    /// <summary>Where in the region the value is a candidate.</summary>
    public Bits PlacesOf(int value, Region region)
    {
        Bits places = Bits.None;
        for (int place = 0; place < region.Cells.Length; place++)
        {
            places |= _candidates[region.Cells[place]].Contains(value) ? Bits.Of(place) : Bits.None;
        }

        return places;
    }

    public int BlankWithFewestCandidates()
    {
        int best = 0;
        int fewest = int.MaxValue;
        for (int cell = 0; cell < CellCount; cell++)
        {
            if (_values[cell] == Board.Blank && _candidates[cell].Count < fewest)
            {
                best = cell;
                fewest = _candidates[cell].Count;
            }
        }

        return best;
    }

    public void Strike(Candidate candidate) => _candidates[candidate.Cell] -= Bits.Of(candidate.Value);

    public void Place(Candidate candidate)
    {
        _values[candidate.Cell] = (byte)candidate.Value;
        _candidates[candidate.Cell] = Bits.None;
        Blanks--;

        // Making a puzzle spends most of its time here, and Mono is several times slower through Strike.
        int kept = ~Bits.Of(candidate.Value).Mask;
        foreach (int peer in Regions.Peers[candidate.Cell])
        {
            _candidates[peer] = new Bits(_candidates[peer].Mask & kept);
        }
    }

    /// <summary>A copy, with the candidate placed.</summary>
    public PencilMarks With(Candidate candidate)
    {
        var copy = new PencilMarks(this);
        copy.Place(candidate);
        return copy;
    }

    public Board ToBoard() => new(_values.AsSpan().ToArray());
}
