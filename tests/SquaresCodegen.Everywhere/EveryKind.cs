using static SquaresCodegen.SquareKind;

namespace SquaresCodegen.Tests;

[GenerateSquare(PandiagonalSudoku, 3, Seed = Seed)]
[GenerateSquare(KnutVik, 5, Seed = Seed)]
[GenerateSquare(Panmagic, 3, Seed = Seed)]
[GenerateSquare(KnutVikPanmagic, 5, Seed = Seed)]
[GenerateSquare(CyclicKnutVik, 7, Seed = Seed)]
[GenerateSquare(Latin, 6, Seed = Seed)]
[GenerateSquare(Balanced, 5, Seed = Seed)]
[GenerateSquare(Magic, 6, Seed = Seed)]
[GenerateSquare(NaturalPanmagic, 15, Seed = Seed)]
[GenerateSquare(Orthogonal, 10, Seed = Seed)]
[GenerateSquare(RandomLatin, 12, Seed = Seed)]
[GenerateSquare(RectangularSudoku, 6, Seed = Seed)]
[GenerateSquare(KnutVikSuperSudoku, 5, Seed = Seed)]
[GenerateSquare(Youden, 18, Count = 7, Seed = Seed)]
[GenerateSquare(Blocked, 3, Count = 3, Seed = Seed)]
[GenerateSquare(Paired, 4, Seed = Seed)]
[GenerateSquare(RandomSudoku, 9, Seed = Seed)]
internal static partial class EveryKind
{
    public const int Seed = -9;
}
