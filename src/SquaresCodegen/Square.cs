using System.Runtime.CompilerServices;
using SquaresCodegen.Building;
using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen;

/// <summary>
/// An immutable square of integers, or a taller table such as a stack of squares. It is for orders known only at run
/// time, and for checking any square.
/// </summary>
public sealed partial class Square : IEquatable<Square>
{
    private readonly Grid _grid;

    private Square(Grid grid) => _grid = grid;

    /// <summary>The number of cells in a row.</summary>
    public int Order => _grid.Order;

    /// <summary>The number of rows: <see cref="Order"/>, unless the table is a stack, a study design with more rows, or given as rows.</summary>
    public int Rows => _grid.Rows;

    /// <summary>All cells, row by row.</summary>
    public ReadOnlySpan<int> Cells => _grid.Cells;

    /// <summary>The cell at a 0-based row and column.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The row or the column is outside the square.</exception>
    public int this[int row, int column] =>
        _grid[InRange(row, _grid.Rows, nameof(row)), InRange(column, Order, nameof(column))];

    /// <summary>Builds and verifies the cells that <c>[GenerateSquare]</c> gives for the same arguments, up to order 16,384.</summary>
    /// <param name="kind">The construction.</param>
    /// <param name="k">
    /// The side of a box for kinds of order k², the number of blocks for <see cref="SquareKind.Blocked"/>, otherwise the order.
    /// </param>
    /// <param name="start">Added to every cell: 0 or more.</param>
    /// <param name="step">Euler's λ, for <see cref="SquareKind.CyclicKnutVik"/> only. The default is 2.</param>
    /// <param name="seed">Shuffles the table, keeping every promise of its kind. Null gives the plain construction.</param>
    /// <param name="count">
    /// For <see cref="SquareKind.Orthogonal"/>, how many squares to stack: 2 by default. For <see cref="SquareKind.Youden"/>, how
    /// many values a row holds. For <see cref="SquareKind.Blocked"/>, how many each block holds.
    /// </param>
    /// <exception cref="ArgumentException">The square cannot be built. The message is that of the build error.</exception>
    public static Square Create(SquareKind kind, int k, int start = 0, int? step = null, int? seed = null, int? count = null)
    {
        var request = new SquareRequest(kind, k, start, step, seed, count);
        if (RequestRules.Check(request, Limits.RunTime) is { } refusal)
        {
            throw refusal.ToException();
        }

        return new Square(TableBuilder.BuildVerified(request));
    }

    /// <summary>Copies row-major cells into a square.</summary>
    /// <exception cref="ArgumentException">The number of cells is not n² for any n from 1.</exception>
    public static Square FromCells(ReadOnlySpan<int> cells) => Adopt(cells.ToArray());

    /// <inheritdoc cref="FromCells(ReadOnlySpan{int})"/>
    public static Square FromCells(ReadOnlySpan<ushort> cells) => Adopt(Widen(cells, cell => cell));

    /// <inheritdoc cref="FromCells(ReadOnlySpan{int})"/>
    public static Square FromCells(ReadOnlySpan<byte> cells) => Adopt(Widen(cells, cell => cell));

    /// <summary>Copies row-major cells into a table of any number of rows, which can be checked for balance.</summary>
    /// <param name="cells">One or more whole rows.</param>
    /// <param name="order">The number of cells in a row.</param>
    /// <exception cref="ArgumentException">The cells do not make whole rows.</exception>
    public static Square FromRows(ReadOnlySpan<int> cells, int order) => order > 0 && cells.Length > 0 && cells.Length % order == 0
        ? new Square(new Grid(cells.ToArray(), order))
        : throw new ArgumentException($"{cells.Length} cells do not make whole rows of {Prose.Number(order)}.", nameof(cells));

    /// <summary>One row, counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The row is outside the table.</exception>
    public ReadOnlySpan<int> Row(int row) => _grid.Row(InRange(row, Rows, nameof(row)));

    /// <summary>The squares that the table stacks, from the top.</summary>
    /// <exception cref="InvalidOperationException">The rows do not make whole squares.</exception>
    public IReadOnlyList<Square> Unstack() => _grid.SquareCount > 0
        ? [.. _grid.Unstack().Select(square => new Square(square))]
        : throw new InvalidOperationException($"{_grid.Shape} do not make whole squares.");

    /// <summary>
    /// Every property that holds, from <see cref="SquareProperties.Latin"/> to <see cref="SquareProperties.MostPerfect"/>.
    /// Programs compare this answer, so it never gains a flag: ask <see cref="FindViolation"/> about the others.
    /// </summary>
    public SquareProperties GetProperties() => new Verifier(_grid).GetProperties();

    /// <summary>A witness against one of the given properties, or null when they all hold.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A flag is not defined.</exception>
    public SquareViolation? FindViolation(SquareProperties properties) => new Verifier(_grid).FindViolation(Defined(properties));

    /// <summary>
    /// Whether both squares have order n and n distinct values, and laying one over the other gives each of the n²
    /// pairs of values once.
    /// </summary>
    public bool IsOrthogonalTo(Square other) => Orthogonality.Holds(_grid, GridOf(other, nameof(other)));

    /// <summary>Whether the other square has the same shape and cells.</summary>
    public bool Equals(Square? other) => other is not null && Order == other.Order && Cells.SequenceEqual(other.Cells);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Square);

    /// <inheritdoc/>
    public override int GetHashCode() => _grid.Cells.Aggregate(Order, (hash, cell) => unchecked((hash * 31) + cell));

    private static Square Adopt(int[] cells) => new(new Grid(cells, Grid.OrderOf(cells.Length)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SquareProperties Defined(SquareProperties properties) =>
        PropertyRules.AreDefined(properties) ? properties : throw Undefined(properties);

    private static ArgumentOutOfRangeException Undefined(SquareProperties properties) =>
        new(nameof(properties), properties, "This is no combination of SquareProperties.");

    private static int[] Widen<T>(ReadOnlySpan<T> cells, Func<T, int> widen)
    {
        int[] wide = new int[cells.Length];
        for (int i = 0; i < wide.Length; i++)
        {
            wide[i] = widen(cells[i]);
        }

        return wide;
    }

    private static Grid GridOf(Square? square, string parameter) => square?._grid ?? throw new ArgumentNullException(parameter);

    private static int InRange(int index, int count, string parameter) =>
        index >= 0 && index < count
            ? index
            : throw new ArgumentOutOfRangeException(parameter, index, $"The {parameter} must be from 0 to {count - 1}.");
}
