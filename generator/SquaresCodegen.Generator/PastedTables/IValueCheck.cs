using Microsoft.CodeAnalysis;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>What is asked of a value that a user wrote out. This folder finds and reads the value, and is handed the check.</summary>
internal interface IValueCheck
{
    /// <summary>Null when the value passes.</summary>
    /// <param name="name">How messages call it.</param>
    /// <param name="whole">The value, as it was read.</param>
    /// <param name="cancellation">Stops the check.</param>
    Complaint? Run(string name, Entry whole, CancellationToken cancellation);

    /// <summary>A sentence on what to do with a value of this type, when the build cannot read it.</summary>
    string HintForRunTime(ITypeSymbol? type);
}
