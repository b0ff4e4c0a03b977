namespace SquaresCodegen.Verification;

/// <summary>How witnesses write numbers, so that letters, enums and wide integers are quoted as their owner wrote them.</summary>
/// <param name="Value">Writes a cell.</param>
/// <param name="Sum">Writes a sum, given its number of terms.</param>
internal sealed record Notation(Func<long, string> Value, Func<long, int, string> Sum)
{
    public static Notation Plain { get; } = new(value => Prose.Number(value), (sum, _) => Prose.Number(sum));
}
