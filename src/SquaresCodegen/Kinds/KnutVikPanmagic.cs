using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Nordgren's equation 7 applied to V: nV + VR.</summary>
internal sealed class KnutVikPanmagic : Kind
{
    public override SquareKind Id => SquareKind.KnutVikPanmagic;

    public override string ValidSizes => "k >= 5, not divisible by 2 or 3";

    public override SquareProperties Promises => SquareProperties.Panmagic | SquareProperties.Natural;

    public override bool SizeIsBoxSide => true;

    protected override bool HasSquaredRange => true;

    public override Refusal? CheckExists(SquareRequest request) => KnutVik.CheckOrder(this, request);

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        KnutVik.FillV(grid);
        Panmagic.ComposeWithMirrorImage(grid);
    }

    public override void Shuffle(Shuffler moves)
    {
        moves.Shift(1);
        moves.Reflect();
        moves.RelabelDigits(() => moves.Random.Permutation(moves.Order));
    }
}
