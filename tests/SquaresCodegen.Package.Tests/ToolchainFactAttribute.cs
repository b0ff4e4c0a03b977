namespace SquaresCodegen.Tests;

/// <summary>A test that needs more than the SDK. <c>.ci/run</c> installs the rest and turns these on.</summary>
public sealed class ToolchainFactAttribute : FactAttribute
{
    public ToolchainFactAttribute()
    {
        if (Environment.GetEnvironmentVariable("SQUARES_TOOLCHAIN_TESTS") != "1")
        {
            Skip = "Needs an emulator, another runtime or a native toolchain. Run .ci/run.";
        }
    }
}
