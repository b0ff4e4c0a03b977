using SquaresCodegen.Building;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using static SquaresCodegen.Generator.Checking.EnumWording;

namespace SquaresCodegen.Generator.Checking;

/// <summary>Matches a design of two factors with its enums. Each must fit its own factor: their product is not enough.</summary>
internal static class EnumFactors
{
    /// <summary>The request with the sizes that it leaves to the enums.</summary>
    public static SquareRequest Complete(TwoFactorKind kind, Arguments arguments, EnumSymbols symbols)
    {
        int size = arguments.Enum is null ? arguments.Request.Size : symbols.LevelCounts[0];
        return kind.Complete(arguments.Request with { Size = size }, symbols.LevelCounts);
    }

    public static Problem? Check(TwoFactorKind kind, Arguments arguments, EnumSymbols symbols)
    {
        string counted = Counted(symbols, arguments.ListsMembers);
        if (!symbols.AreCrossed)
        {
            return Unfit($"{kind.Id} is for two factors, but only one is given, and {counted}. "
                + "Give typeof an enum for each, as in typeof(Technique), typeof(Posture).");
        }

        if (!kind.CanTake(symbols.LevelCounts))
        {
            // If even the smallest enums would not do, there are too many.
            int[] smallest = Array.ConvertAll(symbols.LevelCounts, _ => TwoFactorKind.LeastLevels);
            string given = kind.CanTake(smallest) ? "" : $"{smallest.Length} enums are given, and ";
            return Unfit($"{kind.Id} takes {kind.Takes}, but {given}{counted}. {RemedyFor(kind, symbols)}");
        }

        if (!kind.Fits(arguments.Request, symbols.LevelCounts))
        {
            return Unfit($"{kind.DescribeFactors(arguments.Request)}, but {counted}. "
                + $"Write {TypesOf(symbols)} with no size or Count, and the table follows the enums.");
        }

        return RequestRules.CheckSize(kind, arguments.Request, Limits.Build) is { } refusal
            ? Unfit($"{kind.Id} cannot take {Product(symbols)} values, and {counted}. {refusal.Message}")
            : null;
    }

    /// <summary>A member such as None is blamed only if the enums would fit without it.</summary>
    private static string RemedyFor(TwoFactorKind kind, EnumSymbols symbols)
    {
        static int RealLevelsOf(Factor factor) => factor.Symbols.Items.Count(member => !IsPlaceholder(member));

        return kind.CanTake([.. symbols.Factors.Items.Select(RealLevelsOf)])
            ? $"Every member counts, even {Prose.List(PlaceholdersIn(symbols))}, so change the enums."
            : "Give enums that fit.";
    }
}
