namespace SquaresCodegen.Generator.Model;

/// <summary>The names that one table takes in its type, unescaped.</summary>
internal readonly record struct MemberNames(string Table)
{
    public string Order => Table + "Order";

    public string Rows => Table + "Rows";

    public string Sum => Table + "Sum";

    public string At => Table + "At";

    public string Row => Table + "Row";

    /// <summary>The private nested type that some forms of storage need.</summary>
    public string Storage => "__" + Table + "Storage";

    /// <summary>Those that every table takes. Not all have a sum.</summary>
    public string[] Helpers => [Order, Rows, At, Row, Storage];
}
