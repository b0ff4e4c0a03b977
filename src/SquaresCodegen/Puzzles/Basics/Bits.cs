using System.Collections;
using System.Runtime.CompilerServices;

namespace SquaresCodegen.Puzzles;

/// <summary>A set of numbers below 31: a cell's values, or places in a region. Mono inlines its operators only when told to.</summary>
internal readonly record struct Bits(int Mask) : IEnumerable<int>
{
    public static Bits None => default;

    public bool IsEmpty => Mask == 0;

    public bool HasOneMember => Mask != 0 && WithoutLeast.IsEmpty;

    public int Count
    {
        get
        {
            // Adds neighbouring bits, then pairs, then nibbles. .NET Standard has no population count.
            int pairs = Mask - ((Mask >> 1) & 0x55555555);
            int nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
            int bytes = (nibbles + (nibbles >> 4)) & 0x0F0F0F0F;
            return unchecked(bytes * 0x01010101) >> 24;
        }
    }

    /// <summary>The least member of a set that has one. It equals the number of bits below it.</summary>
    public int Least => new Bits((Mask - 1) & ~Mask).Count;

    private Bits WithoutLeast => new(Mask & (Mask - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits operator |(Bits left, Bits right) => new(left.Mask | right.Mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits operator &(Bits left, Bits right) => new(left.Mask & right.Mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits operator -(Bits left, Bits right) => new(left.Mask & ~right.Mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits Of(int member) => new(1 << member);

    public static Bits Range(int start, int count) => new(((1 << count) - 1) << start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int member) => (Mask & (1 << member)) != 0;

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<int> IEnumerable<int>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Gives the members in rising order. As a struct, it lets <c>foreach</c> allocate nothing.</summary>
    public struct Enumerator(Bits rest) : IEnumerator<int>
    {
        public int Current { get; private set; }

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (rest.IsEmpty)
            {
                return false;
            }

            Current = rest.Least;
            rest = rest.WithoutLeast;
            return true;
        }

        public readonly void Reset() => throw new NotSupportedException();

        public readonly void Dispose()
        {
        }
    }
}
