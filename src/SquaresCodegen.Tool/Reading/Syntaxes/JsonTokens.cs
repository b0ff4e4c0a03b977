using System.Text.Json;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Reads one JSON document in blocks, and hands each token to a subclass.</summary>
internal abstract class JsonTokens(int firstLine)
{
    protected const string NotValid = "this is not valid JSON.";

    protected static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private byte[] _block = new byte[1 << 20];

    // The place of the block's byte at _counted. The reader itself tells no lines.
    private Place _place = new(firstLine, 1);
    private int _counted;
    private int _linesBypassed;

    /// <summary>Whether <see cref="BypassRow"/> is to be tried on the list that has just begun.</summary>
    protected virtual bool MayBypassRows => false;

    public static bool StartsAsJson(string text) => text.AsSpan().TrimStart() is ['[' or '{', ..];

    /// <param name="reader">It stands on the token.</param>
    /// <param name="offset">What <see cref="PlaceOf"/> needs to tell the token's place.</param>
    protected abstract void Take(ref Utf8JsonReader reader, int offset);

    /// <summary>Reads a list's items faster than as tokens. Returns how many bytes it took: all up to the closing bracket, or none.</summary>
    protected virtual int BypassRow(ReadOnlySpan<byte> rest) => 0;

    /// <summary>Returns the line on which the document stops being JSON, or null if it is valid.</summary>
    protected int? ReadTokens(Stream utf8)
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
                    return null;
                }

                kept = KeepUnread(consumed);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return error is JsonException { LineNumber: { } linesRead } ? (int)linesRead + _linesBypassed + firstLine : _place.Line;
        }
    }

    protected Place PlaceOf(int offset)
    {
        ReadOnlySpan<byte> passed = _block.AsSpan(_counted..offset);
        int lastEnd = passed.LastIndexOf((byte)'\n');
        _counted = offset;
        return _place = lastEnd < 0
            ? _place with { Character = _place.Character + passed.Length }
            : new Place(_place.Line + passed.Count((byte)'\n'), passed.Length - lastEnd);
    }

    /// <summary>Returns how many bytes made whole tokens.</summary>
    private int ReadBlock(int length, bool isLast, ref JsonReaderState state)
    {
        int start = 0;
        var reader = new Utf8JsonReader(_block.AsSpan(0, length), isLast, state);
        while (reader.Read())
        {
            Take(ref reader, start + (int)reader.TokenStartIndex);
            if (reader.TokenType == JsonTokenType.StartArray && MayBypassRows)
            {
                // The reader goes on after the numbers, and so sees an empty list.
                start += (int)reader.BytesConsumed;
                int bypassed = BypassRow(_block.AsSpan(start..length));
                _linesBypassed += _block.AsSpan(start, bypassed).Count((byte)'\n');
                start += bypassed;
                reader = new Utf8JsonReader(_block.AsSpan(start..length), isLast, reader.CurrentState);
            }
        }

        state = reader.CurrentState;
        return start + (int)reader.BytesConsumed;
    }

    /// <summary>Moves the start of an unfinished token to the front, and returns its length.</summary>
    private int KeepUnread(int consumed)
    {
        PlaceOf(consumed);
        int kept = _block.Length - consumed;
        byte[] next = consumed == 0 ? new byte[ReadLimits.RoomForALine(kept, _place.Line)] : _block;
        Array.Copy(_block, consumed, next, 0, kept);
        _block = next;
        _counted = 0;
        return kept;
    }
}
