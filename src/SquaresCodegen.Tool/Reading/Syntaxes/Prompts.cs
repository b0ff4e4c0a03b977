using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Takes what a console or a notebook put before its lines, and leaves out the commands that were typed.</summary>
internal sealed class Prompts
{
    private static readonly string[] BeforeOutput = ["#>", "##", "#"];
    private static readonly string[] BeforeCommands = [">>> ", ">> ", "> ", "sage: ", "julia> ", "In ["];

    private readonly string? _output;
    private readonly string? _command;

    public Prompts(string[] lines)
    {
        string[] filled = [.. lines.Select(line => line.Trim()).Where(line => line.Length > 0)];
        _output = Array.Find(BeforeOutput, prefix => MarksTheOutput(prefix, filled));
        _command = Array.Find(BeforeCommands, prefix => filled.Any(line => Starts(line, prefix)));
        if (_command is not null && filled.All(line => Starts(line, _command.TrimEnd())))
        {
            // A quotation in a mail or a forum.
            (_output, _command) = (_command.TrimEnd(), null);
        }
    }

    public bool AreThere => _output is not null || _command is not null;

    /// <summary>What is left of the line. That is nothing if it is a command.</summary>
    public ReadOnlySpan<char> Strip(ReadOnlySpan<char> line)
    {
        if (_output is not null)
        {
            return Starts(line, _output) ? line.TrimStart()[_output.Length..] : [];
        }

        return _command is not null && Starts(line, _command) ? [] : line;
    }

    /// <summary>The same, and the sheet is told of a line that is left out. A quoted row looks like a command, so the audit gets those.</summary>
    public ReadOnlySpan<char> Strip(ReadOnlySpan<char> line, int number, Sheet sheet)
    {
        ReadOnlySpan<char> rest = Strip(line);
        if (rest.IsEmpty && !line.IsWhiteSpace())
        {
            sheet.Notes.Skip("commands or prompts", number);
            if (_command is not null && Starts(line, _command))
            {
                sheet.Margin.Add(new TextLine(number, line.ToString(), IsProse: true));
            }
        }

        return rest;
    }

    /// <summary>Comments start alike, so a prefix marks output only if nothing but code stands without it.</summary>
    private static bool MarksTheOutput(string prefix, string[] lines) =>
        lines.Any(line => Starts(line, prefix + " ")) && (prefix == "#>" || lines.All(line => Starts(line, prefix) || IsCall(line)));

    private static bool IsCall(string line) => Starts(line, "```") || (line.EndsWith(')') && !line.AsSpan().ContainsAny("[{,"));

    private static bool Starts(ReadOnlySpan<char> line, string prefix) => line.TrimStart().StartsWith(prefix, StringComparison.Ordinal);
}
