using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Chooses and writes the form of a table's data, so that reading it allocates nothing on this profile.</summary>
internal sealed class StorageWriter(CodeWriter code, LiteralWriter literals, TablePlan plan, ElementType element, Profile profile)
{
    // The compiler's cost is per literal. Above this many cells it outweighs having a grid to read.
    private const int LargestGrid = 128 * 128;
    private const string Cast = "global::System.Runtime.InteropServices.MemoryMarshal.Cast";

    private readonly Form _form = (element.Size, IsLarge: literals.CellCount > LargestGrid, profile.HasWideConstants) switch
    {
        (1, _, _) or (_, false, true) => Form.Literal,
        (_, false, false) => Form.Bytes,
        (_, true, true) => Form.PackedLiteral,
        (_, true, false) => Form.PackedArray,
    };

    private enum Form
    {
        /// <summary>The grid itself, which the compiler puts in the data section.</summary>
        Literal,

        /// <summary>Little-endian bytes, which every compiler puts in the data section.</summary>
        Bytes,

        /// <summary>Several cells to a ulong, in the data section.</summary>
        PackedLiteral,

        /// <summary>Several cells to a ulong, in an array made on first use.</summary>
        PackedArray,
    }

    private string Holder => plan.Names.Storage;

    public void WriteTable(string signature)
    {
        if (_form == Form.Literal)
        {
            code.Open($"{signature} => new {element.Keyword}[]");
            literals.WriteGrid();
            code.Close(";");
            return;
        }

        string littleEndian = _form == Form.Bytes
            ? $"{Cast}<byte, {element.Keyword}>({Holder}.Bytes)"
            : $"{Cast}<ulong, {element.Keyword}>({Holder}.Packed).Slice(0, {literals.CellCount})";
        code.Line($"{signature} => global::System.BitConverter.IsLittleEndian");
        code.Line($"    ? {littleEndian}");
        code.Line($"    : new global::System.ReadOnlySpan<{element.Keyword}>({Holder}.BigEndian.Cells);");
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

        // A variant interface may contain interfaces but no classes.
        string keyword = plan.Container.Innermost.IsInterface ? "interface" : "static class";
        code.Line();
        code.Open($"private {keyword} {Holder}");
        code.Line("// Made on first use, and used on big-endian machines only.");
        code.Open($"internal {keyword} BigEndian");
        if (_form == Form.Bytes)
        {
            WriteGridArray();
        }
        else
        {
            WriteUnpackedArray();
        }

        code.Line();
        code.Line("static BigEndian() { } // Keeps the runtime from making the array early.");
        code.Close();
        code.Line();
        WriteLittleEndianData();
        code.Close();
    }

    private void WriteGridArray()
    {
        code.Open($"internal static readonly {element.Keyword}[] Cells =");
        literals.WriteGrid();
        code.Close(";");
    }

    private void WriteUnpackedArray()
    {
        int perWord = sizeof(ulong) / element.Size;
        code.Line($"internal static readonly {element.Keyword}[] Cells = Unpack();");
        code.Line();
        code.Open($"private static {element.Keyword}[] Unpack()");
        code.Line("global::System.ReadOnlySpan<ulong> packed = Packed;");
        code.Line($"{element.Keyword}[] cells = new {element.Keyword}[{literals.CellCount}];");
        code.Line($"for (int i = 0; i < cells.Length; i++) cells[i] = unchecked(({element.Keyword})(packed[i / {perWord}] >> (i % {perWord} * {8 * element.Size})));");
        code.Line("return cells;");
        code.Close();
    }

    private void WriteLittleEndianData()
    {
        if (_form == Form.Bytes)
        {
            code.Line("// The same cells as bytes, because here only a byte literal is free to read.");
            code.Open("internal static global::System.ReadOnlySpan<byte> Bytes => new byte[]");
            literals.WriteBytes(element.Size);
        }
        else
        {
            code.Line($"// {sizeof(ulong) / element.Size} cells to a number, the first in the lowest bits, because the compiler's cost is per literal.");
            code.Open(_form == Form.PackedLiteral
                ? "internal static global::System.ReadOnlySpan<ulong> Packed => new ulong[]"
                : "internal static readonly ulong[] Packed =");
            literals.WritePacked(element.Size);
        }

        code.Close(";");
    }
}
