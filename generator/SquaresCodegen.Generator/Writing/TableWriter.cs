using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Writes a table's members. The text is C# 7.3 and names no type of this library.</summary>
internal sealed class TableWriter(
    TablePlan plan, SquareRequest request, Grid grid, ElementType element, Profile profile, CancellationToken cancellation)
{
    private readonly CodeWriter _code = CodeWriter.Inside(plan.Container, usesUserTypes: plan.Symbols is not null);
    private readonly MemberNames _names = plan.Names;
    private readonly string _span = $"global::System.ReadOnlySpan<{element.Name}>";
    private readonly string _access = Signature.Access(plan);

    public SourceText Write()
    {
        var documentation = new TableDocumentation(plan, request, grid);
        WriteConstant(_names.Order, grid.Order, "The number of cells in a row");
        WriteConstant(_names.Rows, grid.Rows, documentation.MeaningOfRows);
        if (plan.HasSum)
        {
            WriteConstant(_names.Sum, grid.RowSum, "The sum of each row");
        }

        StorageWriter storage = CreateStorage();
        if (plan.Member is not { IsDocumented: true })
        {
            documentation.Write(_code);
        }

        _code.Line(Phrases.GeneratedCode);
        storage.WriteTable(Signature.Declaration(plan, element));
        WriteAt(storage.Indexed);
        WriteRow();
        storage.WriteHolder();
        return _code.Finish();
    }

    private StorageWriter CreateStorage()
    {
        var cells = new StoredCells(grid, element, KindTable.Get(request.Kind).Block(grid), plan.Symbols);
        var names = new StorageNames(Signature.Reference(plan), _names.Storage)
        {
            Marks = plan.Member?.Marks,
            IsInInterface = plan.Container.Innermost.IsInterface,
        };
        return new StorageWriter(_code, cells, names, profile, cancellation);
    }

    private void WriteConstant(string name, long value, string meaning)
    {
        _code.Line($"/// <summary>{meaning} of <c>{_names.Table}</c>.</summary>");
        _code.Line($"{_access} const int {name} = {value};");
        _code.Line();
    }

    private void WriteAt(string cells)
    {
        OpenAccessor(
            $"The cell of <c>{_names.Table}</c> at a row and a column, both counted from 0.",
            $"{element.Name} {_names.At}(int row, int column)");
        _code.Line(Phrases.RangeCheck("row", _names.Rows));
        _code.Line(Phrases.RangeCheck("column", _names.Order));
        _code.Line($"return {cells}[row * {_names.Order} + column];");
        _code.Close();
    }

    private void WriteRow()
    {
        OpenAccessor($"One row of <c>{_names.Table}</c>, counted from 0.", $"{_span} {_names.Row}(int row)");
        _code.Line(Phrases.RangeCheck("row", _names.Rows));
        _code.Line($"return {Signature.Reference(plan)}.Slice(row * {_names.Order}, {_names.Order});");
        _code.Close();
    }

    private void OpenAccessor(string summary, string signature)
    {
        _code.Line();
        _code.Line($"/// <summary>{summary}</summary>");
        _code.Line($"/// <exception cref=\"{Phrases.OutOfRange}\">An index is outside the table.</exception>");
        _code.Line(Phrases.GeneratedCode);
        _code.Line(
            "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]");
        _code.Open($"{plan.Member?.Marks}{_access} static {signature}");
    }
}
