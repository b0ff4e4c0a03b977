namespace SquaresCodegen.Tests;

public class ExampleTests
{
    public static TheoryData<string> Places { get; } = [.. Example.All.Select(example => example.Place)];

    [Theory]
    [MemberData(nameof(Places))]
    public void The_input_gets_its_answer(string place)
    {
        Example example = Example.All.Single(each => each.Place == place);
        string[] answer = example.Answer.Split(": ", 2);
        if (answer[0] == "cells")
        {
            Assert.Equal(answer[1], Reader.Spell(Reader.Read(example.Input, Reader.Options(example.Options))));
            return;
        }

        Run run = Run.Of($"verify - {example.Options}", example.Input);
        bool isRight = answer[0] == $"exit {run.Status}" && (run.Output + run.Error).Contains(answer[1], StringComparison.Ordinal);

        Assert.True(isRight, $"exit {run.Status}: {run.Output}{run.Error}");
        Assert.Equal(run.Status == 2, run.Output == "");
    }
}
