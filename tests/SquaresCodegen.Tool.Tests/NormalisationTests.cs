using ADRaffy.ENSNormalize;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tests;

public class NormalisationTests
{
    private static readonly string[] Characters =
        [.. Enumerable.Range(0, 0x30000).Where(code => code is < 0xD800 or > 0xDFFF).Select(char.ConvertFromUtf32)];

    [Fact]
    public void No_character_that_is_replaced_passes_the_quick_check() => AssertNoneIsMissed(Characters);

    [Fact]
    public void No_character_that_joins_another_passes_the_quick_check() =>
        AssertNoneIsMissed(Characters.Select(ENSNormalize.NF.NFD).SelectMany(PartlyComposed));

    // Of the marks that have an order, U+0E38 and U+20D0 join nothing, and U+0E38 comes first. So any other is out of order beside one.
    [Fact]
    public void No_marks_that_change_places_pass_the_quick_check() =>
        AssertNoneIsMissed(Characters.SelectMany(each => new[] { $"a{each}\u0E38", $"a\u20D0{each}" }));

    [Theory]
    [InlineData("Мышь, перо и ёжик, Їжак")]
    [InlineData("Ποντίκι, ΐ, Ω")]
    [InlineData("鼠标 マウス ペン がぱ 마우스 𠮷")]
    [InlineData("Tiếng Việt, עכבר, فأرة, माउस, เมาส์")]
    [InlineData("“pen” – 5 € → 🐭 ❤️")]
    public void Ordinary_names_need_no_tables(string names) => Assert.False(Normalisation.MayChange(names));

    /// <summary>The spellings of one character in which only the first parts are joined.</summary>
    private static IEnumerable<string> PartlyComposed(string parts) =>
        from joined in Enumerable.Range(1, parts.Length)
        where !char.IsHighSurrogate(parts[joined - 1])
        select Normalisation.Compose(parts[..joined]) + parts[joined..];

    private static void AssertNoneIsMissed(IEnumerable<string> texts)
    {
        string[] changing = [.. texts.Where(text => Normalisation.Compose(text) != text)];

        Assert.InRange(changing.Length, 1000, int.MaxValue);
        Assert.DoesNotContain(changing, text => !Normalisation.MayChange(text));
    }
}
