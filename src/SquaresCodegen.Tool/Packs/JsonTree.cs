using System.Text;
using System.Text.Json;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Packs;

/// <summary>A JSON document as entries that know their lines, which .NET's own trees do not.</summary>
internal sealed class JsonTree(int firstLine) : JsonTokens(firstLine)
{
    private readonly Stack<List<FileEntry>> _open = new([[]]);
    private string? _nextKey;

    public static FileEntry Read(Input input)
    {
        var tree = new JsonTree(input.FirstLine);
        return tree.ReadTokens(input.OpenUtf8()) is { } badLine
            ? throw new BadInputException($"line {badLine}: {NotValid} A file that starts with a bracket is read as JSON.")
            : tree._open.Single().Single();
    }

    protected override void Take(ref Utf8JsonReader reader, int offset)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.PropertyName:
                _nextKey = reader.GetString();
                break;
            case JsonTokenType.StartArray or JsonTokenType.StartObject:
                List<FileEntry> children = [];
                Add(ValueOf(ref reader), offset, children);
                _open.Push(children);
                break;
            case JsonTokenType.EndArray or JsonTokenType.EndObject:
                _open.Pop();
                break;
            default:
                Add(ValueOf(ref reader), offset, children: null);
                break;
        }
    }

    private static object? ValueOf(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.Null or JsonTokenType.StartArray => null,
        JsonTokenType.StartObject => FileEntry.AnObject,
        JsonTokenType.String => reader.GetString(),
        JsonTokenType.True or JsonTokenType.False => reader.GetBoolean(),

        // A number too long for a decimal may be a board that was written without quotes.
        _ => reader.TryGetDecimal(out decimal number) ? number : Encoding.UTF8.GetString(reader.ValueSpan),
    };

    private void Add(object? value, int offset, List<FileEntry>? children)
    {
        _open.Peek().Add(new FileEntry(value, PlaceOf(offset).Line, children) { Key = _nextKey });
        _nextKey = null;
    }
}
