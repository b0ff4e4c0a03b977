namespace SquaresCodegen.Studies.Checking;

/// <summary>A row for each member of a group, and a cell for each block of the last <c>Within</c>. Cells are numbered row by row.</summary>
internal sealed class SeenTable(Part part)
{
    private readonly List<int>[] _stimuli = new List<int>[part.Withins.Length];

    /// <summary>Of all the <c>Within</c> factors, numbered with the last running fastest.</summary>
    public List<int> Combinations { get; } = [];

    public int CellCount => Combinations.Count;

    public List<int> StimuliAfter(Loop within)
    {
        int depth = Array.IndexOf(part.Withins, within);
        return _stimuli[depth] ??= [];
    }

    public void Add(List<Block> path)
    {
        Combinations.Add(SeenLevels.OfWithins(path));
        foreach (Block block in path)
        {
            if (block.Loop.Stimuli is [var stimuli, ..])
            {
                StimuliAfter(block.Loop).Add(block.LevelOf(stimuli));
            }
        }
    }
}
