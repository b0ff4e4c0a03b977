using System.CommandLine;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tool.Commands;

internal static class KindsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("kinds", "List each kind, its valid sizes and its promises.");
        command.SetAction(_ =>
        {
            foreach (Kind kind in KindTable.All)
            {
                bool canStack = kind.SquareCount(new SquareRequest(kind.Id, 5)) > 1;
                string further = kind.FurtherPromise is { } promise ? $"; {promise.Property} when {promise.Condition}" : "";
                terminal.Output.WriteLine(kind.Id);
                terminal.Output.WriteLine($"  sizes     {kind.ValidSizes}{(kind.SizeIsBoxSide ? "; the order is k*k" : "")}");
                terminal.Output.WriteLine($"  promises  {kind.DescribePromises(kind.Promises, canStack)}{further}");
            }
        });
        return command;
    }
}
