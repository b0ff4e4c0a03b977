namespace SquaresCodegen.Generator.Writing;

/// <summary>Pieces of C# that tables and packs both use.</summary>
internal static class Phrases
{
    public const string OutOfRange = "global::System.ArgumentOutOfRangeException";

    public static string GeneratedCode { get; } =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"SquaresCodegen\", \"{typeof(Phrases).Assembly.GetName().Version.ToString(3)}\")]";

    public static string RangeCheck(string parameter, string count) =>
        $"if (unchecked((uint){parameter}) >= {count}) throw new {OutOfRange}(\"{parameter}\");";
}
