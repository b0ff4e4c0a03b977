using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using SquaresCodegen.Tool.Checking;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Reports;

/// <summary>The report for programs. Its lists of all properties never gain a flag.</summary>
internal static class JsonReport
{
    public static void Write(Verdict verdict, TextWriter writer)
    {
        SquareProperties required = verdict.Question.Required;
        JsonObject? stack = verdict.Grid.SquareCount < 2
            ? null
            : Stack(verdict.Grid.SquareCount, Names(verdict.HoldingInEachSquare(PropertyRules.Listed)), verdict.ArePairsOrthogonal);

        // Nearly every kind of square has equal line sums, so that is the best guess when nothing was asked.
        SquareProperties guess = verdict.Table.Names is null ? SemiMagic : PositionBalanced;
        Write(writer, new JsonObject
        {
            ["order"] = verdict.Grid.Order,
            ["rows"] = verdict.Grid.Rows,
            ["properties"] = Names(verdict.Holding(PropertyRules.Listed)),
            ["violations"] = List(verdict.Witnesses(PropertyRules.Listed).Select(Witness)),
            ["missing"] = Names(verdict.Missing),
            ["witnesses"] = List(verdict.Each is null ? verdict.Witnesses(required).Select(Witness) : []),
            ["stack"] = stack,
            ["each"] = verdict.Each is { } each ? Each(each) : null,
            ["hint"] = verdict.FindHint(required == None ? guess : required),
            ["reading"] = List(verdict.Table.Notes.Select(note => (JsonNode)note)),
        });
    }

    /// <summary>Null stands for what was not checked.</summary>
    public static void Write(ListVerdict list, Question question, TextWriter writer) => Write(writer, new JsonObject
    {
        ["order"] = list.Order,
        ["rows"] = (long)list.Order * list.Each.Count,
        ["properties"] = null,
        ["violations"] = null,
        ["missing"] = Names(list.Each.Missing),
        ["witnesses"] = new JsonArray(),
        ["stack"] = Stack(list.Each.Count, question.OfEachSquare ? null : Names(list.Common), null),
        ["each"] = question.OfEachSquare ? Each(list.Each) : null,
        ["hint"] = null,
        ["reading"] = List(list.Notes.Select(note => (JsonNode)note)),
    });

    public static void Write(TextWriter writer, JsonObject report) =>
        writer.WriteLine(
            report.ToJsonString(
                new JsonSerializerOptions { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));

    public static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);

    private static JsonObject Stack(int count, JsonArray? eachSquare, bool? orthogonal) =>
        new() { ["count"] = count, ["eachSquare"] = eachSquare, ["orthogonal"] = orthogonal };

    private static JsonObject Each(EachSquare each) => new()
    {
        ["failed"] = each.Failed,
        ["failures"] = List(
            each.Failures.Select(failure =>
                new JsonObject { ["square"] = failure.Index, ["line"] = failure.Line, ["witness"] = Witness(failure.Witness) })),
    };

    private static JsonObject Witness(SquareViolation witness) => new()
    {
        ["property"] = witness.Property.ToString(),
        ["region"] = witness.Region.ToString(),
        ["row"] = witness.Row,
        ["column"] = witness.Column,
        ["actual"] = witness.Actual,
        ["expected"] = witness.Expected,
        ["message"] = witness.Message,
    };

    private static JsonArray Names(SquareProperties properties) =>
        List(PropertyRules.Split(properties).Select(each => (JsonNode)each.ToString()));
}
