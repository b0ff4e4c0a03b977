namespace SquaresCodegen.UserTables;

/// <summary>Where the order of a list's items comes from.</summary>
internal enum ItemOrder
{
    AsGiven,

    /// <summary>The dictionary keeps no order, so we sorted its keys.</summary>
    ByKey,

    /// <summary>The dictionary keeps no order, and its keys cannot be sorted.</summary>
    Arbitrary,
}
