namespace SquaresCodegen.Puzzles.Solving;

/// <summary>A value in a cell.</summary>
internal readonly record struct Candidate(int Cell, int Value);
