using Org.BouncyCastle.Crypto.Digests;
using static SquaresCodegen.SquareKind;
using static SquaresCodegen.Tests.EveryKind;

namespace SquaresCodegen.Tests;

/// <summary>A request gives the same cells on this runtime as in every release, and as in the compiler.</summary>
internal static class CellChecks
{
    public static string Released()
    {
        foreach (ReleasedPin pin in ReleasedPin.All)
        {
            Expect.Equal(pin.Released, pin.Compute(Sha256), pin.Line);
        }

        return $"{ReleasedPin.All.Length} pins hold";
    }

    public static string Generated()
    {
        SquareKind[] compared =
        [
            Compare(PandiagonalSudoku9.ToArray(), PandiagonalSudoku, 3),
            Compare(KnutVik25.ToArray(), KnutVik, 5),
            Compare(Panmagic9.ToArray(), Panmagic, 3),
            Compare(KnutVikPanmagic25.ToArray(), KnutVikPanmagic, 5),
            Compare(CyclicKnutVik7.ToArray(), CyclicKnutVik, 7),
            Compare(Latin6.ToArray(), Latin, 6),
            Compare(Balanced5.ToArray(), Balanced, 5),
            Compare(Magic6.ToArray(), Magic, 6),
            Compare(NaturalPanmagic15.ToArray(), NaturalPanmagic, 15),
            Compare(Orthogonal10.ToArray(), Orthogonal, 10),
            Compare(RandomLatin12.ToArray(), RandomLatin, 12),
            Compare(RectangularSudoku6.ToArray(), RectangularSudoku, 6),
            Compare(KnutVikSuperSudoku25.ToArray(), KnutVikSuperSudoku, 5),
            Compare(Youden18.ToArray(), Youden, 18, count: 7),
            Compare(Blocked9.ToArray(), Blocked, 3, count: 3),
            Compare(Paired4.ToArray(), Paired, 4),
            Compare(RandomSudoku9.ToArray(), RandomSudoku, 9),
        ];
        IEnumerable<SquareKind> allKinds = Kinds.KindTable.All.Select(kind => kind.Id);
        Expect.Equal("", string.Join(", ", allKinds.Except(compared)), "Kinds that were left out");

        return $"{compared.Length} kinds equal Square.Create";
    }

    private static SquareKind Compare<T>(T[] generated, SquareKind kind, int size, int? count = null)
    {
        int[] created = Square.Create(kind, size, seed: Seed, count: count).Cells.ToArray();
        Expect.Equal(string.Join(" ", generated), string.Join(" ", created), $"Square.Create for {kind}");
        return kind;
    }

    /// <summary>On Linux, .NET's own needs OpenSSL, which the emulated ARM machine lacks.</summary>
    private static byte[] Sha256(byte[] bytes)
    {
        var digest = new Sha256Digest();
        byte[] hash = new byte[digest.GetDigestSize()];
        digest.BlockUpdate(bytes, 0, bytes.Length);
        digest.DoFinal(hash, 0);
        return hash;
    }
}
