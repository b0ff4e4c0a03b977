using SquaresCodegen.Requests;
using static SquaresCodegen.Puzzles.PuzzleDifficulty;
using static SquaresCodegen.Requests.RefusalReason;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>Refuses a pack from its arguments alone.</summary>
internal static class PackRules
{
    public static Refusal? Check(PackRequest request) =>
        CheckRules(request) ?? CheckOrder(request) ?? CheckLevel(request) ?? CheckCount(request) ?? CheckGivens(request);

    private static Refusal? CheckRules(PackRequest request) =>
        PuzzleRules.ExplainNoRule(request.Rules) is { } noRule ? new Refusal(InvalidArgument, Argument.Rules, noRule) : null;

    private static Refusal? CheckOrder(PackRequest request)
    {
        if (!PuzzleRules.IsOrder(request.Order))
        {
            string range = $"A puzzle has order {PuzzleRules.SmallestOrder} to {PuzzleRules.LargestOrder}";
            return SuggestOrders(SizeOutOfRange, $"{range}, not {Prose.Number(request.Order)}. The order is the number of cells in a row.", request);
        }

        return PuzzleRules.ExplainUnfit(request.Rules, request.Order) is { } unfit ? SuggestOrders(CannotExist, $"The puzzle {unfit}", request) : null;
    }

    private static Refusal SuggestOrders(RefusalReason reason, string fault, PackRequest request)
    {
        int?[] fitting = [.. PuzzleRules.OrdersThatFit(request.Rules).Cast<int?>()];
        int? below = fitting.LastOrDefault(order => order < request.Order);
        int? above = fitting.FirstOrDefault(order => order > request.Order);
        var refusal = new Refusal(reason, Argument.Order, fault);
        return refusal.Suggesting(below, above, ("order with these rules", "orders with these rules"));
    }

    private static Refusal? CheckLevel(PackRequest request)
    {
        static Refusal Refuse(RefusalReason reason, string message) => new(reason, Argument.Difficulty, message);

        PuzzleDifficulty level = request.Difficulty;
        if (level is < Any or > Expert)
        {
            return Refuse(InvalidArgument, $"{Prose.Number((int)level)} is not a PuzzleDifficulty. Use Easy, Medium, Hard, Expert or Any.");
        }

        bool areAllEasy = request.Order == 4 && !request.Rules.HasFlag(SquareProperties.DiagonalLatin);
        if (areAllEasy && level > Easy)
        {
            string advice = PackLimits.AdviseOnTinyOrder(request.Rules);
            return Refuse(CannotExist, $"No puzzle of order 4 is {level} under these rules, because singles solve them all. {advice}");
        }

        if (level > PackLimits.HardestLevel(request))
        {
            string limit = $"With these rules, Expert puzzles are made only up to order {PackLimits.LargestExpertOrder(request.Rules)}";
            return Refuse(NotBuilt, $"{limit}, because the search that proves a larger one can take too long. Ask for Hard, or for a smaller order.");
        }

        return null;
    }

    private static Refusal? CheckCount(PackRequest request)
    {
        int most = PackLimits.MostPuzzles(request.Order);
        if (request.Count >= 1 && request.Count <= most)
        {
            return null;
        }

        string fault = $"Count = {Prose.Number(request.Count)} is out of range: a pack of order {request.Order} holds 1 to {Prose.Grouped(most)} puzzles.";
        string advice = request.Count > most ? " For more, make several packs with different seeds." : "";
        return new Refusal(InvalidArgument, Argument.Count, fault + advice);
    }

    private static Refusal? CheckGivens(PackRequest request)
    {
        // Cells are blanked in pairs, and a puzzle needs a blank.
        int most = request.CellCount - 2;
        if (request.FewestGivens >= 0 && request.FewestGivens <= most)
        {
            return null;
        }

        string fault = $"Givens = {Prose.Number(request.FewestGivens)} is out of range.";
        return new Refusal(InvalidArgument, Argument.Givens, $"{fault} It is the fewest of the {request.CellCount} cells to leave filled: use 0 to {most}.");
    }
}
