using System.Globalization;
using ADRaffy.ENSNormalize;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>
/// Unicode's form C, in which é is one character however it was saved. The library's tables double the time and memory of a
/// small file, so a text goes to it only if it fails Unicode's quick check (UAX #15). A test holds the ranges to the library.
/// </summary>
internal static class Normalisation
{
    public static bool MayChange(ReadOnlySpan<char> text)
    {
        // No text below the combining accents has a second spelling.
        if (!text.ContainsAnyInRange('\u0300', '\uFFFF'))
        {
            return false;
        }

        char before = ' ';
        foreach (char each in text)
        {
            bool mayChangePlaces = MayBeAMark(before) && MayBeAMark(each);
            if (mayChangePlaces || MayJoinTheOneBefore(each) || MayBeReplaced(each) || StartsARareCharacter(each))
            {
                return true;
            }

            before = each;
        }

        return false;
    }

    public static string Compose(string text) => ENSNormalize.NF.NFC(text);

    /// <summary>The library may know of marks that are newer than .NET.</summary>
    private static bool MayBeAMark(char each) => char.GetUnicodeCategory(each)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.OtherNotAssigned;

    private static bool MayJoinTheOneBefore(char each) => each
        is (>= '\u0300' and <= '\u0345') // accents
        or (>= '\u0653' and <= '\u0655') // Arabic madda and hamza
        or '\u093C' // Devanagari nukta
        or '\u09BE' or '\u09D7' // Bengali vowel signs
        or '\u0B3E' or '\u0B56' or '\u0B57' // Odia
        or '\u0BBE' or '\u0BD7' // Tamil
        or '\u0C56' // Telugu
        or '\u0CC2' or '\u0CD5' or '\u0CD6' // Kannada
        or '\u0D3E' or '\u0D57' // Malayalam
        or '\u0DCA' or '\u0DCF' or '\u0DDF' // Sinhala
        or '\u102E' // Myanmar
        or '\u1B35' // Balinese
        or (>= '\u1161' and <= '\u11C2') // the loose parts of Korean syllables
        or '\u3099' or '\u309A'; // loose Japanese voicing marks

    private static bool MayBeReplaced(char each) => each
        is '\u0374' or '\u037E' or '\u0387' // Greek punctuation
        or (>= '\u0958' and <= '\u095F') // Devanagari letters with nukta
        or (>= '\u09DC' and <= '\u09DF') // Bengali
        or '\u0A33' or '\u0A36' or (>= '\u0A59' and <= '\u0A5E') // Gurmukhi
        or '\u0B5C' or '\u0B5D' // Odia
        or (>= '\u0F43' and <= '\u0FB9') // Tibetan
        or (>= '\u1F71' and <= '\u2001') // ancient Greek, and two wide blanks
        or '\u2126' or '\u212A' or '\u212B' // the signs for ohm, kelvin and ångström
        or '\u2329' or '\u232A' or '\u2ADC' // mathematical signs
        or (>= '\uF900' and <= '\uFB4E'); // second codes for ideographs and Hebrew letters

    /// <summary>The first half of a pair for U+10000 to U+1EFFF, which end before the emoji, or for more second codes of ideographs.</summary>
    private static bool StartsARareCharacter(char each) => each is (>= '\uD800' and <= '\uD83B') or '\uD87E';
}
