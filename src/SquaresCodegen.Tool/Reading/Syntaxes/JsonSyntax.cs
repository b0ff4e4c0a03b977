using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Puts the lists of one JSON document on a sheet.</summary>
internal sealed class JsonSyntax(Sheet sheet, int firstLine) : JsonTokens(firstLine)
{
    private const int LongestOnTheStack = 128;

    private readonly ListBuilder _lists = new(sheet);
    private readonly List<Field> _row = [];

    public static SyntaxReader? Recognise(Sample sample) => StartsAsJson(sample.Text) && IsValidSoFar(sample)
        ? (input, sheet, _) => new JsonSyntax(sheet, input.FirstLine).Read(input.OpenUtf8())
        : null;

    protected override bool MayBypassRows => !_lists.WantsPlaces;

    protected override int BypassRow(ReadOnlySpan<byte> rest)
    {
        ReadOnlySpan<byte> row = rest[..Math.Max(0, rest.IndexOf((byte)']'))];
        if (!PlainJsonRow.TryRead(row, _row))
        {
            return 0;
        }

        _lists.Add(CollectionsMarshal.AsSpan(_row));
        return row.Length;
    }

    protected override void Take(ref Utf8JsonReader reader, int offset)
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

    private Misfit? Read(Stream utf8) => ReadTokens(utf8) is { } badLine ? sheet.MisfitAt(badLine, NotValid) : _lists.Finish();

    private Field FieldOf(ref Utf8JsonReader reader)
    {
        int bytes = reader.ValueSpan.Length;
        Span<char> text = bytes <= LongestOnTheStack ? stackalloc char[LongestOnTheStack] : new char[bytes];
        bool isQuoted = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName;
        int length = isQuoted ? reader.CopyString(text) : Encoding.UTF8.GetChars(reader.ValueSpan, text);
        return sheet.Vocabulary.Parse(text[..length]);
    }
}
