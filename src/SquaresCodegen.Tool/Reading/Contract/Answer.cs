namespace SquaresCodegen.Tool.Reading.Contract;

/// <summary>What comes of reading something in one way: a <see cref="Table"/>, or one of the others here.</summary>
internal abstract record Answer;

/// <summary>The input does not fit this way of reading it. The message gives the fault and its place.</summary>
internal sealed record Misfit(string Message) : Answer;

/// <summary>More than one reading remains. Each way is the options that would pick one.</summary>
internal sealed record Ambiguity(string Cause, ReadOptions[] Ways) : Answer;

/// <summary>The input was a list too long to hold, and its squares went to a handler one by one.</summary>
internal sealed record Streamed : Answer;
