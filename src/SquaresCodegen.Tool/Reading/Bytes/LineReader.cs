using System.Runtime.CompilerServices;
using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Bytes;

/// <summary>Hands out lines without making a string of each. A line is valid until the next one is read.</summary>
internal sealed class LineReader(Input input)
{
    private readonly TextReader _text = input.OpenText();
    private char[] _buffer = new char[1 << 16];
    private int _start;
    private int _end;
    private bool _isDrained;

    /// <summary>Of the last line read, from 1.</summary>
    public int Number { get; private set; } = input.FirstLine - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        int length;
        while ((length = LengthOfWholeLine()) < 0)
        {
            Refill();
        }

        bool isThere = _start < _end;
        line = _buffer.AsSpan(_start, length);
        _start += length;
        _start += _buffer.AsSpan(_start, _end - _start) switch { [] => 0, ['\r', '\n', ..] => 2, _ => 1 };
        Number++;
        return isThere;
    }

    /// <summary>−1 while more text could change it. A CR that ends the buffer may have its LF still to come.</summary>
    private int LengthOfWholeLine()
    {
        ReadOnlySpan<char> unread = _buffer.AsSpan(_start, _end - _start);
        int length = unread.IndexOfAny('\r', '\n');
        if (_isDrained)
        {
            return length < 0 ? unread.Length : length;
        }

        return length == unread.Length - 1 ? -1 : length;
    }

    private void Refill()
    {
        int kept = _end - _start;
        int wanted = ReadLimits.RoomForALine(kept, Number + 1);
        char[] target = wanted > _buffer.Length ? new char[wanted] : _buffer;
        Array.Copy(_buffer, _start, target, 0, kept);
        int read = _text.ReadBlock(target, kept, target.Length - kept);
        (_buffer, _start, _end, _isDrained) = (target, 0, kept + read, read == 0);
    }
}
