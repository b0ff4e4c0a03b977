using System.Runtime.CompilerServices;

namespace SquaresCodegen.Puzzles.BitBoards;

/// <summary>Counts up to three, for every bit at once, how many of some masks have it.</summary>
internal struct Tally
{
    private int _twiceOrMore;
    private int _thriceOrMore;

    public int OnceOrMore { get; private set; }

    public readonly int Once => OnceOrMore & ~_twiceOrMore;

    public readonly int Twice => _twiceOrMore & ~_thriceOrMore;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int mask)
    {
        _thriceOrMore |= _twiceOrMore & mask;
        _twiceOrMore |= OnceOrMore & mask;
        OnceOrMore |= mask;
    }
}
