namespace SquaresCodegen.Generator.Model;

/// <summary>Our attributes, as metadata names them.</summary>
internal static class AttributeNames
{
    public const string GenerateSquare = "SquaresCodegen.GenerateSquareAttribute";
    public const string GeneratePuzzles = "SquaresCodegen.Puzzles.GeneratePuzzlesAttribute";
    public const string VerifySquare = "SquaresCodegen.VerifySquareAttribute";
    public const string VerifyPuzzle = "SquaresCodegen.Puzzles.VerifyPuzzleAttribute";
}
