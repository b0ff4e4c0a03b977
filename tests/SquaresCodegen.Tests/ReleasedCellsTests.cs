using System.Security.Cryptography;

namespace SquaresCodegen.Tests;

public class ReleasedCellsTests
{
    public static TheoryData<string> Lines { get; } = [.. ReleasedPin.All.Select(pin => pin.Line)];

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_released_request_keeps_its_cells(string line)
    {
        var pin = new ReleasedPin(line);

        Assert.Equal(pin.Released, pin.Compute(SHA256.HashData));
    }

    [Fact]
    public void Every_kind_is_pinned() => Assert.Equal(Enum.GetValues<SquareKind>(), ReleasedPin.All.Select(pin => pin.Kind).Distinct().Order());
}
