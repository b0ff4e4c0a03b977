using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Writing;

/// <summary>What <c>--labels</c> gives: one list of names for the table's values, or one for each factor.</summary>
internal sealed class LabelLists(IEnumerable<string> options)
{
    private const int Longest = 200;

    /// <summary>It leaves <c>verify</c> room for headings, and for the parts into which it tries to cut names.</summary>
    private const int Most = ReadLimits.Names / 2;

    private readonly string[][] _lists = [.. options.Select(list => list.Split(',', StringSplitOptions.TrimEntries))];

    private int[] Lengths => Array.ConvertAll(_lists, list => list.Length);

    private string Given => $"--labels gives {CountOfNames}";

    private string CountOfNames => _lists is [var only] ? Prose.Count(only.Length, "name") : $"{Prose.List(Lengths)} names";

    private int Combinations => Lengths.Aggregate(TwoFactors.CappedProduct);

    /// <summary>The size at which the table has a value for each name, or for each combination of names.</summary>
    public int SizeFor(SquareRequest request)
    {
        Kind kind = KindTable.Get(request.Kind);
        if (_lists.Length == 0)
        {
            throw new BadInputException($"Give a size, as in 'squares show {kind.Id} 5', or name the values with --labels.");
        }

        if (kind is TwoFactorKind && _lists.Length > 1)
        {
            return Lengths[0];
        }

        RefuseTooMany();
        SquareRequest sized = kind.Resize(request, Combinations);
        if (kind.ValueCount(sized) == Combinations)
        {
            return sized.Size;
        }

        string remedy = kind is TwoFactorKind ? "Give --labels once for each factor." : $"The number of its values is {kind.ValueCountInWords}.";
        throw new BadInputException($"{Given}, but {kind.Id} cannot take {Prose.Count(Combinations, "value")}. {remedy}");
    }

    /// <summary>As enums do, the lists must each fit a factor of a design, and they tell the size of a block.</summary>
    public SquareRequest Complete(SquareRequest request)
    {
        if (_lists.Length < 2 || KindTable.Get(request.Kind) is not TwoFactorKind design)
        {
            return request;
        }

        if (!design.CanTake(Lengths))
        {
            throw new BadInputException($"{Given}, but {design.Id} takes {design.Takes}.");
        }

        SquareRequest complete = design.Complete(request, Lengths);
        return design.Fits(complete, Lengths)
            ? complete
            : throw new BadInputException($"{Given}, but {design.DescribeFactors(complete)}. Leave out the size and --count.");
    }

    /// <summary>A label for each value, from the least, or null if none is given. The last list runs fastest.</summary>
    public Label[]? For(SquareRequest request)
    {
        if (_lists.Length == 0)
        {
            return null;
        }

        if (FindMisfit(request) is { } misfit)
        {
            throw new BadInputException(misfit);
        }

        Label[] labels = Cross(_lists);
        foreach (string[] list in _lists)
        {
            RefuseUnreadable(list);
        }

        if (_lists.Length > 1)
        {
            RefuseBadJoins(Array.ConvertAll(labels, label => label.Text));
        }

        return labels;
    }

    private string? FindMisfit(SquareRequest request)
    {
        Kind kind = KindTable.Get(request.Kind);
        int values = kind.ValueCount(request);
        int combinations = Combinations;
        if (_lists.Length == 1)
        {
            string byFactor = kind is TwoFactorKind ? ", and give --labels once for each factor" : "";
            return combinations == values ? null : $"{Given}, but the table has {values} values. Put commas between the names{byFactor}.";
        }

        RefuseTooMany();
        return combinations == values ? null : $"{Given}, which make {Prose.Count(combinations, "combination")}, but the table has {values} values.";
    }

    private void RefuseTooMany()
    {
        if (Combinations > Most)
        {
            throw new BadInputException($"{Given}, which make more than the limit of {Prose.Grouped(Most)} combinations.");
        }
    }

    private static Label[] Cross(string[][] lists)
    {
        Label[] labels = [new([])];
        foreach (string[] list in lists)
        {
            labels = [.. from label in labels from name in list select new Label([.. label.Names, name])];
        }

        return labels;
    }

    /// <summary>Names that are sound by themselves can still be joined into a number, into too long a text, or into one text twice.</summary>
    private static void RefuseBadJoins(string[] joined)
    {
        if (Array.Find(joined, text => JoinedName.Parse(text) is null) is { } number)
        {
            throw new BadInputException($"--labels: '{Shown(number)}' reads as a number, so give its factors other names.");
        }

        RefuseUnreadable(joined);
    }

    /// <summary>Refuses names that could not be told apart again when the sheet is read.</summary>
    private static void RefuseUnreadable(IEnumerable<string> names)
    {
        var vocabulary = new Vocabulary();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names)
        {
            Field read = name.Any(FieldText.IsInvisible) ? Field.Empty : vocabulary.Parse(PlainText.Of(name));
            string identity = vocabulary.KindOf(read) == FieldKind.Number
                ? Prose.Number(vocabulary.ValueOf(read))
                : vocabulary.TextOf(read);
            string? fault = vocabulary.KindOf(read) switch
            {
                _ when name.Length > Longest => $"is longer than {Longest} characters",
                FieldKind.Empty => "is empty or holds a control character",
                FieldKind.Missing => "reads as a missing cell, so give it another name",
                _ => seen.Add(identity) ? null : "is there twice, if case and quotes are set aside",
            };
            if (fault is not null)
            {
                throw new BadInputException($"--labels: '{Shown(name)}' {fault}.");
            }
        }
    }

    private static string Shown(string name) => FieldText.Harmless(name, FieldText.LongestName);
}
