using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Finds the first cell that cannot be what the others are.</summary>
internal sealed class OddCells(CellTexts texts, Frame frame)
{
    private static readonly char[] Marks = [.. "[](){}<>*"];

    private readonly Vocabulary _vocabulary = frame.Vocabulary;
    private readonly int _cellCount = frame.Rows * frame.Order;

    /// <summary>A cell that is neither a value nor a name.</summary>
    public Misfit? FindUnusable() => FindFirstGap() ?? FindCaseTwins() ?? FindMarkedTwin();

    /// <summary>A cell that keeps the table from being one of numbers or letters.</summary>
    public Misfit? FindNoValue()
    {
        if (texts.Words is [var word, ..])
        {
            return At(word, FieldText.LooksLikeNumber(_vocabulary.TextOf(word))
                ? $"{Quote(word)} is not a plain 32-bit integer. Write whole numbers, without thousands separators."
                : $"{Quote(word)} is neither an integer nor a single letter, as the other cells are.");
        }

        int letters = texts.CountOf(texts.Letters);
        return letters > 0 && letters < _cellCount ? FindOddMixture(letters) : null;
    }

    /// <summary>Whether such cells are names. If not they are typos, and either way no cell is lost.</summary>
    public bool AreNames()
    {
        if (frame.Rows == 1)
        {
            return true;
        }

        if (texts.Words.Length > 0)
        {
            return AreTooManyForTypos(texts.CountOf(texts.Words)) && !texts.Words.All(IsAnOddNumber);
        }

        int letters = texts.CountOf(texts.Letters);
        bool everyLetterRecurs = texts.Letters.All(letter => texts.CountOf(letter) > 1);
        return everyLetterRecurs && AreTooManyForTypos(letters) && AreTooManyForTypos(_cellCount - letters);
    }

    /// <summary>A condition is in at least half of the rows, while a typo is in one.</summary>
    private bool AreTooManyForTypos(int cells) => cells > 1 && 2 * cells >= frame.Rows;

    private bool IsAnOddNumber(Field word)
    {
        string text = _vocabulary.TextOf(word);
        return texts.CountOf(word) == 1 && FieldText.LooksLikeNumber(text) && JoinedName.Parse(text) is null;
    }

    private Misfit? FindFirstGap() => texts.All.Select(FindGap).FirstOrDefault(gap => gap is not null);

    private Misfit? FindGap(Field text)
    {
        if (_vocabulary.IsGap(text))
        {
            string gap = text == Field.Empty ? "this cell is empty." : $"this cell is not filled in: it holds {Quote(text)}.";
            bool mayBePuzzle = frame.IsWholeSquares && texts.CountOf(text) >= frame.Order;
            return At(text, mayBePuzzle ? $"{gap} {Advice.OnPuzzles}" : gap);
        }

        bool hasLostCharacters = _vocabulary.TextOf(text).Contains('\uFFFD', StringComparison.Ordinal);
        return hasLostCharacters ? At(text, $"{Quote(text)} is not in the encoding of the lines above it. Save the file as UTF-8.") : null;
    }

    private Misfit? FindCaseTwins()
    {
        IEnumerable<Field>? twins = texts.All
            .GroupBy(_vocabulary.TextOf, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(alike => alike.Count() > 1);
        if (twins?.OrderByDescending(text => texts.CountOf(text)).ToArray() is not [var usual, .., var odd])
        {
            return null;
        }

        return At(odd, $"{Quote(odd)} and {Quote(usual)} differ only in case, and may or may not be one value. Spell them alike, or further apart.");
    }

    /// <summary>A sudoku's givens are often marked, as [2] or 2*. Taken for names of their own, they would make a true grid fail.</summary>
    private Misfit? FindMarkedTwin()
    {
        string Unmarked(Field symbol) => _vocabulary.TextOf(symbol).Trim(Marks);
        bool IsMarked(Field word) => Unmarked(word) != _vocabulary.TextOf(word);
        if (Array.FindAll(texts.Words, IsMarked) is not [var marked, ..])
        {
            return null;
        }

        HashSet<Field> symbols = [.. Enumerable.Range(0, _cellCount).Select(texts.FieldAt)];
        bool onlyTheMarksMakeTooMany = symbols.Count > frame.Order && symbols.Select(Unmarked).CountDistinct() == frame.Order;
        string unmarked = FieldText.Harmless(Unmarked(marked), 20);
        return onlyTheMarksMakeTooMany
            ? At(marked, $"{Quote(marked)} may be '{unmarked}' with a mark, or a value of its own. Take the marks off.")
            : null;
    }

    /// <summary>Letters go on from 9 only where the digits have run out. Anything else is a typo, such as O for 0.</summary>
    private Misfit? FindOddMixture(int letters)
    {
        int ValueAt(int offset) => _vocabulary.ValueOf(texts.FieldAt(offset));
        bool IsNumberAt(int offset) => _vocabulary.KindOf(texts.FieldAt(offset)) == FieldKind.Number;
        int[] numbers = [.. Enumerable.Range(0, _cellCount).Where(IsNumberAt).DistinctBy(ValueAt)];
        Field lastLetter = texts.Letters.MaxBy(_vocabulary.ValueOf);

        bool areDigits = numbers.All(offset => ValueAt(offset) is >= 0 and <= 9);
        bool skipsNoValue = _vocabulary.ValueOf(lastLetter) <= numbers.Length + texts.Letters.Length;
        if (areDigits && skipsNoValue)
        {
            return null;
        }

        bool lettersAreFewer = 2 * letters < _cellCount;
        int odd = lettersAreFewer ? texts.FirstOffsetOf(lastLetter) : numbers[0];
        string what = lettersAreFewer ? "letter among numbers" : "number among letters";
        return At(odd, $"{Quote(texts.FieldAt(odd))} is a {what}. The two mix only as in 8, 9, A, B.");
    }

    private string Quote(Field field) => frame.Sheet.Quote(field);

    private Misfit At(Field text, string cause) => At(texts.FirstOffsetOf(text), cause);

    private Misfit At(int offset, string cause) => frame.MisfitAt(offset / frame.Order, offset % frame.Order, cause);
}
