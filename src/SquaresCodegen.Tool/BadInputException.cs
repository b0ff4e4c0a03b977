namespace SquaresCodegen.Tool;

/// <summary>Something that the user can mend. The message says how.</summary>
internal sealed class BadInputException(string message) : Exception(message);
