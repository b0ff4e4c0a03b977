namespace SquaresCodegen.Tool;

/// <summary>Ends the run with something that the user can mend. The message says how.</summary>
internal class BadInputException(string message) : Exception(message);
