using System.Numerics;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Checking;

/// <summary>The parts of a message about enums that do not fit.</summary>
internal static class EnumWording
{
    /// <summary>Whether a member is, by its name, probably there to mean no value or to count the others.</summary>
    public static bool IsPlaceholder(EnumSymbol member) => member.Name.ToUpperInvariant() is "NONE" or "COUNT";

    /// <summary>The names of the members that are probably not meant as values.</summary>
    public static string[] PlaceholdersIn(EnumSymbols symbols)
    {
        IEnumerable<EnumSymbol> members = symbols.Factors.Items.SelectMany(factor => factor.Symbols.Items);
        return [.. members.Where(IsPlaceholder).Select(member => member.Name).Distinct()];
    }

    public static Problem Unfit(string message) => new(Rules.UnfitEnum, message, Argument.K);

    public static string TypesOf(EnumSymbols symbols) => string.Join(", ", symbols.Factors.Items.Select(factor => $"typeof({factor.Name})"));

    /// <summary>Such as "6", or "2 × 3 = 6".</summary>
    public static string Product(EnumSymbols symbols)
    {
        int[] counts = symbols.LevelCounts;
        BigInteger product = counts.Aggregate(BigInteger.One, (all, count) => all * count);
        return symbols.AreCrossed ? $"{string.Join(" \u00D7 ", counts)} = {product}" : $"{product}";
    }

    public static string Counted(EnumSymbols symbols, bool isListed) =>
        string.Join("; ", symbols.Factors.Items.Select(factor => Counted(factor, isListed)));

    /// <summary>A long list keeps both ends, which is where None and Count stand.</summary>
    private static string Counted(Factor factor, bool isListed)
    {
        const int AtEachEnd = 15;
        string[] names = [.. factor.Symbols.Items.Select(symbol => symbol.Name)];
        IEnumerable<string> head = names.Take(AtEachEnd);
        IEnumerable<string> tail = names.Skip(names.Length - AtEachEnd);
        string[] shown = names.Length <= 2 * AtEachEnd ? names : [.. head, "...", .. tail];
        string owner = isListed ? "the list" : $"'{factor.Name}'";
        return names.Length == 0 ? $"{owner} has none" : $"{owner} has {names.Length}: {Prose.List(shown)}";
    }
}
