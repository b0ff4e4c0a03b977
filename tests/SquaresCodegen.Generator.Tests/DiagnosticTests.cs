using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Tests;

public class DiagnosticTests
{
    [Theory]
    [InlineData("SquareKind.KnutVik, 2", "SQGEN001", "2", "order 4 exists, because k = 2 is divisible by 2. The nearest valid value of k is 5.")]
    [InlineData("SquareKind.KnutVik, 3", "SQGEN001", "3", "k = 3 is divisible by 3.")]
    [InlineData("SquareKind.KnutVik, 4", "SQGEN001", "4", "order 16")]
    [InlineData("SquareKind.KnutVik, 6", "SQGEN001", "6", "No Knut Vik square of order 36 exists, because k = 6 is divisible by 2 and by 3. The nearest valid values of k are 5 and 7.")]
    [InlineData("SquareKind.KnutVik, 9", "SQGEN001", "9", "are 7 and 11.")]
    [InlineData("SquareKind.KnutVikPanmagic, 32", "SQGEN001", "32", "The nearest valid value of k is 31.")]
    [InlineData("k: 9, kind: SquareKind.CyclicKnutVik", "SQGEN001", "k: 9", "order 9 exists, because n = 9")]
    [InlineData("SquareKind.Magic, 2", "SQGEN001", "2", "The nearest valid value of n is 3.")]
    [InlineData("SquareKind.NaturalPanmagic, 3", "SQGEN001", "3", "The nearest valid value of n is 4.")]
    [InlineData("SquareKind.NaturalPanmagic, 6", "SQGEN001", "6", "even but not divisible by 4. The nearest valid values of n are 5 and 7.")]
    [InlineData("SquareKind.Orthogonal, 2", "SQGEN001", "2", "at most n - 1 = 1.")]
    [InlineData("SquareKind.Orthogonal, 6", "SQGEN001", "6", "No set of 2 mutually orthogonal Latin squares of order 6 exists")]
    [InlineData("SquareKind.Orthogonal, 5, Count = 5", "SQGEN001", "Count = 5", "at most n - 1 = 4. Use a Count of at most 4.")]
    [InlineData("SquareKind.Orthogonal, 5, Count = int.MaxValue", "SQGEN001", "Count = int.MaxValue", "at most 4.")]
    [InlineData("SquareKind.Orthogonal, 10, Count = 7", "SQGEN001", "Count = 7", "projective plane of order 10")]
    [InlineData("SquareKind.Orthogonal, 21, Count = 20", "SQGEN001", "Count = 20", "projective plane of order 21")]
    [InlineData("SquareKind.Orthogonal, 35, Count = 6", "SQGEN011", "Count = 6", "order 35 exists, but is not built here. Use a Count of at most 5.")]
    [InlineData("SquareKind.Orthogonal, 10, Count = 3", "SQGEN011", "Count = 3", "order 10 is known: the largest has 2. Use a Count of at most 2.")]
    [InlineData("SquareKind.Orthogonal, 102, Count = 50", "SQGEN011", "Count = 50", "order 102 is not built here.")]
    [InlineData("SquareKind.KnutVikSuperSudoku, 9", "SQGEN001", "9", "divisible by 3. The nearest valid value of k is 7.")]
    [InlineData("SquareKind.KnutVikSuperSudoku, 11", "SQGEN011", "11", "no construction is known here")]
    [InlineData("SquareKind.KnutVik, 7, Require = SquareProperties.SuperSudoku", "SQGEN005", "Require = SquareProperties.SuperSudoku", "use SquareKind.KnutVikSuperSudoku with k = 7")]
    [InlineData("SquareKind.RandomLatin, 5", "SQGEN007", "GenerateSquare(SquareKind.RandomLatin, 5)", "needs a Seed")]
    [InlineData("SquareKind.RandomLatin, 257, Seed = 1", "SQGEN002", "257", "The nearest valid value of n is 256.")]
    [InlineData("SquareKind.RectangularSudoku, 7", "SQGEN001", "7", "7 is prime")]
    [InlineData("SquareKind.Orthogonal, 5, Count = 0", "SQGEN007", "Count = 0", "1 or more")]
    [InlineData("SquareKind.Latin, 5, Count = 2", "SQGEN007", "Count = 2", "applies only to Orthogonal")]
    [InlineData("SquareKind.Balanced, 725", "SQGEN002", "725", "1,051,250 cells in 2 squares")]
    [InlineData("SquareKind.Balanced, 5, Require = SquareProperties.KnutVik", "SQGEN005", "Require = SquareProperties.KnutVik", "Square 0 of the stack is not KnutVik")]
    [InlineData("SquareKind.KnutVik, 49", "SQGEN002", "49", "k is the side of a box, so for order 49, write 7.")]
    [InlineData("SquareKind.KnutVik, 81", "SQGEN002", "81", "The nearest valid value of k is 31.")]
    [InlineData("SquareKind.KnutVikSuperSudoku, 25", "SQGEN011", "25", "for order 25, write 5.")]
    [InlineData("SquareKind.RandomLatin, 289, Seed = 1", "SQGEN002", "289", "The nearest valid value of n is 256.")]
    [InlineData("SquareKind.Panmagic, 1", "SQGEN002", "1", "at least 2. The nearest valid value of k is 2.")]
    [InlineData("SquareKind.KnutVik, 0", "SQGEN002", "0", "too small")]
    [InlineData("SquareKind.KnutVik, -5", "SQGEN002", "-5", "k = -5 is too small")]
    [InlineData("SquareKind.KnutVik, int.MinValue", "SQGEN002", "int.MinValue", "too small")]
    [InlineData("SquareKind.KnutVik, int.MaxValue", "SQGEN002", "int.MaxValue", "1,048,576 cells")]
    [InlineData("SquareKind.PandiagonalSudoku, 65536", "SQGEN002", "65536", "is 32.")]
    [InlineData("SquareKind.PandiagonalSudoku, 33", "SQGEN002", "33", "Square.Create")]
    [InlineData("SquareKind.CyclicKnutVik, 1025", "SQGEN002", "1025", "is 1021.")]
    [InlineData("SquareKind.KnutVik, 5, Name = \"a b\"", "SQGEN004", "Name = \"a b\"", "not a C# identifier")]
    [InlineData("SquareKind.KnutVik, 5, Require = SquareProperties.SuperSudoku", "SQGEN005", "Require = SquareProperties.SuperSudoku", "not SuperSudoku: the 5x5 window at (1, 4) sums to 305, not 300.")]
    [InlineData("SquareKind.Panmagic, 4, Require = SquareProperties.Natural", "SQGEN005", "Require = SquareProperties.Natural", "not Natural")]
    [InlineData("(SquareKind)42, 5", "SQGEN007", "(SquareKind)42", "42 is not a SquareKind")]
    [InlineData("SquareKind.KnutVik, 5, Start = -1", "SQGEN007", "Start = -1", "negative")]
    [InlineData("SquareKind.KnutVik, 5, Start = int.MaxValue", "SQGEN007", "Start = int.MaxValue", "cells would overflow")]
    [InlineData("SquareKind.CyclicKnutVik, 5, Start = 429496728", "SQGEN007", "Start = 429496728", "sum of a row would overflow an int. Use a value from 0 to 429496727.")]
    [InlineData("SquareKind.KnutVik, 5, Step = 2", "SQGEN007", "Step = 2", "applies only to CyclicKnutVik")]
    [InlineData("SquareKind.CyclicKnutVik, 7, Step = 0", "SQGEN007", "Step = 0", "Valid steps include 2, 3, 4 and 5.")]
    [InlineData("SquareKind.KnutVik, 5, Require = (SquareProperties)(-1)", "SQGEN007", "Require = (SquareProperties)(-1)", "no combination")]
    public void A_bad_attribute_gets_one_error_at_its_argument_and_spares_the_good_ones(string arguments, string id, string at, string words)
    {
        Outcome outcome = Consumer.WithTables("SquareKind.Panmagic, 3", arguments, "SquareKind.PandiagonalSudoku, 3").Generate();

        Assert.Equal(DiagnosticSeverity.Error, outcome.AssertOnly(id, at, words).Severity);
        Assert.Equal(2, outcome.Files.Length);
        Assert.Equal(Paper.Cells("S9"), outcome.Load(id).Cells("PandiagonalSudoku9"));
    }

    [Fact]
    public void A_type_must_be_partial() =>
        new Consumer("[GenerateSquare(SquareKind.KnutVik, 5)] class Tables { }").Generate().AssertOnly("SQGEN003", "Tables", "'Tables' is not partial");

    [Fact]
    public void Even_Panmagic_is_a_warning_that_a_pragma_or_NoWarn_silences()
    {
        var consumer = Consumer.WithTables("SquareKind.Panmagic, 4");

        Assert.Equal(DiagnosticSeverity.Warning, consumer.Generate().AssertOnly("SQGEN006", "4", "64 different ones, four times each. SquareKind.NaturalPanmagic with order 16").Severity);
        Assert.Empty(new Consumer("#pragma warning disable SQGEN006\n" + consumer.Sources[0]).Generate().Reported);
        Assert.Empty(NoWarn(consumer, "SQGEN006").Generate().Reported);
    }

    [Fact]
    public void An_error_cannot_be_silenced()
    {
        var consumer = new Consumer("#pragma warning disable SQGEN001\n" + Consumer.WithTables("SquareKind.KnutVik, 6").Sources[0]);

        Assert.Equal(DiagnosticSeverity.Error, NoWarn(consumer, "SQGEN001").Generate().AssertOnly("SQGEN001", "6").Severity);
    }

    private static Consumer NoWarn(Consumer consumer, string id) => consumer with
    {
        Adjust = compilation => compilation.WithOptions(compilation.Options.WithSpecificDiagnosticOptions(compilation.Options.SpecificDiagnosticOptions.Add(id, ReportDiagnostic.Suppress))),
    };
}
