namespace SquaresCodegen.Requests;

/// <summary>Why a request is not built, in the words that the build and the library share.</summary>
internal sealed record Refusal(RefusalReason Reason, Argument Argument, string Message)
{
    /// <summary>The nearest smaller size that works, when the size is at fault.</summary>
    public int? SizeBelow { get; init; }

    /// <summary>The nearest larger size that works, when the size is at fault.</summary>
    public int? SizeAbove { get; init; }
}

internal enum RefusalReason
{
    CannotExist,
    NotBuilt,
    SizeOutOfRange,
    InvalidArgument,
    TooRare,
    FailedProof,
}

/// <summary>The attributes' arguments, spelled as their properties are.</summary>
internal enum Argument
{
    Kind,
    K,
    Name,
    Start,
    Step,
    Seed,
    Count,
    Require,
    Order,
    Difficulty,
    Rules,
    Givens,
}
