using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>What a list holds, with the lists inside it.</summary>
/// <param name="Candidates">All that could be a table.</param>
internal sealed record Findings(List<Candidate> Candidates)
{
    /// <summary>What stands beside a candidate in the same objects. It is not the table, but the audit must see it.</summary>
    public List<Candidate> Beside { get; init; } = [];

    /// <summary>The fault of the first item that stands among rows, and is none.</summary>
    public Misfit? Stray { get; init; }

    /// <summary>Whether the key "cells" names the table, as <c>show</c> writes it.</summary>
    public bool AreUnderCells { get; init; }

    public static Findings Join(IEnumerable<Findings> parts)
    {
        Findings[] all = [.. parts];
        return new Findings([.. all.SelectMany(part => part.Candidates)])
        {
            Beside = [.. all.SelectMany(part => part.Beside)],
            Stray = Array.Find(all, part => part.Stray is not null)?.Stray,
            AreUnderCells = Array.Exists(all, part => part.AreUnderCells),
        };
    }

    public Findings AndBeside(IEnumerable<Candidate> lists) => this with { Beside = [.. Beside, .. lists] };

    public Findings AndStray(Misfit? stray) => this with { Stray = Stray ?? stray };
}
