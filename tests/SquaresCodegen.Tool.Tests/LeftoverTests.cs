using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tests;

/// <summary>A true table does not pass with something false left over: short rows, or a second factor.</summary>
public class LeftoverTests
{
    private const int SeedCount = 300;

    private static readonly string[] Devices = ["phone", "watch", "tablet", "laptop", "headset", "desk", "wall"];

    public static TheoryData<string> FormNames { get; } = [.. TextForms.All.Keys];

    public static TheoryData<string> FactorFormNames { get; } = [.. FactorForms.All.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Short_rows_never_pass(string form) => AssertNone(WithShortRows(form), Passes);

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_false_factor_in_the_same_rows_never_passes(string form)
    {
        FactorForms.Form sideBySide = (tasks, devices) => TextForms.All[form](FactorForms.SideBySide(tasks, devices));
        FactorForms.Form inTurn = (tasks, devices) => TextForms.All[form](FactorForms.InTurn(tasks, devices));

        AssertNone(WithSecondFactor(sideBySide, isTrue: false), Passes);
        AssertNone(WithSecondFactor(inTurn, isTrue: false), Passes);
    }

    [Theory]
    [MemberData(nameof(FactorFormNames))]
    public void A_false_factor_with_a_name_of_its_own_never_passes(string form) =>
        AssertNone(WithSecondFactor(FactorForms.All[form], isTrue: false), Passes);

    [Theory]
    [MemberData(nameof(FactorFormNames))]
    public void Two_true_factors_pass_and_both_are_named(string form)
    {
        static bool NamesBoth(Run run) => run.Status == 0 && run.Output.Contains(" too.", StringComparison.Ordinal);

        AssertNone(WithSecondFactor(FactorForms.All[form], isTrue: true), sheet => !NamesBoth(Verify(sheet)));
    }

    /// <summary>Or the tests above would show nothing about it.</summary>
    [Fact]
    public void Without_the_audit_such_sheets_do_pass()
    {
        Assert.Contains(WithShortRows("unheaded ids"), PassesWithoutAudit);
        Assert.Contains(WithShortRows("latex"), PassesWithoutAudit);
        Assert.Contains(WithSecondFactor(FactorForms.All["in turn"], isTrue: false), PassesWithoutAudit);
        Assert.Contains(WithSecondFactor(FactorForms.All["long"], isTrue: false), PassesWithoutAudit);
        Assert.Contains(WithSecondFactor(FactorForms.All["two lists"], isTrue: false), PassesWithoutAudit);
    }

    private static IEnumerable<Case> WithShortRows(string form)
    {
        foreach (int seed in Seeds.UpTo(SeedCount))
        {
            var random = new Random(seed);
            var table = new TrueTable(random, seed);
            int order = table.Rows[0].Count;
            int place = random.Next(4) switch { 0 => 0, 1 => random.Next(table.Rows.Count), _ => table.Rows.Count };
            List<string> ShortRow() => table.Rows[random.Next(table.Rows.Count)][..random.Next(1, order)];
            List<string>[] added = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => ShortRow())];

            // A number or two above a table may state its size, and a name beside one number may be a setting.
            bool mayBeNoRows = place == 0 && added.All(row => row.Count <= 2 && int.TryParse(row[0], out _));
            if (!mayBeNoRows)
            {
                table.Rows.InsertRange(place, added);
                yield return new Case(TextForms.All[form]([.. table.Rows]), table.Required);
            }
        }
    }

    private static IEnumerable<Case> WithSecondFactor(FactorForms.Form form, bool isTrue)
    {
        foreach (int seed in Seeds.UpTo(SeedCount))
        {
            var random = new Random(seed);
            var table = new TrueTable(random, seed);
            if (!PropertyRules.OfOrders.HasFlag(table.Required))
            {
                continue;
            }

            List<string>[] devices = Renamed(table.Rows, random);
            if (!isTrue)
            {
                Spoil(devices, random);
            }

            if (TrueTable.Has(devices, table.Required) == isTrue)
            {
                yield return new Case(form([.. table.Rows], devices), table.Required);
            }
        }
    }

    private static List<string>[] Renamed(List<List<string>> rows, Random random)
    {
        List<string> symbols = [.. rows.SelectMany(row => row).Distinct()];
        List<string>[] renamed = [.. rows.Select(row => row.ConvertAll(cell => Devices[symbols.IndexOf(cell)]))];
        random.Shuffle(renamed);
        return renamed;
    }

    private static void Spoil(List<string>[] rows, Random random)
    {
        List<string> row = rows[random.Next(rows.Length)];
        switch (random.Next(4))
        {
            case 0:
                Array.Fill(rows, row);
                break;
            case 1:
                (row[0], row[1]) = (row[1], row[0]);
                break;
            case 2 when row.Count > 2:
                row[^1] = row[0];
                break;
            default:
                rows[0] = rows[^1];
                break;
        }
    }

    private static Run Verify(Case sheet) => Run.Of($"verify - --require {sheet.Required}", sheet.Text);

    private static bool Passes(Case sheet) => Verify(sheet).Status == 0;

    private static bool PassesWithoutAudit(Case sheet) =>
        Reader.ReadWithoutAudit(sheet.Text, new ReadOptions { Required = sheet.Required }) is { } table
        && new Verifier(table.Grid).GetProperties(sheet.Required) == sheet.Required;

    private static void AssertNone(IEnumerable<Case> drawn, Func<Case, bool> isWrong)
    {
        Case[] sheets = [.. drawn];

        Assert.True(sheets.Length > Seeds.UpTo(SeedCount).Length / 5, $"Only {sheets.Length} seeds gave a sheet to try.");
        Wrong.AssertNone([.. sheets.Where(isWrong).Select(sheet => $"for {sheet.Required}:\n{sheet.Text}")]);
    }

    private sealed record Case(string Text, SquareProperties Required);
}
