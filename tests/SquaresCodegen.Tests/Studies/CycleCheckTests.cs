using SquaresCodegen.Studies;
using SquaresCodegen.Studies.Checking;
using SquaresCodegen.Studies.Dealing;
using SquaresCodegen.Studies.Planning;

namespace SquaresCodegen.Tests;

/// <summary>The check catches a spoilt construction, whichever promise it breaks.</summary>
public class CycleCheckTests
{
    private static readonly Plan Empty = new(FirstParticipant: 0, Seed: 0);

    /// <summary>A row for each participant, with a digit for each block. After a slash come its stimuli.</summary>
    [Theory]
    [InlineData("012 120 201 210 021 102", null)]
    [InlineData("012 120 201", "the levels of a do not follow each other equally often")]
    [InlineData("012 120 201 210 021 012", "the combinations are not equally often in each position")]
    [InlineData("000 111 222", "a participant has a combination twice")]
    [InlineData("012 120 201 210 021 10", "a participant has too many blocks or too few")]
    [InlineData("01/01 10/01 01/10 10/10", null)]
    [InlineData("01/01 10/10", "each s is not equally often with each combination")]
    [InlineData("01/01 10/01", "each s is not equally often in each position")]
    [InlineData("01/00 10/11 01/11 10/00", "a participant has one s with two combinations")]
    public void One_factor(string rows, string fault)
    {
        string[][] people = [.. rows.Split(' ').Select(row => row.Split('/'))];
        int size = people[0][0].Length;
        Plan plan = Steps.Within(Empty, FactorOf("a", size));
        plan = people[0].Length > 1 ? Steps.PairedWith(plan, FactorOf("s", size)) : plan;
        Block BlockAt(string[] row, int place) => new(Study(plan, 0), plan.Open.Loops[0], place, row[0][place] - '0', row[^1][place] - '0');

        AssertFault(fault, plan, people.Length, (person, _) => [.. people[person][0].Select((_, place) => BlockAt(people[person], place))]);
    }

    /// <summary>A digit is 2a + b.</summary>
    [Theory]
    [InlineData("0132 2310 1023 3201", null)]
    [InlineData("0132 1203 2310 3021", "a changes inside its block")]
    public void Two_factors(string rows, string fault)
    {
        string[] people = rows.Split(' ');
        Plan plan = Steps.Within(Steps.Within(Empty, FactorOf("a", 2)), FactorOf("b", 2));
        Block BlockOf(int cell) => new(new Block(Study(plan, 0), plan.Open.Loops[0], 0, cell / 2), plan.Open.Loops[1], 0, cell % 2);

        AssertFault(fault, plan, people.Length, (person, _) => [.. people[person].Select(digit => BlockOf(digit - '0'))]);
    }

    [Fact]
    public void A_block_that_is_split_by_the_loop_inside_it()
    {
        Plan plan = Steps.Repeat(Steps.Within(Empty, FactorOf("a", 2)), FactorOf("round", 2));
        plan = Steps.Within(plan, FactorOf("b", 2));
        var dealer = new Dealer(plan);
        static int RoundOf(Block block) => block.Outer.Level;

        AssertFault("a changes inside its block", plan, 4, (person, _) => [.. dealer.Deal(person, 0, plan.Open.Loops).OrderBy(RoundOf)]);
    }

    [Fact]
    public void An_inner_order_that_is_balanced_only_when_the_blocks_are_pooled()
    {
        Plan plan = Steps.Within(Steps.Within(Empty, FactorOf("a", 2)), FactorOf("b", 3));
        Block BlockOf(int person, int block, int place)
        {
            int outer = (person + block) % 2;
            int inner = (person + (outer == 0 ? place : 2 - place)) % 3;
            return new(new Block(Study(plan, 0), plan.Open.Loops[0], block, outer), plan.Open.Loops[1], place, inner);
        }

        AssertFault(
            "the levels of b do not follow each other equally often",
            plan,
            6,
            (person, _) => [.. Enumerable.Range(0, 6).Select(cell => BlockOf(person, cell / 3, cell % 3))]);
    }

    /// <summary>The first is the mistake of taking both the group and the row from the participant's number.</summary>
    [Theory]
    [InlineData("0101", "0101", "In part 0, the combinations are not equally often in each position.")]
    [InlineData("0011", "0101", "After 2 participants, two groups differ in size by more than one.")]
    [InlineData("01010", "00110", "The groups differ in size after a cycle.")]
    [InlineData("0110", "0011", null)]
    public void Groups(string groups, string rows, string fault)
    {
        Plan plan = Steps.Within(Steps.Between(Empty, FactorOf("g", 2)), FactorOf("a", 2));
        Block BlockAt(int person, int place) => new(Study(plan, groups[person] - '0'), plan.Open.Loops[0], place, (rows[person] + place) % 2);

        Assert.Equal(fault, new CycleCheck(plan, groups.Length, (person, _) => [BlockAt(person, 0), BlockAt(person, 1)]).FindFault());
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(1, 2)]
    [InlineData(1, 10)]
    public void Two_blocks_that_change_places_are_caught_for_any_one_participant(int spoiltPart, int block)
    {
        Plan plan = Steps.Then(Steps.Within(Steps.Between(Empty, FactorOf("g", 2)), FactorOf("a", 3)));
        plan = Steps.Within(Steps.Repeat(plan, FactorOf("round", 2)), FactorOf("a", 2));
        plan = Steps.PairedWith(Steps.Within(plan, FactorOf("b", 3)), FactorOf("s", 6));
        var dealer = new Dealer(plan);
        BlocksOf SpoiltFor(int victim) => (person, part) =>
        {
            List<Block> blocks = dealer.Deal(person, part, plan.Parts[part].Loops);
            if ((person, part) == (victim, spoiltPart))
            {
                blocks.Reverse(block, 2);
            }

            return blocks;
        };

        string FaultWith(int victim) => new CycleCheck(plan, dealer.Cycle, SpoiltFor(victim)).FindFault();
        Assert.Null(FaultWith(victim: -1));
        Assert.All(Enumerable.Range(0, dealer.Cycle), victim => Assert.StartsWith($"In part {spoiltPart}", FaultWith(victim)));
    }

    private static Factor FactorOf(string name, int size) => FactorMaker.Numbers(name, size);

    private static Block Study(Plan plan, int group) => new(null, plan.Groups, 0, group);

    private static void AssertFault(string fault, Plan plan, int participants, BlocksOf blocksOf) =>
        Assert.Equal(fault is null ? null : $"In part 0, {fault}.", new CycleCheck(plan, participants, blocksOf).FindFault());
}
