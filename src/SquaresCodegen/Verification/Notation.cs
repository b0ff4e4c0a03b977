namespace SquaresCodegen.Verification;

/// <summary>How witnesses write values. Tables of letters, enums or wide integers are quoted as their owner wrote them.</summary>
internal class Notation
{
    public static Notation Plain { get; } = new();

    public virtual string Value(long value) => Prose.Number(value);

    public virtual string Sum(long sum, int terms) => Prose.Number(sum);
}
