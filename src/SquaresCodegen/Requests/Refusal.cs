namespace SquaresCodegen.Requests;

/// <summary>Why a request is not built, in the words that the build and the library share.</summary>
internal sealed record Refusal(RefusalReason Reason, Argument Argument, string Message)
{
    /// <summary>A smaller size that works, usually the nearest, when the size is at fault.</summary>
    public int? SizeBelow { get; init; }

    /// <summary>The nearest larger size that works, when the size is at fault.</summary>
    public int? SizeAbove { get; init; }

    /// <summary>Adds the nearest sizes that work to the message, and keeps them for the code fix.</summary>
    /// <param name="below">Null if there is none.</param>
    /// <param name="above">Null if there is none.</param>
    /// <param name="noun">What the message calls one such size, and two.</param>
    public Refusal Suggesting(int? below, int? above, (string One, string Two) noun)
    {
        string advice = (below, above) switch
        {
            (null, null) => "",
            (not null, not null) => $" The nearest {noun.Two} are {below} and {above}.",
            _ => $" The nearest {noun.One} is {below ?? above}.",
        };
        return this with { Message = Message + advice, SizeBelow = below, SizeAbove = above };
    }

    /// <summary>For the library, which has no diagnostics. Its parameters are the attributes' arguments in lower case.</summary>
    public Exception ToException() => Reason == RefusalReason.FailedProof
        ? new InvalidOperationException(Message)
        : new ArgumentException(Message, Argument.ToString().ToLowerInvariant());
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
