namespace SquaresCodegen;

/// <summary>One level of a factor, such as pen.</summary>
/// <param name="Value">Two levels are one if their values are equal.</param>
/// <param name="Spell">Writes it in a witness. It is called only then, since it may run a user's ToString.</param>
internal sealed record Level(object Value, Func<string> Spell);

/// <summary>What a cell of a table of two factors stands for.</summary>
internal sealed record LevelPair(Level First, Level Second);
