using System.Runtime.CompilerServices;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Verification.Fast;

/// <summary>
/// Yes-or-no answers for one square whose cells stay where they are, for <c>Satisfies</c> and the verifier alike. The plain
/// checks remain the definition, and give every witness.
/// </summary>
internal static unsafe class FastChecks
{
    private const SquareProperties Boxed = Sudoku | RectangularSudoku;

    /// <summary>Those of the properties and their parts that hold. The known ones are taken on trust.</summary>
    public static SquareProperties Holding(Grid square, SquareProperties asked, SquareProperties known)
    {
        fixed (int* first = square.Cells)
        {
            return new LargeSquare(new CellRuns(first, sizeof(int), square.Order)).Holding(asked, known);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Hold<T>(ReadOnlySpan<T> span, SquareProperties properties)
        where T : unmanaged, IEquatable<T>
    {
        fixed (T* first = span)
        {
            var cells = new PinnedCells<T>(first);
            return span.Length switch
            {
                3 * 3 => HoldWhenSmall(cells, default(Order3), properties),
                4 * 4 => HoldWhenSmall(cells, default(Order4), properties),
                5 * 5 => HoldWhenSmall(cells, default(Order5), properties),
                6 * 6 => HoldWhenSmall(cells, default(Order6), properties),
                7 * 7 => HoldWhenSmall(cells, default(Order7), properties),
                8 * 8 => HoldWhenSmall(cells, default(Order8), properties),
                9 * 9 when properties == Sudoku && NineByNine.IsProvedSudoku(cells) => true,
                9 * 9 => HoldWhenSmall(cells, default(Order9), properties),
                <= 64 * 64 => HoldWhenSmall(cells, new AnyOrder(Grid.OrderOf(span.Length)), properties),
                _ => HoldWhenLarge(cells, Grid.OrderOf(span.Length), properties),
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HoldWhenSmall<T, TOrder>(PinnedCells<T> cells, TOrder order, SquareProperties properties)
        where T : unmanaged, IEquatable<T>
        where TOrder : struct, IOrder => properties switch
        {
            Latin => SmallSquare<T, TOrder>.IsLatin(cells, order, boxHeight: 1),
            Magic => SmallSquare<T, TOrder>.IsMagic(cells, order),
            _ => HoldTogether(cells, order, properties),
        };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool HoldTogether<T, TOrder>(PinnedCells<T> cells, TOrder order, SquareProperties properties)
        where T : unmanaged, IEquatable<T>
        where TOrder : struct, IOrder
    {
        bool Asked(SquareProperties any) => (properties & any) != None;

        (int height, int width) = Grid.BoxOf(order.Value);
        bool lacksBoxes = (Asked(Sudoku) && height != width) || (Asked(RectangularSudoku) && height == 1);
        SquareProperties others = properties & ~(Latin | Boxed | Magic);
        return !lacksBoxes
            && (!Asked(Latin | Boxed) || SmallSquare<T, TOrder>.IsLatin(cells, order, Asked(Boxed) ? height : 1))
            && (!Asked(Magic) || SmallSquare<T, TOrder>.IsMagic(cells, order))
            && (others == None || HoldWhenLarge(cells, order.Value, others));
    }

    private static bool HoldWhenLarge<T>(PinnedCells<T> cells, int order, SquareProperties properties)
        where T : unmanaged => new LargeSquare(new CellRuns(cells.First, sizeof(T), order)).Holding(properties, None).HasFlag(properties);
}
