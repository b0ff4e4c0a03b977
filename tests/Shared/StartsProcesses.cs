namespace SquaresCodegen.Tests;

/// <summary>For tests that use <see cref="Command"/>. An assertion quotes only a little, so a test that fails shows all the output too.</summary>
public abstract class StartsProcesses
{
    protected StartsProcesses(ITestOutputHelper log) => Command.Log.Value = log.WriteLine;
}
