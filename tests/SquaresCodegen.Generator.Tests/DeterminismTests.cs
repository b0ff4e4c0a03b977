using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Tests;

public class DeterminismTests
{
    private static readonly Consumer Mixed = new(
        "[GenerateSquare(SquareKind.KnutVikPanmagic, 5, Name = \"I\"), GenerateSquare(SquareKind.KnutVik, -1000)] partial class Iı { }",
        "[GenerateSquare(SquareKind.Panmagic, 4, Name = \"I\"), GenerateSquare(SquareKind.KnutVik, 5, Start = -3)] partial class Iı { }",
        "[GenerateSquare(SquareKind.Panmagic, 13), GenerateSquare(SquareKind.CyclicKnutVik, 5, Step = -1)]\r\npartial class Other { }");

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void Culture_changes_nothing(string name)
    {
        var culture = (CultureInfo)CultureInfo.GetCultureInfo(name).Clone();
        culture.NumberFormat.NegativeSign = "minus";

        Assert.Equal(Under(CultureInfo.InvariantCulture), Under(culture));
    }

    [Fact]
    public void The_order_of_files_changes_nothing()
    {
        Consumer reversed = Mixed with { Adjust = compilation => compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(compilation.SyntaxTrees.Reverse()) };

        Assert.Equal(Describe(Mixed.Generate()), Describe(reversed.Generate()));
    }

    [Fact]
    public void Output_has_no_carriage_return_and_no_path()
    {
        string[] files = Mixed.Generate().Files;

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch("\r|File[0-9]", file));
    }

    internal static string[] Describe(Outcome outcome) =>
        [.. outcome.Files, .. outcome.Reported.Select(each => new DiagnosticFormatter().Format(each, CultureInfo.InvariantCulture)).Order(StringComparer.Ordinal)];

    private static string[] Under(CultureInfo culture)
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = culture;
            return Describe(Mixed.Generate());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
