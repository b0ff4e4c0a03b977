using System.Runtime.CompilerServices;

namespace SquaresCodegen.Verification.Fast;

internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which .NET Standard has no name for. A large square is often checked only once, so
    /// its loops cannot wait to be found hot.
    /// </summary>
    public const MethodImplOptions AtOnce = (MethodImplOptions)512;
}
