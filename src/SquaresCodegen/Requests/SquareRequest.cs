namespace SquaresCodegen.Requests;

/// <summary>All that decides a table's cells. Null means that the argument was not given.</summary>
internal sealed record SquareRequest(SquareKind Kind, int Size, int Start = 0, int? Step = null, int? Seed = null, int? Count = null);
