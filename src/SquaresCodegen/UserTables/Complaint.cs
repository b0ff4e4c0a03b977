namespace SquaresCodegen.UserTables;

/// <summary>Why a user's table does not pass, in the words that the build and the library share.</summary>
/// <param name="Cause">Decides the diagnostic's id.</param>
/// <param name="At">The part at fault, or null for the table as a whole.</param>
/// <param name="Message">What is wrong, and what would mend it.</param>
internal sealed record Complaint(Cause Cause, Entry? At, string Message)
{
    public string Message { get; } = Prose.Capitalised(Message);

    /// <summary>The last cell, where a run of them is at fault.</summary>
    public Entry? Through { get; init; }

    /// <summary>With a further sentence, if there is one.</summary>
    public Complaint And(string? sentence) => sentence is null ? this : new(Cause, At, $"{Message} {sentence}") { Through = Through };
}

internal enum Cause
{
    MissingProperty,
    NoCells,
    NoValue,
    Ragged,
    NoShape,
    NoSums,
    DoubledKey,

    /// <summary>A cell or a row is an expression that only the running program can work out.</summary>
    NotKnown,

    /// <summary>The table passes, but would not if its items were rows.</summary>
    TwoReadings,

    /// <summary>A cell is no value of its puzzle, or the rules do not fit the puzzle's order.</summary>
    NoPuzzle,

    /// <summary>A puzzle was read, and does not pass.</summary>
    FaultyPuzzle,
}
