using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>A kind whose cells are pairs of levels. Enums and labels name those levels, in one list for each factor.</summary>
internal abstract class TwoFactorKind : Kind
{
    public const int LeastLevels = 2;

    /// <summary>The property of the same name, which holds when a table keeps all these promises.</summary>
    public abstract SquareProperties Property { get; }

    /// <summary>What <see cref="CanTake"/> asks for, in words.</summary>
    public abstract string Takes { get; }

    /// <summary>Whether there is a design for lists of these lengths.</summary>
    public abstract bool CanTake(IReadOnlyList<int> levelCounts);

    public abstract TwoFactors Levels(SquareRequest request);

    public sealed override TwoFactors? FactorsOf(SquareRequest request) => Levels(request);

    /// <summary>What a row holds, for a table's documentation.</summary>
    public abstract string DescribeRow(string firstLevel, string secondLevel);

    /// <summary>Fills in what the request leaves out and lists of these lengths tell.</summary>
    public virtual SquareRequest Complete(SquareRequest request, IReadOnlyList<int> levelCounts) => request;

    /// <summary>Whether the request is for lists of just these lengths.</summary>
    public bool Fits(SquareRequest request, IReadOnlyList<int> levelCounts) => Levels(request) == TwoFactors.Of(levelCounts);

    public string DescribeFactors(SquareRequest request) => $"{Id} with {DescribeSize(request)} has factors of {Levels(request)} levels";

    public override void Shuffle(Shuffler moves)
    {
        moves.PermuteStack(() => moves.Random.Permutation(moves.Order));
        moves.RelabelEachFactor();
    }
}
