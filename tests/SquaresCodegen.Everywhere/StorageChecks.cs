extern alias Standard;

using StandardTables = Standard::SquaresCodegen.Tests.StoredTables;

namespace SquaresCodegen.Tests;

/// <summary>Between them, a Release build for .NET 10 and one for .NET Standard have every form of storage.</summary>
internal static class StorageChecks
{
    public static string Run()
    {
        Expect.NoAllocation(StoredTables.ReadAll, "this program's tables");
        Expect.NoAllocation(StandardTables.ReadAll, "the .NET Standard tables");

        return "every cell is right, and reading allocates nothing";
    }
}
