namespace SquaresCodegen.Puzzles;

/// <summary>The next thing to tell a player who is stuck: a cell, its right value, and why.</summary>
public sealed class PuzzleHint
{
    internal PuzzleHint((int Row, int Column) position, int value, PuzzleDifficulty difficulty, string message)
    {
        (Row, Column) = position;
        Value = value;
        Difficulty = difficulty;
        Message = message;
    }

    /// <summary>The cell's row, from 0.</summary>
    public int Row { get; }

    /// <summary>The cell's column, from 0.</summary>
    public int Column { get; }

    /// <summary>What the solution has in the cell.</summary>
    public int Value { get; }

    /// <summary>The level of the hardest step that settles the cell. It is <see cref="PuzzleDifficulty.Any"/> where the hint mends a mistake.</summary>
    public PuzzleDifficulty Difficulty { get; }

    /// <summary>The reason, in English. It is meant for players, so it counts rows and columns from 1.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
