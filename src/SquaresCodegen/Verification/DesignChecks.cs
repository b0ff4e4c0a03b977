namespace SquaresCodegen.Verification;

/// <summary>Holds any table to the rules that the kinds Blocked and Paired promise.</summary>
internal static class DesignChecks
{
    public static Fault? Blocked(Subject subject) => FindBrokenRule(subject, BlockRules.All) ?? BalanceCheck.OfPositions(subject);

    public static Fault? Paired(Subject subject) => FindBrokenRule(subject, PairingRules.All);

    private static Fault? FindBrokenRule(Subject subject, IReadOnlyList<FactorRule> rules)
    {
        var parted = new PartedTable(subject);
        if ((parted.FindObstacle() ?? parted.ToSubject().FindFault(rules)) is not { } fault)
        {
            return null;
        }

        // The rules give the number of an offending level, which means nothing outside them.
        bool isAboutAValue = fault is { Region: not SquareRegion.Table, Expected: null };
        return isAboutAValue ? fault with { Actual = subject.Grid[fault.Row, fault.Column] } : fault;
    }
}
