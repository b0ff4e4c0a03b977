using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Model;

/// <summary>All that one generated file depends on, apart from the profile.</summary>
internal sealed record TablePlan(Container Container, MemberNames Names, SquareRequest Request, SquareProperties Require);
