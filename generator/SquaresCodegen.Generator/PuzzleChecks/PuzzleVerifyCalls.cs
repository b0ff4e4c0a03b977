using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>Reports the calls of <c>Puzzle.Verify</c> that are certain to throw. All else is left to run time.</summary>
internal static class PuzzleVerifyCalls
{
    private const string Type = "SquaresCodegen.Puzzles.Puzzle";

    private const int PuzzlePosition = 0;
    private const int RulesPosition = 1;
    private const int SolutionPosition = 2;

    public static IEnumerable<Report> Check(SyntaxTree tree, Compilation compilation, CancellationToken cancellation) =>
        from call in VerifyInvocations.Of(Type, tree, compilation, cancellation)
        let problem = FindProblem(call, cancellation)
        where problem is not null
        select new Report(call.Syntax.GetLocation(), problem);

    private static Problem? FindProblem(VerifyInvocation call, CancellationToken cancellation)
    {
        if (call.Argument(RulesPosition) is not { ConstantValue.Value: int rules } argument)
        {
            return null;
        }

        if (Read(call, PuzzlePosition, cancellation) is not { } givens)
        {
            return null;
        }

        var mark = new PuzzleMark((SquareProperties)rules);
        if (mark.FindFault() is var (_, noRule))
        {
            return new Problem(Rules.InvalidArgument, noRule) { Elsewhere = argument.Syntax.GetLocation() };
        }

        PackCheck check = mark.ToCheck(PackCheck.Nameless, call.Syntax.SyntaxTree, cancellation);
        Complaint? complaint = check.OfOne(givens, Read(call, SolutionPosition, cancellation)).Complaint;
        return complaint is null ? null : PuzzleArgument.ProblemOf(complaint);
    }

    private static Entry? Read(VerifyInvocation call, int position, CancellationToken cancellation)
    {
        SyntaxNode? cells = call.CellsOf(position, cancellation);

        // The syntax of an argument that is left out is the whole call.
        bool isLeftOut = cells == call.Syntax;
        return cells is null || isLeftOut ? null : PuzzleArgument.Read([cells], call.Model, cancellation);
    }
}
