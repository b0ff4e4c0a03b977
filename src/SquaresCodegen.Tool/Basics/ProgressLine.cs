namespace SquaresCodegen.Tool;

/// <summary>A line on standard error that is written over as work goes on, and wiped at the end. Quick work shows none.</summary>
internal sealed class ProgressLine(Terminal terminal) : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    private long _lastShown = terminal.Clock.GetTimestamp();
    private int _width;

    public void Update(Func<string> text)
    {
        if (terminal.ErrorIsWatched && terminal.Clock.GetElapsedTime(_lastShown) >= Pause)
        {
            Show(text());
        }
    }

    public void Dispose()
    {
        if (_width > 0)
        {
            Show("");
        }
    }

    private void Show(string text)
    {
        terminal.Error.Write($"{text.PadRight(_width)}\r");
        _width = text.Length;
        _lastShown = terminal.Clock.GetTimestamp();
    }
}
