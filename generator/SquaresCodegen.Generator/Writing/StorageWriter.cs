using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>
/// Chooses and writes the form of a table's data, so that reading it allocates nothing on this profile. No form reads
/// bytes as wider cells: a trimmer may move a byte literal to any address, and the span would be misaligned.
/// </summary>
internal sealed class StorageWriter(CodeWriter code, LiteralWriter literals, TablePlan plan, ElementType element, Profile profile)
{
    // The compiler's cost is per literal. Above this many cells it outweighs having a grid to read.
    private const int LargestGrid = 128 * 128;
    private const string Cast = "global::System.Runtime.InteropServices.MemoryMarshal.Cast";

    private readonly Form _form = (IsByte: element.Size == 1, IsLarge: literals.CellCount > LargestGrid, profile.HasWideConstants) switch
    {
        _ when plan.Symbols is { AreCrossed: true } => Form.Array,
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
    public string Cells => _form is Form.Array or Form.LiteralAndArray ? $"{Holder}.Cells" : Signature.Reference(plan);

    private string Holder => plan.Names.Storage;

    // A variant interface may contain interfaces but no classes.
    private string HolderKeyword => plan.Container.Innermost.IsInterface ? "interface" : "static class";

    public void WriteTable(string signature)
    {
        switch (_form)
        {
            case Form.Literal when plan.Symbols is not null && literals.CellCount > LargestGrid:
                code.Open($"{signature} => {Cast}<byte, {element.Name}>((global::System.ReadOnlySpan<byte>)new byte[]");
                literals.WriteUnderlyingValues();
                code.Close(");");
                break;
            case Form.Literal or Form.LiteralAndArray:
                code.Open($"{signature} => new {element.Name}[]");
                literals.WriteGrid();
                code.Close(";");
                break;
            case Form.Array:
                code.Line($"{signature} => {SpanOver(Cells)};");
                break;
            default:
                code.Line($"{signature} => global::System.BitConverter.IsLittleEndian");
                code.Line($"    ? {Cast}<ulong, {element.Name}>({Holder}.Packed).Slice(0, {literals.CellCount})");
                code.Line($"    : {SpanOver($"{Holder}.BigEndian.Cells")};");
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
        code.Open($"{plan.Member?.Marks}private {HolderKeyword} {Holder}");
        if (plan.Symbols is { AreCrossed: true } crossed)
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

    private string SpanOver(string array) => $"new global::System.ReadOnlySpan<{element.Name}>({array})";

    private void WriteArray()
    {
        code.Line(_form == Form.Array
            ? "// Made once, because here a span literal of this type would allocate on every read."
            : "// Made once, for reading single cells, because Mono indexes an array several times faster than a span.");
        code.Open($"internal static readonly {element.Name}[] Cells =");
        literals.WriteGrid();
        code.Close(";");
    }

    /// <summary>A tuple is no constant, so a literal of them would be a method with code for every cell.</summary>
    private void WriteTuples(EnumSymbols crossed)
    {
        code.Line($"internal static readonly {element.Name}[] Cells = Combine();");
        code.Line();
        code.Open($"private static {element.Name}[] Combine()");
        List<string> levels = [];
        foreach (Factor factor in crossed.Factors.Items)
        {
            int index = levels.Count;
            string members = string.Join(", ", factor.Symbols.Items.Select(symbol => symbol.Expression));
            code.Line($"{factor.Element.Name}[] factor{index} = {{ {members} }};");
            levels.Add($"factor{index}[numbers[i] / {crossed.StrideOf(index)} % {factor.Count}]");
        }

        code.Open($"{ElementType.Narrowest(crossed.Count - 1).Name}[] numbers =");
        literals.WriteGrid();
        code.Close(";");
        code.Line($"{element.Name}[] cells = new {element.Name}[numbers.Length];");
        code.Line($"for (int i = 0; i < cells.Length; i++) cells[i] = ({string.Join(", ", levels)});");
        code.Line("return cells;");
        code.Close();
    }

    private void WriteBigEndianArray()
    {
        int perWord = sizeof(ulong) / element.Size;
        code.Line("// Made on first use, and used on big-endian machines only.");
        code.Open($"internal {HolderKeyword} BigEndian");
        code.Line($"internal static readonly {element.Name}[] Cells = Unpack();");
        code.Line();
        code.Open($"private static {element.Name}[] Unpack()");
        code.Line("global::System.ReadOnlySpan<ulong> packed = Packed;");
        code.Line($"{element.Name}[] cells = new {element.Name}[{literals.CellCount}];");
        code.Line(
            $"for (int i = 0; i < cells.Length; i++) cells[i] = unchecked(({element.Name})(packed[i / {perWord}] >> (i % {perWord} * {8 * element.Size})));");
        code.Line("return cells;");
        code.Close();
        code.Line();
        code.Line("static BigEndian() { } // Keeps the runtime from making the array early.");
        code.Close();
    }

    private void WritePacked()
    {
        code.Line(
            $"// {sizeof(ulong) / element.Size} cells to a number, the first in the lowest bits, because the compiler's cost is per literal.");
        code.Open(_form == Form.PackedLiteral
            ? "internal static global::System.ReadOnlySpan<ulong> Packed => new ulong[]"
            : "internal static readonly ulong[] Packed =");
        literals.WritePacked(element.Size);
        code.Close(";");
    }
}
