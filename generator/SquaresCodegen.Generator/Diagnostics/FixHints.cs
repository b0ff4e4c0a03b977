namespace SquaresCodegen.Generator.Diagnostics;

/// <summary>The keys of the diagnostic properties that tell the code fixes what to offer.</summary>
internal static class FixHints
{
    public const string NotPartial = nameof(NotPartial);
    public const string SizeBelow = nameof(SizeBelow);
    public const string SizeAbove = nameof(SizeAbove);
}
