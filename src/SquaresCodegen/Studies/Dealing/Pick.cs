using SquaresCodegen.Constructions;

namespace SquaresCodegen.Studies.Dealing;

/// <summary>A level of one <c>Within</c>, and that factor's share of a stimulus.</summary>
internal readonly record struct Pick(int Level, int Stimulus = 0)
{
    /// <summary>What stands in its place some rows further down a <c>Balanced</c> or <c>Paired</c> square, going round.</summary>
    public Pick MovedOn(int rows, int size) => new(
        Level: Modular.Mod(Level + rows, size),
        Stimulus: Modular.Mod(Stimulus - rows, size));
}
