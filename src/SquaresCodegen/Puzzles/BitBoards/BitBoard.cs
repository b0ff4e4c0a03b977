using System.Runtime.CompilerServices;

namespace SquaresCodegen.Puzzles.BitBoards;

/// <summary>
/// The pencil marks of a 9×9 sudoku, as one <see cref="Band"/> mask for each value in each band. Values count from 0, and a filled
/// cell stays among the places of its value. It has fixed buffers so that it lives on the stack, and assignment copies it.
/// </summary>
internal unsafe struct BitBoard
{
    public const int Order = 9;
    public const int Bands = 3;
    public const int CellCount = Order * Order;

    private fixed int _places[Bands * Order];
    private fixed int _blanks[Bands];

    /// <summary>Each of the places as <see cref="Narrow"/> last left it. Only one that differs can tell anything new.</summary>
    private fixed int _narrowed[Bands * Order];

    public readonly bool IsFull => (_blanks[0] | _blanks[1] | _blanks[2]) == 0;

    public readonly int BlankCount => BlanksIn(0) + BlanksIn(1) + BlanksIn(2);

    /// <summary>False if two givens clash.</summary>
    /// <param name="givens">81 cells, from 0 for a blank to 9.</param>
    /// <param name="board">Their marks.</param>
    public static bool TryRead(ReadOnlySpan<byte> givens, out BitBoard board)
    {
        board = default;
        board.Clear();
        for (int cell = 0; cell < CellCount; cell++)
        {
            int band = cell / Band.CellCount;
            int cellInBand = cell % Band.CellCount;
            if (givens[cell] != Board.Blank && !board.TryPlace(band, cellInBand, givens[cell] - 1))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Blanks(int band) => _blanks[band];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Places(int band, int value) => _places[Index(band, value)];

    /// <summary>How many candidates each cell of a band has.</summary>
    public readonly Tally CountCandidates(int band)
    {
        Tally candidates = default;
        for (int value = 0; value < Order; value++)
        {
            candidates.Add(Places(band, value));
        }

        return candidates;
    }

    /// <summary>False, with nothing changed, if the value is no candidate there.</summary>
    public bool TryPlace(int band, int cell, int value)
    {
        int bit = 1 << cell;
        int places = Places(band, value);
        if ((places & bit) == 0)
        {
            return false;
        }

        Fill(band, bit);
        StrikeFromEveryBand(value, Band.ColumnOf(cell));
        _places[Index(band, value)] = (places & ~Band.RowAndBoxOf(cell)) | bit;
        return true;
    }

    /// <summary>Fills each blank that has one candidate. False if some blank has none.</summary>
    public bool TryPlaceLoneCandidates()
    {
        for (int band = 0; band < Bands; band++)
        {
            Tally candidates = CountCandidates(band);
            if (candidates.OnceOrMore != Band.AllCells)
            {
                return false;
            }

            int lone = candidates.Once & _blanks[band];
            for (int value = 0; lone != 0 && value < Order; value++)
            {
                PlaceAll(band, lone & Places(band, value), value);
            }
        }

        return true;
    }

    /// <summary>Where two of the cells share a region, the second is left blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PlaceAll(int band, int cells, int value)
    {
        for (int rest = cells; rest != 0; rest &= rest - 1)
        {
            TryPlace(band, Band.FirstOf(rest), value);
        }
    }

    /// <summary>Narrows every mask that has changed, once. False if some value has no room in some band.</summary>
    public bool TryNarrow(out bool anyHadChanged)
    {
        anyHadChanged = false;
        for (int band = 0; band < Bands; band++)
        {
            for (int value = 0; value < Order; value++)
            {
                int index = Index(band, value);
                if (_places[index] != _narrowed[index])
                {
                    anyHadChanged = true;
                    if (!Narrow(band, value))
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    private static int Index(int band, int value) => (band * Order) + value;

    private readonly int BlanksIn(int band) => new Bits(_blanks[band]).Count;

    private void Clear()
    {
        for (int index = 0; index < Bands * Order; index++)
        {
            _places[index] = _narrowed[index] = Band.AllCells;
        }

        _blanks[0] = _blanks[1] = _blanks[2] = Band.AllCells;
    }

    /// <summary>Strikes out all that one value's places in one band rule out, and fills those that are alone in their rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Narrow(int band, int value)
    {
        int places = Band.Usable(Places(band, value));
        int settled = Band.AloneInRow(places) & _blanks[band];
        if (settled != 0)
        {
            Fill(band, settled);
        }

        StrikeFromEveryBand(value, Band.ClaimedColumns(places));
        _places[Index(band, value)] = _narrowed[Index(band, value)] = places;
        return places != 0;
    }

    /// <summary>Takes the cells from every value. The caller gives them back to their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fill(int band, int cells)
    {
        _blanks[band] &= ~cells;
        for (int value = 0; value < Order; value++)
        {
            _places[Index(band, value)] &= ~cells;
        }
    }

    /// <summary>The caller then sets the places in its own band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StrikeFromEveryBand(int value, int cells)
    {
        _places[Index(0, value)] &= ~cells;
        _places[Index(1, value)] &= ~cells;
        _places[Index(2, value)] &= ~cells;
    }
}
