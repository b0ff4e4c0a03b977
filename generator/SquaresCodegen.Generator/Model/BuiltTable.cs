using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.Generator.Model;

/// <summary>What came of a plan. A pack is a table too, with a puzzle or a solution to a row.</summary>
internal sealed record BuiltTable(Plan Plan, SourceText? Source, Problem? Problem);
