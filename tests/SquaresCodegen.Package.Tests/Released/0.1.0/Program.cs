// Written against release 0.1.0, which printed Program.txt. If its test fails, mend the product, never these files.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using SquaresCodegen;
using static SquaresCodegen.SquareProperties;

namespace Released
{
    [GenerateSquare(SquareKind.PandiagonalSudoku, 2)]
    [GenerateSquare(SquareKind.KnutVik, 5, Require = SemiMagicBoxes | Pandiagonal)]
    [GenerateSquare(SquareKind.Panmagic, 3, Start = 1)]
    [GenerateSquare(SquareKind.KnutVikPanmagic, 5)]
    [GenerateSquare(SquareKind.CyclicKnutVik, 7, Step = 3, Name = "Field")]
    [GenerateSquare(k: 4, kind: SquareKind.Latin, Seed = 0)]
    [GenerateSquare(SquareKind.Balanced, 3, Require = Balanced | Latin)]
    [GenerateSquare(SquareKind.Magic, Size, Start = 70000, Name = "@class")]
    [GenerateSquare(SquareKind.NaturalPanmagic, 4, Seed = -9, Name = null)]
    [GenerateSquare(SquareKind.Orthogonal, 12)]
    [GenerateSquare(SquareKind.Orthogonal, (byte)4, Count = 3, Seed = 7)]
    [GenerateSquare(SquareKind.Latin, 131, Start = 300, Name = "Packed")]
#pragma warning disable SQGEN006
    [GenerateSquare(SquareKind.Panmagic, 2)]
#pragma warning restore SQGEN006
    public static partial class Tables
    {
        private const int Size = 3;
    }

    public partial struct Members
    {
        [GenerateSquare(SquareKind.Latin, 3)]
        public static partial ReadOnlySpan<sbyte> Signed { get; }

        [GenerateSquare(SquareKind.Magic, 3, Start = 1)]
        internal static partial ReadOnlySpan<long> Long { get; }

        [GenerateSquare(SquareKind.Balanced, 4, Seed = 5)]
        private static partial ReadOnlySpan<uint> Method();

        public static string Print() => $"{string.Join(" ", Signed.ToArray())} / {string.Join(" ", Long.ToArray())} / {string.Join(" ", Method().ToArray())}";
    }

    public partial record Outer<T>
    {
        [GenerateSquare(SquareKind.Latin, 2, Start = 500)]
        public partial interface IInner
        {
        }
    }

    public enum Hand { Left, Right }

    public static class Pasted
    {
        [VerifySquare(Magic | Natural)]
        public static readonly int[,] Rectangular = { { 8, 1, 6 }, { 3, 5, 7 }, { 4, 9, 2 } };

        [VerifySquare(Latin | SemiMagic)]
        public static readonly char[][] Jagged = { new[] { 'a', 'b' }, new[] { 'b', 'a' } };

        [VerifySquare(properties: Balanced)]
        public static readonly List<Hand> Flat = new List<Hand> { Hand.Left, Hand.Right, Hand.Right, Hand.Left, Hand.Right, Hand.Left, Hand.Left, Hand.Right };

        [VerifySquare(Latin | SemiMagic)]
        public static ReadOnlySpan<long> Span => [0, 1L << 40, 1L << 40, 0];
    }

    public static class Program
    {
        public static void Main()
        {
            PrintTables();
            PrintMembers(typeof(Tables));
            PrintMembers(typeof(Members));
            PrintLibrary();
            PrintRefusals();
        }

        private static void PrintTables()
        {
            Print(Square.FromCells(Tables.PandiagonalSudoku4));
            Print(Square.FromCells(Tables.KnutVik25));
            Print(Square.FromCells(Tables.Panmagic9));
            Print(Square.FromCells(Tables.KnutVikPanmagic25));
            Print(Square.FromCells(Tables.Field));
            Print(Square.FromCells(Tables.Latin4));
            Print(Square.FromCells(Tables.@class));
            Print(Square.FromCells(Tables.NaturalPanmagic4));
            Print(Square.FromCells(Tables.Packed));
            Print(Square.FromCells(Tables.Panmagic4));
            Print(Square.FromCells(Outer<string>.IInner.Latin2));
            Print(Square.FromRows(Widen(Tables.Balanced3), Tables.Balanced3Order));
            Print(Square.FromRows(Widen(Tables.Orthogonal12), Tables.Orthogonal12Order));
            Print(Square.FromRows(Widen(Tables.Orthogonal4), Tables.Orthogonal4Order));
            Console.WriteLine(Members.Print());
            Console.WriteLine($"{Tables.FieldAt(row: 2, column: 3)} {Tables.PackedRow(row: 130)[130]} {Tables.classAt(2, 2)} {Members.LongAt(1, 1)}");
            Console.WriteLine($"{Pasted.Rectangular[0, 0]} {Pasted.Jagged[1][0]} {Pasted.Flat[1]} {Pasted.Span[1]}");
        }

        // A member that a later release added could collide with one of the user's, even a private one.
        private static void PrintMembers(Type type)
        {
            const BindingFlags All = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
            IEnumerable<string> members = type.GetMembers(All).Select(member => member switch
            {
                FieldInfo field => $"{field.Attributes & FieldAttributes.FieldAccessMask} {field} = {field.GetRawConstantValue()}",
                MethodInfo method => $"{method.Attributes & MethodAttributes.MemberAccessMask} {method}",
                _ => null,
            });
            Console.WriteLine(string.Join("\n", members.Where(member => member != null).Order(StringComparer.Ordinal)));
        }

        private static void PrintLibrary()
        {
            Square sudoku = Square.Create(SquareKind.PandiagonalSudoku, 2);
            Square stack = Square.Create(kind: SquareKind.Orthogonal, k: 5, start: 1, step: null, seed: 3, count: 4);
            (Square high, Square low) = sudoku.Split(radix: 2);
            Square[] results =
            [
                stack, high, low, Square.Compose(radix: 2, high: low, high), Square.Create(SquareKind.CyclicKnutVik, 5, 1, 3, 4, null),
                sudoku.Transpose(), sudoku.ReverseRows(), sudoku.ReverseColumns(), sudoku.ShiftDown(steps: 1), sudoku.ShiftLeft(steps: -1),
                .. stack.Unstack(),
            ];
            Array.ForEach(results, Print);
            Console.WriteLine($"{sudoku[row: 1, column: 2]} {sudoku.GetHashCode()} {sudoku.Equals(high)} {sudoku.Equals((object)Square.Compose(2, high, low))}");
            Console.WriteLine($"{stack.Unstack()[0].IsOrthogonalTo(other: stack.Unstack()[1])} {sudoku.IsOrthogonalTo(sudoku)}");

            Square loShu = Square.FromCells(cells: new[] { 8, 1, 6, 3, 5, 7, 4, 9, 2 });
            for (int bit = 0; bit < 13; bit++)
            {
                var property = (SquareProperties)(1 << bit);
                Console.WriteLine(loShu.FindViolation(properties: property) is { } why
                    ? $"{why.Property} {why.Region} {why.Row} {why.Column} {why.Actual} {why.Expected} {why.Message} {why}"
                    : $"{property} holds");
            }

            var generate = new GenerateSquareAttribute(SquareKind.Magic, 4);
            Console.WriteLine($"{generate.Kind} {generate.K} {generate.Name} {generate.Start} {generate.Step} {generate.Seed} {generate.Count} {generate.Require}");
            Console.WriteLine(new VerifySquareAttribute(Sudoku).Properties);
            Console.WriteLine(string.Join(" ", Enumerable.Range(0, 10).Select(value => (SquareKind)value)));
            Console.WriteLine(string.Join(" ", Enumerable.Range(0, 8).Select(value => (SquareRegion)value)));
        }

        private static void PrintRefusals()
        {
            Square square = Square.Create(SquareKind.Latin, 2);
            Func<object>[] refused =
            [
                () => Square.Create(SquareKind.KnutVik, 6),
                () => Square.Create(SquareKind.Latin, 3, start: -1),
                () => Square.Create(SquareKind.Latin, 3, step: 2),
                () => Square.Create(SquareKind.Orthogonal, 5, count: 5),
                () => Square.FromCells(new[] { 1, 2 }),
                () => Square.FromRows(new[] { 1, 2, 3 }, order: 2),
                () => Square.FromRows(new[] { 1, 2 }, 2).Unstack(),
                () => square.FindViolation((SquareProperties)(1 << 30)),
                () => square.IsOrthogonalTo(null),
                () => square[2, 0],
                () => Tables.FieldAt(0, 7),
            ];
            foreach (Func<object> call in refused)
            {
                try
                {
                    Console.WriteLine($"not refused: {call()}");
                }
                catch (Exception error)
                {
                    Console.WriteLine($"{error.GetType().Name} {(error as ArgumentException)?.ParamName}");
                }
            }
        }

        private static int[] Widen(ReadOnlySpan<byte> cells) => [.. cells.ToArray().Select(cell => (int)cell)];

        private static void Print(Square square)
        {
            long digest = square.Cells.ToArray().Aggregate(0L, (sum, cell) => ((sum * 131) + cell) % 1_000_000_007);
            Console.WriteLine($"{square.Rows}x{square.Order} #{digest} {square.GetProperties()}");
        }
    }
}
