using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Model;

/// <summary>What stands for a table's 0, 1, 2 and so on: one enum's values, or all combinations of several, the last running fastest.</summary>
/// <param name="Element">The enum or the tuple, as the type of a cell.</param>
/// <param name="Access">The widest accessibility that a member of this type may have beside the table.</param>
/// <param name="Factors">One for each enum.</param>
internal sealed record EnumSymbols(ElementType Element, string Access, EquatableArray<Factor> Factors)
{
    public string Name => string.Concat(Factors.Items.Select(factor => factor.Name));

    public bool AreCrossed => Factors.Items.Length > 1;

    public int[] LevelCounts => [.. Factors.Items.Select(factor => factor.Count)];

    /// <summary>It stops just above the most that any table holds.</summary>
    public int Count => (int)Factors.Items.Aggregate(1L, (product, factor) => Math.Min(product * factor.Count, Limits.Build.MaxCells + 1L));

    /// <summary>For one enum.</summary>
    public EnumSymbol this[int value] => Factors.Items[0].Symbols.Items[value];

    /// <summary>How many table values go by before this factor takes its next level.</summary>
    public int StrideOf(int factor) => Factors.Items.Skip(factor + 1).Aggregate(1, (product, later) => product * later.Count);

    public string NameOf(int value) => Joined(LevelNames(value));

    /// <summary>For crossed enums. All after the first make the second factor.</summary>
    public LevelPair LevelsOf(int value)
    {
        string NameOfFirst() => LevelNames(value)[0];
        string NameOfRest() => Joined([.. LevelNames(value).Skip(1)]);
        var first = new Level(value / StrideOf(0), NameOfFirst);
        var second = new Level(value % StrideOf(0), NameOfRest);
        return new LevelPair(first, second);
    }

    private static string Joined(string[] levels) => levels is [var only] ? only : $"({string.Join(", ", levels)})";

    private string[] LevelNames(int value)
    {
        string NameIn(Factor factor, int position)
        {
            int level = value / StrideOf(position) % factor.Count;
            return factor.Symbols.Items[level].Name;
        }

        return [.. Factors.Items.Select(NameIn)];
    }
}

/// <param name="Name">The enum's bare name.</param>
/// <param name="Element">The enum as the type of a cell.</param>
/// <param name="Symbols">Distinct values, in order.</param>
internal sealed record Factor(string Name, ElementType Element, EquatableArray<EnumSymbol> Symbols)
{
    public int Count => Symbols.Items.Length;
}

/// <param name="Name">The member's bare name.</param>
/// <param name="Expression">How generated code writes it.</param>
/// <param name="Bits">Its value, cut to the enum's width.</param>
internal sealed record EnumSymbol(string Name, string Expression, ulong Bits);
