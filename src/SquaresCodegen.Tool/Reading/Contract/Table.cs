using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Contract;

/// <summary>A table from a file.</summary>
/// <param name="Grid">Its cells as integers.</param>
/// <param name="Notation">Values and places as the file has them.</param>
/// <param name="Notes">How it was read.</param>
internal sealed record Table(Grid Grid, Notation Notation, IReadOnlyList<string> Notes) : Answer
{
    /// <summary>When the cells are names, the name of each of the grid's values. They then have no sum.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>Whether some cells name two, as pen+map does.</summary>
    public bool HasTwoFactors => Grid.LevelsOf is not null;

    /// <summary>Whether the file's headings say that its rows are people.</summary>
    public bool HasParticipants { get; init; }

    /// <summary>The line on which a row starts.</summary>
    public required Func<int, int> LineOf { get; init; }

    /// <summary>"line", or "row" in a workbook.</summary>
    public required string LineNoun { get; init; }

    /// <summary>The heading of a column, or its number.</summary>
    public required Func<int, string> HeadingOf { get; init; }

    /// <summary>A value as the file writes it.</summary>
    public string TextOf(int value) => Names?[value] ?? Notation.Value(value);

    /// <summary>The same, with these notes before its own.</summary>
    public Table Noting(params IEnumerable<string?> notes)
    {
        IEnumerable<string> given = notes.OfType<string>();
        return this with { Notes = [.. given, .. Notes] };
    }

    /// <summary>Whether these properties hold: of the whole, or of each square if that is the question.</summary>
    public bool Has(SquareProperties properties, ReadOptions question) => question.OfEachSquare
        ? Grid.SquareCount > 0 && StackCheck.Of(Grid).FirstLacking(properties) is null
        : new Verifier(Grid).GetProperties(properties) == properties;

    /// <summary>Why the question cannot be put to this table at all, or null.</summary>
    public string? FindObstacle(ReadOptions question)
    {
        if (Names is not null && question.AsksForSums)
        {
            return $"The table {PropertyRules.ExplainNoSum(question.Required, Notation.Value(Grid.Cells[0]))}";
        }

        if (PropertyRules.NeedFactors(question.Required) && !HasTwoFactors)
        {
            string designs = Prose.List(PropertyRules.Split(question.Required & PropertyRules.OfFactors));
            return $"The table cannot be checked for {designs}: cells such as {Notation.Value(Grid.Cells[0])} do not name two factors. "
                + "Join the two in each cell with a plus, as in pen+map. 'squares show' does that if you give --labels once for each factor.";
        }

        if (question.OfEachSquare && Grid.SquareCount == 0)
        {
            return $"--each needs whole squares, but the table has {Grid.Shape}.";
        }

        bool noNameRecurs = Grid.Rows > 1 && Names?.Count == Grid.Cells.Length && !HasTwoFactors;
        return noNameRecurs && question.AsksAboutSymbols
            ? $"No name comes twice, so cells such as {Notation.Value(Grid.Cells[0])} are no symbols. Give each cell's symbol alone."
            : null;
    }
}
