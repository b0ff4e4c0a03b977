using System.Text;
using SquaresCodegen.Csv;
using SquaresCodegen.Studies.Planning;

namespace SquaresCodegen.Studies.Writing;

/// <summary>A study as CSV. A factor's column is empty in the parts that do not have it.</summary>
internal sealed class LabSheet(Schedule schedule)
{
    private readonly string[] _names = [.. schedule.Plan.Names];
    private readonly Dictionary<Factor, string[]> _fields = schedule.Plan.AllFactors.ToDictionary(factor => factor, FieldsOf);

    private bool HasSeveralParts => schedule.Parts.Length > 1;

    public string Write(IEnumerable<int> participants)
    {
        var sheet = new StringBuilder();
        void AddLine(IEnumerable<string> fields) => sheet.Append(string.Join(",", fields)).Append('\n');

        AddLine(Headings().Select(AsField));
        foreach (int participant in participants)
        {
            int number = 1;
            foreach (Block trial in schedule.TrialsOf(participant - schedule.Plan.FirstParticipant))
            {
                string[] counters = HasSeveralParts ? [$"{participant}", $"{trial.Part}", $"{number}"] : [$"{participant}", $"{number}"];
                AddLine(counters.Concat(_names.Select(name => FieldOf(trial, name))));
                number++;
            }
        }

        return sheet.ToString();
    }

    private static string[] FieldsOf(Factor factor)
    {
        string[] fields = [.. factor.Levels.Select(LevelText.Of).Select(AsField)];
        return LevelText.FindShared(fields) is { } shared
            ? throw new InvalidOperationException(
                $"Two levels of '{factor.Name}' are both written {shared}, so the sheet could not tell them apart. "
                    + "Give their type a ToString, or use their names as the levels.")
            : fields;
    }

    private static string AsField(string text) => new CsvLabel(text).AsCsv();

    private IEnumerable<string> Headings()
    {
        string[] counters = HasSeveralParts ? ["participant", "part", "trial"] : ["participant", "trial"];
        return counters.Select(Unused).Concat(_names);
    }

    /// <summary>A factor may well be called "trial", and it keeps its name.</summary>
    private string Unused(string heading) => _names.Contains(heading, StringComparer.OrdinalIgnoreCase) ? Unused(heading + "_") : heading;

    private string FieldOf(Block trial, string name) => trial.Find(name) is (Block block, Factor factor)
        ? _fields[factor][block.LevelOf(factor)]
        : "";
}
