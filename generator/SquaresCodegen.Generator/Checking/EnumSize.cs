using SquaresCodegen.Building;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using static SquaresCodegen.Generator.Checking.EnumWording;

namespace SquaresCodegen.Generator.Checking;

/// <summary>Matches a table's size with the number of its enum values, and explains a mismatch in those terms.</summary>
internal static class EnumSize
{
    public static Problem? CheckDerived(Kind kind, SquareRequest request, EnumSymbols symbols, bool isListed)
    {
        if (symbols.Count < 2)
        {
            return Unfit($"A table needs at least 2 values, but {Counted(symbols, isListed)}. {(isListed ? "List" : "Add")} more members.");
        }

        if (symbols.Count > Limits.Build.MaxCells)
        {
            return Unfit($"{kind.Id} cannot take {Product(symbols)} values: {Limits.Build.Description}.");
        }

        bool isExact = kind.ValueCount(request) == symbols.Count;
        Refusal? refusal = isExact ? RequestRules.CheckSize(kind, request, Limits.Build) : null;
        if (isExact && refusal?.Argument != Argument.K)
        {
            return null;
        }

        string why = refusal?.Message ?? $"The number of its values is {kind.ValueCountInWords}.";
        string remedy = isListed || symbols.AreCrossed ? "" : $" {LeaveOut(symbols)} typeof({symbols.Name}).";
        return Unfit(
            $"{kind.Id} cannot take {Product(symbols)} values, and {Counted(symbols, isListed)}. {why}{CountsThatWork(kind, request)}{remedy}");
    }

    public static Problem? CheckGiven(Kind kind, SquareRequest request, EnumSymbols symbols)
    {
        int values = kind.ValueCount(request);
        string counted = symbols.AreCrossed ? $"the enums make {Product(symbols)}" : Counted(symbols, isListed: false);
        string remedy = symbols.AreCrossed ? "" : $" {LeaveOut(symbols)} the size.";
        return values == symbols.Count
            ? null
            : Unfit($"{kind.Id} with {kind.DescribeSize(request)} has {values} values, but {counted}. "
                + $"Write {TypesOf(symbols)} in place of the size, and the table follows the enum.{remedy}");
    }

    private static string LeaveOut(EnumSymbols symbols)
    {
        string unwanted = PlaceholdersIn(symbols) is [_, ..] names ? Prose.List(names) : "a member";
        return $"To leave out {unwanted}, list the others in place of";
    }

    private static string CountsThatWork(Kind kind, SquareRequest request)
    {
        IEnumerable<int> below = RequestRules.ValidSizes(kind, request, Limits.Build, -1).Take(2).Reverse();
        IEnumerable<int> above = RequestRules.ValidSizes(kind, request with { Size = request.Size - 1 }, Limits.Build, +1).Take(2);
        int[] counts = [.. below.Concat(above).Select(size => kind.ValueCount(request with { Size = size }))];
        return counts.Length == 0 ? "" : $" The nearest counts that it can take are {Prose.List(counts)}.";
    }
}
