using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>One JSON document, read in blocks.</summary>
internal sealed class JsonSyntax(Sheet sheet, int firstLine)
{
    private static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly ListBuilder _lists = new(sheet);
    private readonly List<Field> _row = [];
    private byte[] _block = new byte[1 << 20];

    // The place of the block's byte at _counted. The reader itself tells no lines.
    private Place _place = new(firstLine, 1);
    private int _counted;
    private int _linesBypassed;

    public static SyntaxReader? Recognise(Sample sample) => sample.Text.AsSpan().TrimStart() is ['[' or '{', ..] && IsValidSoFar(sample)
        ? (input, sheet, _) => new JsonSyntax(sheet, input.FirstLine).Read(input.OpenUtf8())
        : null;

    private static bool IsValidSoFar(Sample sample)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(sample.Text), sample.IsWhole, new JsonReaderState(Options));
        try
        {
            while (reader.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private Misfit? Read(Stream utf8)
    {
        var state = new JsonReaderState(Options);
        try
        {
            for (int kept = 0; ;)
            {
                int length = kept + utf8.ReadAtLeast(_block.AsSpan(kept), _block.Length - kept, throwOnEndOfStream: false);
                bool isLast = length < _block.Length;
                int consumed = ReadBlock(length, isLast, ref state);
                if (isLast)
                {
                    break;
                }

                kept = KeepUnread(consumed);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            int line = error is JsonException { LineNumber: { } linesRead } ? (int)linesRead + _linesBypassed + firstLine : _place.Line;
            return sheet.MisfitAt(line, "this is not valid JSON.");
        }

        return _lists.Finish();
    }

    /// <summary>Returns how many bytes made whole tokens.</summary>
    private int ReadBlock(int length, bool isLast, ref JsonReaderState state)
    {
        int start = 0;
        var reader = new Utf8JsonReader(_block.AsSpan(0, length), isLast, state);
        while (reader.Read())
        {
            Take(ref reader, start + (int)reader.TokenStartIndex);
            if (reader.TokenType == JsonTokenType.StartArray && !_lists.WantsPlaces)
            {
                // The reader goes on after the numbers, and so sees an empty list.
                start += (int)reader.BytesConsumed;
                start += TakePlainRow(_block.AsSpan(start..length));
                reader = new Utf8JsonReader(_block.AsSpan(start..length), isLast, reader.CurrentState);
            }
        }

        state = reader.CurrentState;
        return start + (int)reader.BytesConsumed;
    }

    /// <summary>Returns how many bytes it took: all up to the closing bracket, or none.</summary>
    private int TakePlainRow(ReadOnlySpan<byte> rest)
    {
        ReadOnlySpan<byte> row = rest[..Math.Max(0, rest.IndexOf((byte)']'))];
        if (!PlainJsonRow.TryRead(row, _row))
        {
            return 0;
        }

        _lists.Add(CollectionsMarshal.AsSpan(_row));
        _linesBypassed += row.Count((byte)'\n');
        return row.Length;
    }

    private void Take(ref Utf8JsonReader reader, int offset)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.Number when !_lists.WantsPlaces && reader.TryGetInt32(out int number) && number >= 0:
                _lists.Add([Field.OfNumber(number)]);
                break;
            case JsonTokenType.StartArray or JsonTokenType.StartObject:
                _lists.Comma();
                _lists.Begin(PlaceOf(offset), isObject: reader.TokenType == JsonTokenType.StartObject);
                break;
            case JsonTokenType.EndArray or JsonTokenType.EndObject:
                _lists.End();
                break;
            case JsonTokenType.PropertyName:
                _lists.NewStatement(FieldOf(ref reader));
                break;
            default:
                _lists.Current.HasQuotedItems |= reader.TokenType == JsonTokenType.String;
                _lists.Add(FieldOf(ref reader), PlaceOf(offset));
                break;
        }
    }

    private Field FieldOf(ref Utf8JsonReader reader)
    {
        Span<char> text = reader.ValueSpan.Length <= 128 ? stackalloc char[128] : new char[reader.ValueSpan.Length];
        bool isQuoted = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName;
        return sheet.Vocabulary.Parse(text[..(isQuoted ? reader.CopyString(text) : Encoding.UTF8.GetChars(reader.ValueSpan, text))]);
    }

    /// <summary>Moves the start of an unfinished token to the front, and returns its length.</summary>
    private int KeepUnread(int consumed)
    {
        PlaceOf(consumed);
        int kept = _block.Length - consumed;
        byte[] next = consumed == 0 ? new byte[ReadLimits.RoomForALine(kept, _place.Line)] : _block;
        Array.Copy(_block, consumed, next, 0, kept);
        (_block, _counted) = (next, 0);
        return kept;
    }

    private Place PlaceOf(int offset)
    {
        ReadOnlySpan<byte> passed = _block.AsSpan(_counted..offset);
        int lastEnd = passed.LastIndexOf((byte)'\n');
        _counted = offset;
        return _place = lastEnd < 0
            ? _place with { Character = _place.Character + passed.Length }
            : new Place(_place.Line + passed.Count((byte)'\n'), passed.Length - lastEnd);
    }
}
