using System.Runtime.InteropServices;
using SquaresCodegen.Verification.Fast;
#if NET
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace SquaresCodegen.Tests;

/// <summary>Shows where the program really runs, and which of the library's paths it takes there.</summary>
internal static class Machine
{
    public static string Runtime =>
        $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}";

    public static string SudokuInstructions => TakesTheVectorPath() ? VectorInstructions : "no vectors";

    private static string VectorInstructions =>
#if NET
        Ssse3.IsSupported ? "x86 vectors" :
        AdvSimd.Arm64.IsSupported ? "ARM vectors" :
#endif
        "portable vectors";

    /// <summary>Only that path can prove a board whose values go above 9.</summary>
    private static unsafe bool TakesTheVectorPath()
    {
        int[] cells = Square.Create(SquareKind.RectangularSudoku, 9, start: 11).Cells.ToArray();
        fixed (byte* board = Array.ConvertAll(cells, cell => (byte)cell))
        {
            return NineByNine.IsProvedSudoku(new PinnedCells<byte>(board));
        }
    }
}
