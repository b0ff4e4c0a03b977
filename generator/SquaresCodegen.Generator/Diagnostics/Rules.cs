using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Generator.Diagnostics;

/// <summary>Every diagnostic. Messages come whole from the step that knows the cause, so each format is "{0}".</summary>
internal static class Rules
{
    private const string Category = "SquaresCodegen";
    private const string Whole = "{0}";
    private const string Fixed = WellKnownDiagnosticTags.NotConfigurable;
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;

    public static readonly DiagnosticDescriptor CannotExist =
        new("SQGEN001", "No such square exists", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor SizeOutOfRange =
        new("SQGEN002", "The size is out of range", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor TypeCannotBeExtended =
        new("SQGEN003", "The type cannot be extended", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor BadName =
        new("SQGEN004", "A member name is invalid or taken", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor MissingProperty =
        new("SQGEN005", "The table lacks a property", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor RepeatedValues =
        new("SQGEN006", "The panmagic square repeats values", Whole, Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor InvalidArgument =
        new("SQGEN007", "An argument is invalid", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor UnfitProject =
        new("SQGEN008", "The project cannot hold a table", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor UnfitMember =
        new("SQGEN009", "The member cannot hold a table", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor ElementTooNarrow =
        new("SQGEN010", "The element type is too narrow", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NotBuilt =
        new("SQGEN011", "The square is not built here", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor RaggedRow =
        new("SQGEN012", "The rows differ in length", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NonConstantCell =
        new("SQGEN013", "A cell is not a constant", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NotSquareLength =
        new("SQGEN014", "The number of cells makes no square", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor CannotCheck =
        new("SQGEN015", "There is no table that can be checked", Whole, Category, Error, true, customTags: Fixed);

    // SQGEN016 is raised by the package's build targets.
    public static readonly DiagnosticDescriptor UnfitEnum =
        new("SQGEN017", "The enum does not fit the table", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor TwoReadings =
        new("SQGEN018", "The table passes as names, but not as rows", Whole, Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor FaultyPuzzle =
        new("SQGEN019", "The puzzle is faulty", Whole, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor SamePuzzle =
        new("SQGEN020", "A list has the same puzzle twice", Whole, Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor NoBlanks =
        new("SQGEN021", "A puzzle has no blanks", Whole, Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor TooFewPuzzles =
        new("SQGEN022", "Too few such puzzles were found", Whole, Category, Error, true, customTags: Fixed);
}
