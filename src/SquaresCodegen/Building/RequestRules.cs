using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Building;

/// <summary>Decides from the arguments alone, before any table is allocated, whether a request can be built.</summary>
internal static class RequestRules
{
    private const int LeastSize = 2;

    public static Refusal? Check(SquareRequest request, Limits limits)
    {
        if (KindTable.Find(request.Kind) is not { } kind)
        {
            string known = Prose.List(KindTable.All.Select(each => each.Id), "or");
            return Invalid(Argument.Kind, $"{Prose.Number((int)request.Kind)} is not a SquareKind. Use {known}.");
        }

        return CheckApplies(kind, Argument.Step, request.Step)
            ?? CheckApplies(kind, Argument.Count, request.Count)
            ?? SuggestSizes(CheckSize(kind, request, limits), kind, request, limits)
            ?? kind.CheckOwnArgument(request)
            ?? CheckStart(kind, request, limits);
    }

    private static Refusal? CheckApplies(Kind kind, Argument argument, int? value)
    {
        if (value is null || kind.OwnArgument == argument)
        {
            return null;
        }

        string owners = Prose.List(KindTable.All.Where(each => each.OwnArgument == argument).Select(each => each.Id));
        return Invalid(argument, $"{argument} applies only to {owners}, not to {kind.Id}. Remove it.");
    }

    /// <summary>Says what is wrong with the size, without suggesting another.</summary>
    public static Refusal? CheckSize(Kind kind, SquareRequest request, Limits limits)
    {
        if (request.Size < LeastSize)
        {
            return OutOfRange($"{kind.SizeName} = {Prose.Number(request.Size)} is too small: a size is at least {LeastSize}.");
        }

        Refusal TooLarge(string detail) =>
            OutOfRange($"{kind.Id} with {kind.DescribeSize(request)} is too large{detail}: {limits.Description}.");
        if (request.Size > limits.MaxOrder || kind.Order(request) > limits.MaxOrder)
        {
            return TooLarge("");
        }

        long cells = CellCount(kind, request);
        return kind.CheckExists(request)
            ?? (cells > limits.MaxCells ? TooLarge($", at {Prose.Grouped(cells)} cells in {kind.SquareCount(request)} squares") : null);
    }

    private static long CellCount(Kind kind, SquareRequest request) =>
        (long)kind.SquareCount(request) * kind.Order(request) * kind.Order(request);

    /// <summary>The sizes that work, going down (−1) or up (+1) from the request's own.</summary>
    public static IEnumerable<int> ValidSizes(Kind kind, SquareRequest request, Limits limits, int direction)
    {
        int largest = kind.SizeIsBoxSide ? Grid.ExactRoot(limits.MaxOrder) : limits.MaxOrder;
        long first = direction < 0 ? Math.Min(request.Size - 1L, largest) : Math.Max(request.Size + 1L, LeastSize);
        for (long size = first; size >= LeastSize && size <= largest; size += direction)
        {
            SquareRequest other = request with { Size = (int)size };
            bool isWithinLimits = kind.Order(other) <= limits.MaxOrder && CellCount(kind, other) <= limits.MaxCells;
            if (isWithinLimits && kind.Exists(other))
            {
                yield return (int)size;
            }
        }
    }

    private static Refusal? SuggestSizes(Refusal? refusal, Kind kind, SquareRequest request, Limits limits)
    {
        if (refusal is not { Argument: Argument.K })
        {
            return refusal;
        }

        if (BoxSideOfMeantOrder(kind, request, limits) is { } side)
        {
            string advice = $"k is the side of a box, so for order {request.Size}, write {side}.";
            return refusal with { Message = $"{refusal.Message} {advice}", SizeBelow = side };
        }

        int? below = ValidSizes(kind, request, limits, -1).Cast<int?>().FirstOrDefault();
        int? above = ValidSizes(kind, request, limits, +1).Cast<int?>().FirstOrDefault();
        return refusal.Suggesting(below, above, ($"valid value of {kind.SizeName}", $"valid values of {kind.SizeName}"));
    }

    /// <summary>A refused k that would do as the order, as 49 would, was most likely meant as that.</summary>
    private static int? BoxSideOfMeantOrder(Kind kind, SquareRequest request, Limits limits)
    {
        SquareRequest meant = request with { Size = Grid.ExactRoot(request.Size) };
        return kind.SizeIsBoxSide && CheckSize(kind, meant, limits) is null ? meant.Size : null;
    }

    private static Refusal? CheckStart(Kind kind, SquareRequest request, Limits limits)
    {
        long order = kind.Order(request);
        long top = kind.ValueCount(request) - 1;
        long limitForCells = int.MaxValue - top;
        long limitForSum = (limits.MaxRowSum - (order * top / 2)) / order;
        long limit = kind.HasRowSum ? Math.Min(limitForCells, limitForSum) : limitForCells;
        if (request.Start >= 0 && request.Start <= limit)
        {
            return null;
        }

        string fault = request.Start < 0 ? "is negative"
            : request.Start > limitForCells ? "is too large: the cells would overflow an int"
            : "is too large: the sum of a row would overflow an int";
        return Invalid(Argument.Start, $"Start = {Prose.Number(request.Start)} {fault}. Use a value from 0 to {limit}.");
    }

    private static Refusal Invalid(Argument argument, string message) => new(RefusalReason.InvalidArgument, argument, message);

    private static Refusal OutOfRange(string message) => new(RefusalReason.SizeOutOfRange, Argument.K, message);
}
