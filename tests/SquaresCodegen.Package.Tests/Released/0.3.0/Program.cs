// Written against release 0.3.0, which printed Program.txt. If its test fails, mend the product, never these files.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;
using System.Reflection;
using SquaresCodegen;
using static SquaresCodegen.SquareProperties;

namespace Released
{
    public enum Technique { Mouse, Pen, Gaze }

    public enum Posture : byte { Sit = 10, Walk = 20 }

    public enum Clip { A, B, C, D, E, F, G }

    public sealed record Person(string Name);

    [GenerateSquare(SquareKind.Balanced, typeof(Technique), typeof(Posture))]
    [GenerateSquare(SquareKind.Latin, typeof(Posture), typeof(Technique), Name = "Seeded", Seed = 4)]
    [GenerateSquare(SquareKind.Youden, typeof(Clip), Count = 3, Require = PairBalanced)]
    [GenerateSquare(SquareKind.Youden, 6, Count = 3, Seed = 2, Start = 1)]
    [GenerateSquare(SquareKind.CyclicKnutVik, 5, Require = DiagonalLatin)]
    public static partial class Tables
    {
        [GenerateSquare(SquareKind.Balanced, typeof(Posture), typeof(Posture))]
        public static partial ReadOnlySpan<(Posture First, Posture Second)> Twice { get; }
    }

    public static class Pasted
    {
        [VerifySquare(Balanced)]
        public static readonly string[] Letters = { "ABDC", "BCAD", "CDBA", "DACB" };

        [VerifySquare(Balanced)]
        public static readonly List<string> Arrows = new() { "pen -> eye gaze", "eye gaze -> pen" };

        [VerifySquare(Balanced)]
        public static readonly Dictionary<int, string> KeyedText = new() { [2] = "pen-gaze", [1] = "gaze-pen" };

        [VerifySquare(PositionBalanced | PairBalanced)]
        public static readonly string[] SomeOfThem = { "1,2", "2,3", "3,1" };

        [VerifySquare(PositionBalanced)]
        public static readonly string[,] OneEach = { { "pen" }, { "eye gaze" }, { "touch" } };

        [VerifySquare(Balanced)]
        public static readonly string[,] Hands = { { "LR", "RL" }, { "RL", "LR" } };

        [VerifySquare(Latin)]
        public static readonly string[] Captions = { "Pen\nleft", "Gaze\nright", "Gaze\nright", "Pen\nleft" };

        [VerifySquare(Sudoku | DiagonalLatin)]
        public const string OneLine = "1234341243212143";

        [VerifySquare(Sudoku)]
        public const string Indented = @"
            1 2  3 4
            3 4  1 2

            2 1  4 3
            4 3  2 1";

        [VerifySquare(Magic)]
        public const string Wrapped = "8, 1, 6,\n3, 5, 7,\n4, 9, 2\n";

        [VerifySquare(Sudoku)]
        public static readonly string[][] Boards = [["1234", "3412", "2143", "4321"], ["1234", "3412", "4321", "2143"]];

        [VerifySquare(Latin | Orthogonal)]
        public static readonly string[][] Overlaid = [["ABC", "BCA", "CAB"], ["ABC", "CAB", "BCA"]];

        [VerifySquare(Balanced)]
        public static readonly string[][] Mirrored = [["ABC", "BCA", "CAB"], ["CBA", "ACB", "BAC"]];

        [VerifySquare(Magic)]
        public static readonly int[,,] TwoMagic = { { { 8, 1, 6 }, { 3, 5, 7 }, { 4, 9, 2 } }, { { 2, 7, 6 }, { 9, 5, 1 }, { 4, 3, 8 } } };

        [VerifySquare(Latin | Magic)]
        public static readonly int[] Smallest = { 1 };
    }

    public static class Program
    {
        public static void Main()
        {
            PrintTables();
            PrintMembers();
            PrintLibrary();
            PrintVerdicts();
        }

        private static void PrintTables()
        {
            Print(Tables.BalancedTechniquePosture);
            Print(Tables.Seeded);
            Print(Tables.YoudenClip);
            Print(Tables.Youden6);
            Print(Tables.Twice);
            Console.WriteLine($"{Tables.BalancedTechniquePostureAt(row: 1, column: 2).Posture} {Tables.SeededRow(row: 5)[0].Technique} {Tables.TwiceAt(3, 3).Second}");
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
            Square youden = Square.Create(SquareKind.Youden, 7, count: 3, seed: 1);
            Print(youden.Row(row: 6));
            Console.WriteLine(string.Join(" ", youden.Arrange(items: Enum.GetValues<Clip>(), row: 9)));
            foreach (Square table in new[] { youden, Square.Create(SquareKind.Latin, 4), Square.FromRows(new[] { 1, 2, 3, 4, 2, 1, 4, 3 }, order: 2) })
            {
                Console.WriteLine($"{table.GetHashCode()} {table.GetProperties()}");
                foreach (SquareProperties property in new[] { DiagonalLatin, PairBalanced })
                {
                    Console.WriteLine(table.FindViolation(property) is { } why
                        ? $"{why.Property} {why.Region} {why.Row} {why.Column} {why.Actual} {why.Expected} {why.Message}"
                        : $"{property} holds");
                }
            }

            Console.WriteLine(Square.Satisfies(Tables.CyclicKnutVik5, DiagonalLatin));
            Console.WriteLine(string.Join(" ", new GenerateSquareAttribute(SquareKind.Latin, typeof(Technique), typeof(Posture)).Members));
            Console.WriteLine($"{(SquareKind)13} {(SquareProperties)(1 << 16)} {(SquareProperties)(1 << 17)}");
        }

        private static void PrintVerdicts()
        {
            Person ann = new("Ann"), bob = new("Bob");
            int[] good = Square.Verify(table: new[] { 0, 1, 1, 0 }, properties: Latin);

            PrintVerdict("returned", good, Latin);
            PrintVerdict("letters", Pasted.Letters, Balanced);
            PrintVerdict("letters", Pasted.Letters, KnutVik);
            PrintVerdict("indented", Pasted.Indented, Sudoku);
            PrintVerdict("wrapped", Pasted.Wrapped, Magic | Natural);
            PrintVerdict("overlaid", Pasted.Overlaid, Orthogonal);
            PrintVerdict("captions", Pasted.Captions, Balanced);
            PrintVerdict("crossed", Tables.BalancedTechniquePosture.ToArray(), Balanced);
            PrintVerdict("objects", new[] { ann, bob, new Person("Bob"), ann }, Balanced);
            PrintVerdict("lazy", Enumerable.Range(0, 3).Select(row => Enumerable.Range(row, 3).Select(cell => cell % 3)), Latin);
            PrintVerdict("keyed by objects", new Dictionary<Person, string> { [ann] = "AB", [bob] = "BA" }.ToImmutableDictionary(), Balanced);
            PrintVerdict("keyed cells", new Dictionary<string, int>[] { new() { ["z"] = 0, ["a"] = 1 }, new() { ["z"] = 1, ["a"] = 0 } }, Balanced);
            PrintVerdict("keyed by trial", new Dictionary<int, char>[] { new() { [1] = 'a', [2] = 'b' }, new() { [3] = 'b', [4] = 'a' } }, Balanced);
            PrintVerdict("ragged", new[] { new[] { 0, 1 }, new[] { 1 } }, Latin);
            PrintVerdict("empty", new List<int>(), Latin);
            PrintVerdict("null", null, Latin);
            PrintVerdict("nothing asked", good, None);
        }

        private static void PrintVerdict(string title, IEnumerable table, SquareProperties required)
        {
            try
            {
                Console.WriteLine($"{title}, {required}: {ReferenceEquals(table, Square.Verify(table, required))}");
            }
            catch (ArgumentException error)
            {
                Console.WriteLine($"{title}, {required}: {error.GetType().Name} for {error.ParamName}");
            }
        }

        private static void Print<T>(ReadOnlySpan<T> cells) => Console.WriteLine(string.Join(" ", cells.ToArray()));
    }
}
