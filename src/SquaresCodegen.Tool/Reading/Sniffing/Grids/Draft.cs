using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>The cells of a grid, as far as the rules have narrowed them down.</summary>
internal sealed record Draft(Frame Frame)
{
    /// <summary>A rule that cannot decide says so here, and no later rule is asked.</summary>
    public Doubt? Doubt { get; init; }

    /// <summary>The headings that the Count rule found.</summary>
    public Headings Counted { get; init; }

    public Draft Then(Func<Draft, Draft> rule) => Doubt is null ? rule(this) : this;

    public Draft With(Frame frame) => this with { Frame = frame };

    public Draft Doubting(Unclear about, params IEnumerable<ReadOptions> ways) =>
        this with { Doubt = new Doubt(about, Frame.FirstLine, [.. ways]) };

    public Draft Doubting(Unclear about, string subject, params ReadOptions[] ways) =>
        this with { Doubt = new Doubt(about, Frame.FirstLine, ways) { Subject = subject } };

    /// <summary>The one set of columns that holds the cells. Null if there is none.</summary>
    public Draft? WithOneOf(List<int[]> sets, ReadOptions options) => sets switch
    {
        [] => null,
        [var only] => With(Frame.With(only)),
        _ => Doubting(Unclear.ColumnsOfCells, sets.Select(options.With)),
    };
}
