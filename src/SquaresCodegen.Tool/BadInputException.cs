namespace SquaresCodegen.Tool;

/// <summary>Something that the user can mend. The message says how.</summary>
internal class BadInputException(string message) : Exception(message)
{
    /// <summary>For trying one way of reading among several.</summary>
    public static T? OrNull<T>(Func<T> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
