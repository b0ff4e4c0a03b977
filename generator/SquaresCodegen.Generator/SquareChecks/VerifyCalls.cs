using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.SquareChecks;

/// <summary>Reports the calls of <c>Square.Verify</c> whose table is certain to lack a property, or to have two readings. All else is left to run time.</summary>
internal static class VerifyCalls
{
    private const string Type = "SquaresCodegen.Square";

    private const int TablePosition = 0;
    private const int PropertiesPosition = 1;

    public static IEnumerable<Report> Check(SyntaxTree tree, Compilation compilation, CancellationToken cancellation) =>
        VerifyInvocations.Of(Type, tree, compilation, cancellation).Select(call => Check(call, cancellation)).OfType<Report>();

    private static Report? Check(VerifyInvocation call, CancellationToken cancellation)
    {
        object? properties = call.Argument(PropertiesPosition)?.ConstantValue.Value;
        if (SquareCheck.For(properties) is not { } check || call.CellsOf(TablePosition, cancellation) is not { } cells)
        {
            return null;
        }

        ITypeSymbol? type = call.Argument(TablePosition)?.Type;
        Problem? problem = new PastedTable(TableCheck.Nameless, call.Model, cancellation).Check(cells, type, check);
        bool isAboutCells = problem?.Rule == Rules.MissingProperty || problem?.Rule == Rules.TwoReadings;
        return isAboutCells ? new Report(call.Syntax.GetLocation(), problem!) : null;
    }
}
