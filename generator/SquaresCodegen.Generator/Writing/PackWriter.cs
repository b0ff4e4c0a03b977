using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Making;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Writes a pack's members. The text is C# 7.3 and names no type of this library.</summary>
internal sealed class PackWriter(PackPlan plan, IReadOnlyList<ProvedPuzzle> puzzles, Profile profile, CancellationToken cancellation)
{
    private const string Span = "global::System.ReadOnlySpan<byte>";

    private readonly CodeWriter _code = CodeWriter.Inside(plan.Container, usesUserTypes: false);
    private readonly PackRequest _request = plan.Request;

    public SourceText Write()
    {
        _code.Line($"/// <summary>The number of puzzles in <c>{plan.Name}</c>.</summary>");
        _code.Line($"public const int {plan.CountName} = {puzzles.Count};");
        _code.Line();
        _code.Line($"/// <summary>The number of cells in a row of a puzzle in <c>{plan.Name}</c>.</summary>");
        _code.Line($"public const int {plan.OrderName} = {_request.Order};");
        WriteAccessor(plan.GivensName, $"A puzzle of <c>{plan.Name}</c>, row by row, with 0 for a blank.", start: 0);
        WriteAccessor(plan.SolutionName, $"The solution of a puzzle of <c>{plan.Name}</c>, row by row.", start: _request.CellCount);
        WriteCells();
        return _code.Finish();
    }

    private void WriteAccessor(string name, string summary, int start)
    {
        int cells = _request.CellCount;
        string offset = start == 0 ? "" : $" + {start}";
        _code.Line();
        _code.Line($"/// <summary>{summary} Values run from 1 to {_request.Order}.</summary>");
        _code.Line("/// <param name=\"index\">The puzzle's number, from 0.</param>");
        _code.Line($"/// <remarks>Made with seed {Prose.Number(_request.Seed)}. Verified during the build: {DescribeProof()}.</remarks>");
        _code.Line($"/// <exception cref=\"{Phrases.OutOfRange}\">The index is outside the pack.</exception>");
        _code.Line(Phrases.GeneratedCode);
        _code.Open($"public static {Span} {name}(int index)");
        _code.Line(Phrases.RangeCheck("index", plan.CountName));
        _code.Line($"return {plan.StorageName}.Slice(index * {2 * cells}{offset}, {cells});");
        _code.Close();
    }

    private string DescribeProof()
    {
        string level = _request.Difficulty == PuzzleDifficulty.Any ? "" : $" is {_request.Difficulty} and";
        return $"each puzzle{level} has exactly one solution under the rules {Prose.List(PropertyRules.Split(_request.Rules))}";
    }

    /// <summary>Bytes are always stored as a literal, and nothing here reads one cell, so there is no holder to write.</summary>
    private void WriteCells()
    {
        Board[] lines = [.. puzzles.SelectMany(puzzle => new[] { puzzle.Givens, puzzle.Proof.Solution })];
        var grid = Grid.Tabulate(lines.Length, _request.CellCount, (line, cell) => lines[line][cell]);
        var cells = new StoredCells(grid, ElementType.Narrowest(_request.Order), Block: (2, _request.Order));
        var storage = new StorageWriter(_code, cells, new StorageNames(plan.StorageName, Holder: ""), profile, cancellation);
        _code.Line();
        _code.Line("// A line for each puzzle, and under it one for its solution.");
        _code.Line(Phrases.GeneratedCode);
        storage.WriteTable($"private static {Span} {plan.StorageName}");
    }
}
