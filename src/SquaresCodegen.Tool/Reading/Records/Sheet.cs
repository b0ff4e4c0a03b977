namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>The input, cut into fields that keep their places, with all that stood beside them.</summary>
internal sealed record Sheet(Vocabulary Vocabulary)
{
    public List<Record> Records { get; init; } = [];

    /// <summary>The text that markup sets off from the records, such as the prose round a code block. The audit looks at it.</summary>
    public List<TextLine> Margin { get; init; } = [];

    /// <summary>In JSON and code, all that stands in brackets. The records are then chosen from it.</summary>
    public ListNode? Lists { get; set; }

    /// <summary>The lists other than the one that the records are from. The audit looks at them too.</summary>
    public List<Frame> OtherLists { get; init; } = [];

    /// <summary>What messages call the list that the records are from.</summary>
    public string? ListName { get; init; }

    public Notes Notes { get; init; } = new();

    /// <summary>Whether each field keeps its column even when those before it are empty, which blanks cannot do.</summary>
    public bool IsDelimited { get; set; }

    /// <summary>Whether brackets marked out the records, so that none of them is a title.</summary>
    public bool IsListed { get; init; }

    /// <summary>Whether runs such as 123 were cut into a field to each character.</summary>
    public bool IsUnpacked { get; init; }

    public bool IsInAWorkbook { get; init; }

    /// <summary>Whether the lists stand under the key "cells", as <c>show</c> writes them.</summary>
    public bool HasOnlyCells { get; init; }

    /// <summary>The lines that are like <c>|---|---|</c>.</summary>
    public List<int> MarkdownRules { get; } = [];

    /// <summary>What the user calls a record's place.</summary>
    public string LineNoun => Notes.LineNoun;

    /// <summary>The same input, cut into other records.</summary>
    public Sheet With(IEnumerable<Record> records, string? note = null) => this with { Records = [.. records], Notes = Notes.With(note) };
}

/// <summary>A line of the input as it was written. It is prose if it stands outside the markup that holds the table.</summary>
internal readonly record struct TextLine(int Line, string Text, bool IsProse);
