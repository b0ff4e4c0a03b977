namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

internal sealed class LockedWorkbookException()
    : BadInputException("The input is locked with a password or other protection. Open it, and save a copy without that.");
