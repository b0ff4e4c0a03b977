extern alias generator;

using System.Collections.Immutable;
using generator::SquaresCodegen.Generator.Model;
using generator::SquaresCodegen.Generator.Writing;
using Grid = generator::SquaresCodegen.Grid;

namespace SquaresCodegen.Tests;

/// <summary>The storage writer needs only cells and names.</summary>
public class StorageWriterTests
{
    [Theory]
    [InlineData(3, 10, true)]
    [InlineData(3, 10, false)]
    [InlineData(3, 1000, false)]
    [InlineData(300, 1000, false)]
    public void Cells_that_no_kind_makes_are_stored_side_by_side_and_read_back(int rows, int values, bool hasFastSpans)
    {
        var random = new Random(rows);
        var first = Grid.Tabulate(rows, 81, (_, _) => random.Next(values));
        var second = Grid.Tabulate(rows, 81, (_, _) => random.Next(values));
        var type = new TypePart("class", "Tables", new(ImmutableArray<string>.Empty));
        var code = CodeWriter.Inside(new Container(null, new([type])), usesUserTypes: false);
        var profile = new Profile(null, InterfacesHoldCode: false, HasWideConstants: false, hasFastSpans);
        var element = ElementType.Narrowest(values);

        foreach ((string name, Grid grid) in new[] { ("First", first), ("Second", second) })
        {
            var storage = new StorageWriter(code, new StoredCells(grid, element, Block: (rows, 9)), new StorageNames(name, name + "Holder"), profile, default);
            storage.WriteTable($"internal static ReadOnlySpan<{element.Name}> {name}");
            storage.WriteHolder();
        }

        Loaded tables = new Consumer(code.Finish().ToString()).Run();
        Assert.Equal(first.Cells, tables.Cells("First"));
        Assert.Equal(second.Cells, tables.Cells("Second"));
    }
}
