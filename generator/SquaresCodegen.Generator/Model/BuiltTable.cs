using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.Generator.Model;

/// <summary>What came of a plan.</summary>
internal sealed record BuiltTable(TablePlan Plan, SourceText? Source, Problem? Problem);
