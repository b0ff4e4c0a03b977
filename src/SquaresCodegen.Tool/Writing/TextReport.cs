using Spectre.Console;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Writing;

internal static class TextReport
{
    public static void Write(Verdict verdict, Terminal terminal)
    {
        void Line(string text, Color? colour = null)
        {
            if (terminal.Rich is { } console)
            {
                console.Write(new Text(text + "\n", new Style(colour)));
            }
            else
            {
                terminal.Output.WriteLine(text);
            }
        }

        Grid grid = verdict.Table.Grid;
        Line(verdict.Stack is { } stacked
            ? $"Read {grid.Rows} rows of {grid.Order} cells: {stacked.Count} stacked squares of order {grid.Order}."
            : $"Read a square of order {grid.Order}.");
        foreach (string note in verdict.Table.Notes)
        {
            Line("  " + note);
        }

        Line("");
        Line($"Holds: {Names(verdict.Properties)}", Color.Green);
        if (verdict.Stack is { } stack)
        {
            Line($"Holds in each square: {Names(stack.EachSquare)}", Color.Green);
            Line($"Every pair orthogonal: {stack.Orthogonal switch { true => "yes", false => "no", null => "not checked for so many squares" }}");
        }

        Line("");
        Line("Does not hold (rows and columns count from 0):");
        foreach (SquareViolation violation in verdict.Violations)
        {
            Line($"  {violation.Property,-14}  {violation.Clause}", verdict.Missing.HasFlag(violation.Property) ? Color.Red : null);
        }

        if (verdict.Hint is { } hint)
        {
            Line("");
            Line(hint, Color.Yellow);
        }

        if (verdict.Missing != SquareProperties.None)
        {
            Line("");
            Line($"Required but missing: {Names(verdict.Missing)}", Color.Red);
        }
    }

    private static string Names(SquareProperties properties) => properties == SquareProperties.None ? "nothing" : string.Join(", ", PropertyRules.Split(properties));
}
