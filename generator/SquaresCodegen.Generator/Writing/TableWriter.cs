using System.Security;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Writes a table's members. The text is C# 7.3 and names no type of this library.</summary>
internal sealed class TableWriter(
    TablePlan plan, SquareRequest request, Grid grid, ElementType element, Profile profile, CancellationToken cancellation)
{
    private const string OutOfRange = "global::System.ArgumentOutOfRangeException";

    private static readonly string GeneratedCode =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"SquaresCodegen\", \"{typeof(TableWriter).Assembly.GetName().Version.ToString(3)}\")]";

    private readonly CodeWriter _code = CodeWriter.Inside(plan.Container, usesUserTypes: plan.Symbols is not null);
    private readonly Kind _kind = KindTable.Get(request.Kind);
    private readonly MemberNames _names = plan.Names;
    private readonly string _span = $"global::System.ReadOnlySpan<{element.Name}>";
    private readonly string _access = Signature.Access(plan);

    private bool IsIncomplete => grid.Order < _kind.Order(request);

    private string Round => $"{grid.Rows} participants make one round";

    public SourceText Write()
    {
        WriteConstant(_names.Order, grid.Order, "The number of cells in a row");
        WriteConstant(_names.Rows, grid.Rows, IsIncomplete ? $"{Round}. This is the number of rows" : "The number of rows");
        if (plan.HasSum)
        {
            WriteConstant(_names.Sum, grid.RowSum, "The sum of each row");
        }

        var storage =
            new StorageWriter(_code, new LiteralWriter(_code, grid, plan.Symbols, _kind.Block(grid), cancellation), plan, element, profile);
        if (plan.Member is not { IsDocumented: true })
        {
            WriteTableDocumentation();
        }

        _code.Line(GeneratedCode);
        storage.WriteTable(Signature.Declaration(plan, element));
        WriteAt(storage.Cells);
        WriteRow();
        storage.WriteHolder();
        return _code.Finish();
    }

    private void WriteConstant(string name, long value, string meaning)
    {
        _code.Line($"/// <summary>{meaning} of <c>{_names.Table}</c>.</summary>");
        _code.Line($"{_access} const int {name} = {value};");
        _code.Line();
    }

    private void WriteTableDocumentation()
    {
        int squares = _kind.SquareCount(request);
        string verified = Kind.Describe(_kind.PromisesFor(request) | plan.Require, stacked: squares > 1);
        string shape = grid.IsSquare ? $"The {_kind.Id} square of order {grid.Order}"
            : squares > 1 ? $"A stack of {squares} {_kind.Id} squares of order {grid.Order}"
            : $"The {_kind.Id} design with {grid.Order} of {request.Size} values in a row";
        string shuffled = request.Seed is { } seed ? $", shuffled with seed {Prose.Number(seed)}" : "";
        _code.Line("/// <summary>");
        _code.Line($"/// {shape}{shuffled}, row by row. {DescribeValues()}");
        if (IsIncomplete)
        {
            _code.Line($"/// {Round}. What follows what is not balanced.");
        }

        _code.Line("/// </summary>");
        _code.Line($"/// <remarks>Verified during the build: {verified}.</remarks>");
    }

    private string DescribeValues()
    {
        static string Listed(IEnumerable<string> names) => Prose.List(names.Select(name => $"<c>{SecurityElement.Escape(name)}</c>"));
        (int least, int greatest) = grid.Range();
        return plan.Symbols?.Factors.Items switch
        {
            null => $"Values run from {least} to {greatest}{(plan.HasSum ? $" and each row sums to {grid.RowSum}" : "")}.",
            [var only] => $"Its symbols, in order, are {Listed(only.Symbols.Items.Select(symbol => symbol.Name))}.",
            { } factors => $"Its symbols are all combinations of {Listed(factors.Select(factor => factor.Name))}, the last running fastest.",
        };
    }

    private void WriteAt(string cells)
    {
        OpenAccessor(
            $"The cell of <c>{_names.Table}</c> at a row and a column, both counted from 0.",
            $"{element.Name} {_names.At}(int row, int column)");
        WriteRangeCheck("row", _names.Rows);
        WriteRangeCheck("column", _names.Order);
        _code.Line($"return {cells}[row * {_names.Order} + column];");
        _code.Close();
    }

    private void WriteRow()
    {
        OpenAccessor($"One row of <c>{_names.Table}</c>, counted from 0.", $"{_span} {_names.Row}(int row)");
        WriteRangeCheck("row", _names.Rows);
        _code.Line($"return {Signature.Reference(plan)}.Slice(row * {_names.Order}, {_names.Order});");
        _code.Close();
    }

    private void OpenAccessor(string summary, string signature)
    {
        _code.Line();
        _code.Line($"/// <summary>{summary}</summary>");
        _code.Line($"/// <exception cref=\"{OutOfRange}\">An index is outside the table.</exception>");
        _code.Line(GeneratedCode);
        _code.Line(
            "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]");
        _code.Open($"{plan.Member?.Marks}{_access} static {signature}");
    }

    private void WriteRangeCheck(string parameter, string count) =>
        _code.Line($"if (unchecked((uint){parameter}) >= {count}) throw new {OutOfRange}(\"{parameter}\");");
}
