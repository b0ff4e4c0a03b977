using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Cells to embed, whatever made them.</summary>
/// <param name="Grid">Each of its rows becomes a line.</param>
/// <param name="Element">The type of a cell in the user's program.</param>
/// <param name="Block">The blocks to set apart in print.</param>
/// <param name="Symbols">What the cells stand for. Null if they stand for themselves.</param>
internal sealed record StoredCells(Grid Grid, ElementType Element, (int Height, int Width) Block, EnumSymbols? Symbols = null)
{
    public int Count => Grid.Cells.Length;
}
