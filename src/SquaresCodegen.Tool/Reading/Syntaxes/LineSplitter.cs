using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Cuts a typed or printed line into fields, at its bars or its blanks.</summary>
internal static partial class LineSplitter
{
    public const string Bars = "|│┃║┆┇┊┋╎╏";

    /// <summary>A line can hold millions of cells, so the search for a label stops at a length that no name has.</summary>
    private const int LongestLabel = 100;

    /// <summary>Or each quote that is never closed would cost a search of the whole line.</summary>
    private const int LongestGroup = 1000;

    private static readonly SearchValues<char> BarValues = SearchValues.Create(Bars);
    private static readonly SearchValues<char> RunCharacters =
        SearchValues.Create("0123456789.ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Split(ReadOnlySpan<char> line, List<Piece> fields)
    {
        if (!line.ContainsAnyExcept(RunCharacters))
        {
            fields.Add(new Piece(0, line.Length));
            return;
        }

        if (line.Contains(',') && IsRowOfPairs(line))
        {
            foreach (Range pair in line.Split(' '))
            {
                fields.AddRange(line[pair].IsEmpty ? [] : [new Piece(pair.Start.Value, pair.End.Value)]);
            }

            return;
        }

        var rest = new Piece(TakeLabel(line, fields), line.Length);
        if (line.ContainsAny(BarValues) && IndexOfBar(line, rest) < rest.End)
        {
            SplitAtBars(line, Trim(line, rest), fields);
        }
        else
        {
            SplitAtBlanks(line, rest, fields);
        }
    }

    /// <summary>"Ann: 4 9 2", "Row 1 4 9 2" and "1. 4 9 2" start with a heading that is one field. Returns where the rest starts.</summary>
    public static int TakeLabel(ReadOnlySpan<char> line, List<Piece> fields)
    {
        foreach (ValueMatch label in Label().EnumerateMatches(line[..Math.Min(line.Length, LongestLabel)]))
        {
            fields.Add(Trim(line, new Piece(0, label.Length)));
            return label.Length;
        }

        return 0;
    }

    /// <summary>As in "1,1 2,2 3,3", whose commas lie within its cells.</summary>
    public static bool IsRowOfPairs(ReadOnlySpan<char> line) => CommaPairs().IsMatch(line);

    /// <summary>A quote straight after a letter or a digit, as in 10", is text.</summary>
    private static bool IsAnInchMark(ReadOnlySpan<char> line, int quote) => quote > 0 && char.IsLetterOrDigit(line[quote - 1]);

    /// <summary>Bars may stand between all cells, or only between boxes.</summary>
    private static void SplitAtBars(ReadOnlySpan<char> line, Piece row, List<Piece> fields)
    {
        List<Piece> parts = [];
        bool hasLoneCell = false;
        for (int start = BarValues.Contains(line[row.Start]) ? row.Start + 1 : row.Start, end; start <= row.End; start = end + 1)
        {
            end = IndexOfBar(line, row with { Start = start });
            parts.Add(Trim(line, new Piece(start, end)));
            hasLoneCell |= parts.Count > 1 && parts[^1].Length > 0 && !parts[^1].Of(line).Contains(' ');
        }

        foreach (Piece part in parts)
        {
            if (hasLoneCell || !BoxOfValues().IsMatch(part.Of(line)))
            {
                fields.Add(part);
            }
            else
            {
                SplitAtBlanks(line, part, fields);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SplitAtBlanks(ReadOnlySpan<char> line, Piece row, List<Piece> fields)
    {
        for (int at = row.Start; at < row.End && fields.Count <= ReadLimits.FieldsInALine; at++)
        {
            int start = at;
            while (at < row.End && line[at] is not (' ' or '\t' or ',' or ';'))
            {
                at = EndOfGroup(line[..row.End], at, isFirst: at == start);
            }

            // Arrows join the steps of an order.
            if (line[start..at] is not ("" or "->" or "→" or ">"))
            {
                fields.Add(new Piece(start, at));
            }
        }
    }

    /// <summary>Quotes keep a field whole, and so do the brackets of R's [1,] and of a pair such as (1, 2).</summary>
    private static int EndOfGroup(ReadOnlySpan<char> line, int at, bool isFirst)
    {
        char closer = line[at] switch
        {
            '"' when !IsAnInchMark(line, at) => '"',
            '(' when isFirst => ')',
            '[' when isFirst => ']',
            _ => default,
        };
        int next = at + 1;
        if (closer == default)
        {
            return next;
        }

        int inside = line[next..Math.Min(line.Length, at + LongestGroup)].IndexOf(closer);
        return inside < 0 ? next : next + inside + 1;
    }

    private static int IndexOfBar(ReadOnlySpan<char> line, Piece within)
    {
        int at = within.Start;
        while (at < within.End && !BarValues.Contains(line[at]))
        {
            at = line[at] == '\\' ? at + 2 : EndOfGroup(line[..within.End], at, isFirst: false);
        }

        return Math.Min(at, within.End);
    }

    private static Piece Trim(ReadOnlySpan<char> line, Piece piece)
    {
        int start = piece.End - piece.Of(line).TrimStart().Length;
        return new Piece(start, start + line[start..piece.End].TrimEnd().Length);
    }

    [GeneratedRegex($@"^ *(?:[^,;:\t""{Bars}]{{1,80}}:|[Rr]ow \d+|\d+[.)])(?= +[^ ,;{Bars}])")]
    private static partial Regex Label();

    [GeneratedRegex(@"^ *\w\d*,\w\d*(?: +\w\d*,\w\d*){2,} *$")]
    private static partial Regex CommaPairs();

    [GeneratedRegex(@"^(?:[*_`$]*(?:[-+]?[\d.]+|[A-Za-z]|0x\w+)[*_`$]*(?:\s+|$)){2,}$")]
    private static partial Regex BoxOfValues();
}
