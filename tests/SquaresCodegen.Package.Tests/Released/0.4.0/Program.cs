// Written against release 0.4.0, which printed Program.txt. If its test fails, mend the product, never these files.
using System;
using System.Collections.Generic;
using SquaresCodegen;
using static SquaresCodegen.SquareProperties;

namespace Released
{
    public enum Headset { Wired, Wireless }

    public enum Technique : byte { Mouse = 3, Pen = 2, Gaze = 1 }

    public enum Map { Town, Park, Mall }

    public static class Outer<T>
    {
        public enum Side { Left, Right }
    }

    [GenerateSquare(SquareKind.Blocked, typeof(Headset), typeof(Technique))]
    [GenerateSquare(SquareKind.Blocked, typeof(Map), typeof(Headset), typeof(Technique), Name = "Three", Seed = 5)]
    [GenerateSquare(SquareKind.Blocked, 3, Count = 3, Start = 1, Require = PositionBalanced)]
    [GenerateSquare(SquareKind.Paired, typeof(Technique), typeof(Map))]
    [GenerateSquare(SquareKind.Paired, 4, Seed = 2, Name = "Numbered")]
    public static partial class Tables
    {
        [GenerateSquare(SquareKind.Paired, 3)]
        public static partial ReadOnlySpan<(Map From, Map To)> Routes { get; }
    }

    public class Base
    {
        protected sealed class Hidden
        {
        }
    }

    public sealed partial class Program : Base
    {
        [VerifySquare(Balanced)]
        private static readonly Dictionary<string, string> Keyed = new() { ["P1"] = "pen+sit, gaze+walk", ["P2"] = "gaze+walk, pen+sit" };

#pragma warning disable SQGEN018
        [VerifySquare(Latin)]
        private static readonly string[] Names = { "a+b", "c+d", "c+d", "a+b" };
#pragma warning restore SQGEN018

        private static void Main()
        {
            Print(Tables.BlockedHeadsetTechnique);
            Print(Tables.ThreeRow(Tables.ThreeRows - 1));
            Print(Tables.Blocked9);
            Print(Tables.PairedTechniqueMap);
            Print(Tables.Numbered);
            Print(Tables.Routes);
            Print(Inner.LatinSide);
            Console.WriteLine($"{Tables.BlockedHeadsetTechniqueAt(1, 2).Technique} {Tables.RoutesAt(2, 1).To} {Tables.Blocked9Order}");

            string[] headsets = { "wired", "wireless" };
            int[] speeds = { 30, 60, 90 };
            Print<(string, int)>(Square.Create(SquareKind.Blocked, 2, count: 3, seed: 1).Arrange(headsets, speeds, row: 7));
            Print<(int, Map)>(Square.Create(SquareKind.Paired, 3).Arrange(speeds, Enum.GetValues<Map>(), row: 4));
            Console.WriteLine(Square.Create(SquareKind.Balanced, 6).Arrange(headsets, speeds, row: 1)[0].Second);
            Console.WriteLine($"{Square.Verify(Keyed, Balanced).Count} {Square.Verify(Names, Latin).Length}");
        }

        private static void Print<T>(ReadOnlySpan<T> cells) => Console.WriteLine(string.Join(" ", cells.ToArray()));

        [GenerateSquare(SquareKind.Latin, typeof(Outer<Hidden>.Side))]
        private static partial class Inner
        {
        }
    }
}
