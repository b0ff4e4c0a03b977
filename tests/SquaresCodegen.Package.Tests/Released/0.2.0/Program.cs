// Written against release 0.2.0, which printed Program.txt. If its test fails, mend the product, never these files.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using SquaresCodegen;
using static SquaresCodegen.SquareProperties;

namespace Released
{
    public enum Technique { Mouse, Pen, Gaze, Touch, Stylus = Pen }

    internal enum Mode : byte { None, Sit = 10, Walk = 20, Run = 30 }

    public enum Tile : long { A = -4, B, C, D, E, F, G, H, I }

    [GenerateSquare(SquareKind.Balanced, typeof(Technique))]
    [GenerateSquare(SquareKind.Balanced, Mode.Run, Mode.Sit, Mode.Walk, Name = "Postures", Seed = 3, Require = PositionBalanced | Latin)]
    [GenerateSquare(enumType: typeof(Tile), kind: SquareKind.Magic)]
    [GenerateSquare(SquareKind.Orthogonal, members: new object[] { Mode.Sit, Mode.Walk, Mode.Run }, Require = Orthogonal)]
    [GenerateSquare(SquareKind.RandomLatin, 7, Seed = 11)]
    [GenerateSquare(SquareKind.RectangularSudoku, 6, Start = 1, Seed = 2, Require = RectangularSudoku)]
    [GenerateSquare(SquareKind.KnutVikSuperSudoku, 5)]
    [GenerateSquare(SquareKind.Orthogonal, 10)]
    public static partial class Tables
    {
        [GenerateSquare(SquareKind.Latin, 4, Seed = 1)]
        public static partial ReadOnlySpan<Technique> Sized { get; }

        [GenerateSquare(SquareKind.Balanced, typeof(Technique), Seed = -1)]
        internal static partial ReadOnlySpan<Technique> Method();
    }

    public static class Pasted
    {
        [VerifySquare(Latin)]
        public static readonly string[] Names = { "walk", "jump", "jump", "walk" };

        [VerifySquare(Latin)]
        public static readonly string[] ShortNames = { "AB", "BA", "BA", "AB" };

        [VerifySquare(Balanced)]
        public static readonly string[] JoinedNames = { "pen-sit", "pen-walk", "pen-walk", "pen-sit" };

        [VerifySquare(PositionBalanced)]
        public static readonly float[,] Fractions = { { .1f, .2f }, { .2f, .3f }, { .3f, .1f } };

        [VerifySquare(Balanced)]
        public static readonly Dictionary<string, Technique[]> Keyed = new()
        {
            ["P1"] = [Technique.Pen, Technique.Gaze],
            ["P2"] = [Technique.Gaze, Technique.Stylus],
        };

        [VerifySquare(Orthogonal | PositionBalanced)]
        public static readonly int[,,] Stack = { { { 0, 1, 2 }, { 1, 2, 0 }, { 2, 0, 1 } }, { { 0, 1, 2 }, { 2, 0, 1 }, { 1, 2, 0 } } };

        [VerifySquare(Magic)]
        public static readonly double[] Whole = { 8.0, 1, 6, 3, 5, 7, 4, 9, 2 };
    }

    public static class Program
    {
        public static void Main()
        {
            PrintTables();
            PrintMembers();
            PrintLibrary();
        }

        private static void PrintTables()
        {
            Print(Tables.BalancedTechnique);
            Print(Tables.Postures);
            Print(Tables.MagicTile);
            Print(Tables.OrthogonalMode);
            Print(Tables.RandomLatin7);
            Print(Tables.RectangularSudoku6);
            Print(Tables.KnutVikSuperSudoku25Row(7));
            Print(Tables.Orthogonal10Row(13));
            Print(Tables.Sized);
            Print(Tables.Method());
            Console.WriteLine($"{Tables.BalancedTechniqueAt(row: 1, column: 2)} {Tables.PosturesRow(row: 5)[0]} {Tables.MethodAt(3, 3)}");
            Console.WriteLine($"{Pasted.Names[1]} {Pasted.ShortNames[1]} {Pasted.JoinedNames[1]} {Pasted.Keyed["P2"][0]} {Pasted.Stack[1, 1, 0]}");
        }

        // A member that a later release added could collide with one of the user's, even a private one.
        private static void PrintMembers()
        {
            const BindingFlags All = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
            IEnumerable<string> members = typeof(Tables).GetMembers(All).Select(member => member switch
            {
                FieldInfo field => $"{field.Attributes & FieldAttributes.FieldAccessMask} {field} = {field.GetRawConstantValue()}",
                MethodInfo method => $"{method.Attributes & MethodAttributes.MemberAccessMask} {method}",
                _ => null,
            });
            Console.WriteLine(string.Join("\n", members.Where(member => member != null).Order(StringComparer.Ordinal)));
        }

        private static void PrintLibrary()
        {
            Square[] tables =
            [
                Square.Create(SquareKind.RectangularSudoku, 6, seed: 2),
                Square.Create(SquareKind.KnutVikSuperSudoku, 5, seed: 1),
                Square.Create(SquareKind.Orthogonal, 10),
                Square.Create(SquareKind.RandomLatin, 4, seed: 9),
                Square.FromRows(new[] { 1, 2, 2, 3, 3, 1 }, order: 2),
            ];
            foreach (Square table in tables)
            {
                Console.WriteLine($"{table.GetHashCode()} {table.GetProperties()}");
                foreach (SquareProperties property in new[] { PositionBalanced, Orthogonal, RectangularSudoku })
                {
                    Console.WriteLine(table.FindViolation(property) is { } why
                        ? $"{why.Property} {why.Region} {why.Row} {why.Column} {why.Actual} {why.Expected} {why.Message}"
                        : $"{property} holds");
                }
            }

            Console.WriteLine(Square.Satisfies(cells: Tables.RectangularSudoku6, properties: RectangularSudoku | SemiMagic));
            Console.WriteLine($"{Square.Satisfies(new ushort[] { 300, 1, 1, 300 }, Latin)} {Square.Satisfies(new[] { 1, 2, 2, 1 }, Magic)}");

            var ofType = new GenerateSquareAttribute(SquareKind.Latin, typeof(Technique));
            var ofMembers = new GenerateSquareAttribute(SquareKind.Latin, Mode.Sit, Mode.Run);
            Console.WriteLine($"{ofType.EnumType} {ofType.Members is null} {ofType.K} {ofMembers.EnumType is null} {string.Join(" ", ofMembers.Members)}");
            Console.WriteLine(string.Join(" ", Enumerable.Range(10, 3).Select(value => (SquareKind)value)));
            Console.WriteLine(string.Join(" ", Enumerable.Range(13, 3).Select(bit => (SquareProperties)(1 << bit))));
        }

        private static void Print<T>(ReadOnlySpan<T> cells) => Console.WriteLine(string.Join(" ", cells.ToArray()));
    }
}
