namespace SquaresCodegen.Tool;

/// <summary>What a script learns from a run.</summary>
internal static class ExitStatus
{
    public const int Success = 0;
    public const int DoesNotHold = 1;
    public const int BadInput = 2;
}
