using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>
/// Chooses and writes the form of a table's data, so that reading it allocates nothing on this profile. No form reads
/// bytes as wider cells: a trimmer may move a byte literal to any address, and the span would be misaligned.
/// </summary>
internal sealed class StorageWriter(CodeWriter code, StoredCells cells, StorageNames names, Profile profile, CancellationToken cancellation)
{
    // The compiler's cost is per literal. Above this many cells it outweighs having a grid to read.
    private const int LargestGrid = 128 * 128;
    private const string Cast = "global::System.Runtime.InteropServices.MemoryMarshal.Cast";

    private readonly LiteralWriter _literals = new(code, cells, cancellation);
    private readonly ElementType _element = cells.Element;

    private readonly Form _form = (IsByte: cells.Element.Size == 1, IsLarge: cells.Count > LargestGrid, profile.HasWideConstants) switch
    {
        _ when cells.Symbols is { AreCrossed: true } => Form.Array,
        (true, false, _) when !profile.HasFastSpans => Form.LiteralAndArray,
        (true, _, _) or (_, false, true) => Form.Literal,
        (_, false, false) => Form.Array,
        (_, true, true) => Form.PackedLiteral,
        (_, true, false) => Form.PackedArray,
    };

    private enum Form
    {
        /// <summary>The grid itself, which the compiler puts in the data section.</summary>
        Literal,

        /// <summary>The grid itself, in an array made on first use.</summary>
        Array,

        /// <summary>Both: the array for <c>At</c>, which is quicker so on Mono, and the literal for spans, which Burst needs.</summary>
        LiteralAndArray,

        /// <summary>Several cells to a ulong, in the data section.</summary>
        PackedLiteral,

        /// <summary>Several cells to a ulong, in an array made on first use.</summary>
        PackedArray,
    }

    /// <summary>What to index for one cell. Unity's Burst can index a static array, but cannot make a span of it.</summary>
    public string Indexed => _form is Form.Array or Form.LiteralAndArray ? $"{names.Holder}.Cells" : names.Span;

    // A variant interface may contain interfaces but no classes.
    private string HolderKeyword => names.IsInInterface ? "interface" : "static class";

    public void WriteTable(string signature)
    {
        switch (_form)
        {
            case Form.Literal when cells.Symbols is not null && cells.Count > LargestGrid:
                code.Open($"{signature} => {Cast}<byte, {_element.Name}>((global::System.ReadOnlySpan<byte>)new byte[]");
                _literals.WriteUnderlyingValues();
                code.Close(");");
                break;
            case Form.Literal or Form.LiteralAndArray:
                code.Open($"{signature} => new {_element.Name}[]");
                _literals.WriteGrid();
                code.Close(";");
                break;
            case Form.Array:
                code.Line($"{signature} => {SpanOver(Indexed)};");
                break;
            default:
                code.Line($"{signature} => global::System.BitConverter.IsLittleEndian");
                code.Line($"    ? {Cast}<ulong, {_element.Name}>({names.Holder}.Packed).Slice(0, {cells.Count})");
                code.Line($"    : {SpanOver($"{names.Holder}.BigEndian.Cells")};");
                break;
        }
    }

    /// <summary>
    /// Arrays live in nested types: a static field of the user's type could still be null while the user's own static
    /// initializers read the table.
    /// </summary>
    public void WriteHolder()
    {
        if (_form == Form.Literal)
        {
            return;
        }

        code.Line();
        code.Open($"{names.Marks}private {HolderKeyword} {names.Holder}");
        if (cells.Symbols is { AreCrossed: true } crossed)
        {
            WriteTuples(crossed);
        }
        else if (_form is Form.Array or Form.LiteralAndArray)
        {
            WriteArray();
        }
        else
        {
            WriteBigEndianArray();
            code.Line();
            WritePacked();
        }

        code.Close();
    }

    private string SpanOver(string array) => $"new global::System.ReadOnlySpan<{_element.Name}>({array})";

    private void WriteArray()
    {
        code.Line(_form == Form.Array
            ? "// Made once, because here a span literal of this type would allocate on every read."
            : "// Made once, for reading single cells, because Mono indexes an array several times faster than a span.");
        code.Open($"internal static readonly {_element.Name}[] Cells =");
        _literals.WriteGrid();
        code.Close(";");
    }

    /// <summary>A tuple is no constant, so a literal of them would be a method with code for every cell.</summary>
    private void WriteTuples(EnumSymbols crossed)
    {
        code.Line($"internal static readonly {_element.Name}[] Cells = Combine();");
        code.Line();
        code.Open($"private static {_element.Name}[] Combine()");
        List<string> levels = [];
        foreach (Factor factor in crossed.Factors.Items)
        {
            int index = levels.Count;
            string members = string.Join(", ", factor.Symbols.Items.Select(symbol => symbol.Expression));
            code.Line($"{factor.Element.Name}[] factor{index} = {{ {members} }};");
            levels.Add($"factor{index}[numbers[i] / {crossed.StrideOf(index)} % {factor.Count}]");
        }

        code.Open($"{ElementType.Narrowest(crossed.Count - 1).Name}[] numbers =");
        _literals.WriteGrid();
        code.Close(";");
        code.Line($"{_element.Name}[] cells = new {_element.Name}[numbers.Length];");
        code.Line($"for (int i = 0; i < cells.Length; i++) cells[i] = ({string.Join(", ", levels)});");
        code.Line("return cells;");
        code.Close();
    }

    private void WriteBigEndianArray()
    {
        int perWord = sizeof(ulong) / _element.Size;
        code.Line("// Made on first use, and used on big-endian machines only.");
        code.Open($"internal {HolderKeyword} BigEndian");
        code.Line($"internal static readonly {_element.Name}[] Cells = Unpack();");
        code.Line();
        code.Open($"private static {_element.Name}[] Unpack()");
        code.Line("global::System.ReadOnlySpan<ulong> packed = Packed;");
        code.Line($"{_element.Name}[] cells = new {_element.Name}[{cells.Count}];");
        code.Line(
            $"for (int i = 0; i < cells.Length; i++) cells[i] = unchecked(({_element.Name})(packed[i / {perWord}] >> (i % {perWord} * {8 * _element.Size})));");
        code.Line("return cells;");
        code.Close();
        code.Line();
        code.Line("static BigEndian() { } // Keeps the runtime from making the array early.");
        code.Close();
    }

    private void WritePacked()
    {
        code.Line(
            $"// {sizeof(ulong) / _element.Size} cells to a number, the first in the lowest bits, because the compiler's cost is per literal.");
        code.Open(_form == Form.PackedLiteral
            ? "internal static global::System.ReadOnlySpan<ulong> Packed => new ulong[]"
            : "internal static readonly ulong[] Packed =");
        _literals.WritePacked();
        code.Close(";");
    }
}
