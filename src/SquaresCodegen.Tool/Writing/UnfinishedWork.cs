using System.Runtime.InteropServices;

namespace SquaresCodegen.Tool.Writing;

/// <summary>
/// Work on a file that is undone unless it is finished: when it is disposed, or when Ctrl-C or another signal ends the run.
/// A signal comes on a thread of its own, so each step waits for the undoing, and none is taken after it.
/// </summary>
internal sealed class UnfinishedWork : IDisposable
{
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly Lock _turn = new();
    private readonly Action _undo;
    private readonly PosixSignalRegistration[] _registrations;
    private bool _isOver;

    public UnfinishedWork(Action undo)
    {
        _undo = undo;
        _registrations = Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, _ => Abandon()));
    }

    public void Take(Action step)
    {
        lock (_turn)
        {
            if (_isOver)
            {
                throw new IOException("the run was stopped.");
            }

            step();
        }
    }

    public void Finish(Action? lastStep = null) => Take(() =>
    {
        lastStep?.Invoke();
        _isOver = true;
    });

    public void Dispose()
    {
        Abandon();
        Array.ForEach(_registrations, registration => registration.Dispose());
    }

    private void Abandon()
    {
        lock (_turn)
        {
            if (!_isOver)
            {
                _isOver = true;
                _undo();
            }
        }
    }
}
