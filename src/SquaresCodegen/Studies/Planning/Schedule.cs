using SquaresCodegen.Studies.Checking;
using SquaresCodegen.Studies.Dealing;

namespace SquaresCodegen.Studies.Planning;

/// <summary>A plan whose promises have been counted. All that a design gives out comes from here.</summary>
internal sealed class Schedule
{
    private readonly Dealer _dealer;

    public Schedule(Plan plan)
    {
        if (!plan.AllFactors.Any())
        {
            throw new InvalidOperationException(
                "The design has no steps. Each step returns a new design, so keep its result, as in design = design.Within(...).");
        }

        Plan = plan;
        Parts = plan.Parts;
        _dealer = new Dealer(plan);
        Cycle = _dealer.Cycle;
        if (new CycleCheck(plan, Cycle, CounterbalancedBlocks).FindFault() is { } fault)
        {
            throw new InvalidOperationException($"{fault} The design promises otherwise, so the fault is in SquaresCodegen.");
        }
    }

    public Plan Plan { get; }

    public Part[] Parts { get; }

    /// <summary>The number of participants after which every promise holds.</summary>
    public int Cycle { get; }

    public int RowsOf(int part) => _dealer.RowsOf(part);

    /// <param name="participant">Counts from 0.</param>
    public IEnumerable<Block> TrialsOf(int participant) =>
        Parts.SelectMany((part, index) => _dealer.Deal(participant, index, part.Loops));

    private List<Block> CounterbalancedBlocks(int participant, int part) => _dealer.Deal(participant, part, Parts[part].Counterbalanced);
}
