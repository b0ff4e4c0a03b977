using SquaresCodegen.Constructions;

namespace SquaresCodegen.Shuffling;

/// <summary>
/// Jacobson and Matthews' walk among Latin squares, seen as cubes with a 1 where a cell holds a value. An improper
/// square has a −1 at one point, and two 1s on each line through it. Seeded cells depend on the order of the draws.
/// </summary>
internal sealed class LatinChain
{
    private readonly int _order;
    private readonly SeededRandom _random;

    // Where the 1 lies on each line of the cube, so that a move takes constant time.
    private readonly int[] _valueAt;
    private readonly int[] _columnOf;
    private readonly int[] _rowOf;

    // The −1, if there is one, and the 1s on its lines that the arrays have no room for.
    private Point? _improper;
    private Point _second;

    /// <summary>The walk changes the square in place. It is Latin whenever <see cref="Move"/> returns true.</summary>
    public LatinChain(Grid square, SeededRandom random)
    {
        (_order, _random, _valueAt) = (square.Order, random, square.Cells);
        (_columnOf, _rowOf) = (new int[_valueAt.Length], new int[_valueAt.Length]);
        for (int offset = 0; offset < _valueAt.Length; offset++)
        {
            Set(new Point(offset / _order, offset % _order, _valueAt[offset]));
        }
    }

    /// <summary>Counts visits and not moves. To stop at the first proper square after some number of moves is biased.</summary>
    public void Visit(int properSquares, CancellationToken cancellation)
    {
        for (int visit = 0; visit < properSquares; visit++)
        {
            cancellation.ThrowIfCancellationRequested();
            while (!Move())
            {
            }
        }
    }

    /// <summary>Adds 1 and −1 in turn at the corners of a box. Returns whether the square is then proper.</summary>
    public bool Move()
    {
        Point near = _improper ?? PickZero();
        (Point far, Point kept) = _improper is null ? (OnesInLineWith(near), near) : Toss(OnesInLineWith(near), _second);
        _valueAt[Line(near.Row, near.Column)] = kept.Value;
        _columnOf[Line(near.Row, near.Value)] = kept.Column;
        _rowOf[Line(near.Column, near.Value)] = kept.Row;

        // These lose their far 1 to a corner beside it.
        _valueAt[Line(near.Row, far.Column)] = _valueAt[Line(far.Row, near.Column)] = far.Value;
        _columnOf[Line(near.Row, far.Value)] = _columnOf[Line(far.Row, near.Value)] = far.Column;
        _rowOf[Line(near.Column, far.Value)] = _rowOf[Line(far.Column, near.Value)] = far.Row;

        if (_valueAt[Line(far.Row, far.Column)] != far.Value)
        {
            (_improper, _second) = (far, near);
            return false;
        }

        _valueAt[Line(far.Row, far.Column)] = near.Value;
        _columnOf[Line(far.Row, far.Value)] = near.Column;
        _rowOf[Line(far.Column, far.Value)] = near.Row;
        _improper = null;
        return true;
    }

    private Point PickZero()
    {
        (int row, int column) = (_random.Below(_order), _random.Below(_order));
        return new Point(row, column, Modular.Add(_valueAt[Line(row, column)], 1 + _random.Below(_order - 1), _order));
    }

    private Point OnesInLineWith(Point point) =>
        new(_rowOf[Line(point.Column, point.Value)], _columnOf[Line(point.Row, point.Value)], _valueAt[Line(point.Row, point.Column)]);

    /// <summary>A coin for each of the three lines.</summary>
    private (Point Picked, Point Other) Toss(Point first, Point second)
    {
        int coins = (int)(_random.Next() >> 61);
        int Pick(int coin, int heads, int tails) => heads + ((tails - heads) & -((coins >> coin) & 1));
        var picked = new Point(Pick(0, first.Row, second.Row), Pick(1, first.Column, second.Column), Pick(2, first.Value, second.Value));
        return (picked, new Point(
            Pick(0, second.Row, first.Row), Pick(1, second.Column, first.Column), Pick(2, second.Value, first.Value)));
    }

    private void Set(Point one)
    {
        _columnOf[Line(one.Row, one.Value)] = one.Column;
        _rowOf[Line(one.Column, one.Value)] = one.Row;
    }

    private int Line(int first, int second) => (first * _order) + second;

    private readonly record struct Point(int Row, int Column, int Value);
}
