using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Bytes;

/// <summary>The head that was read ahead, and then the rest, up to the limit on size. A pipe cannot be rewound.</summary>
internal sealed class RejoinedStream(byte[] head, Stream rest) : Stream
{
    private long _position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => _position; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int fromHead = (int)Math.Clamp(head.Length - _position, 0, count);
        if (fromHead > 0)
        {
            Array.Copy(head, _position, buffer, offset, fromHead);
        }

        int read = fromHead > 0 ? fromHead : rest.Read(buffer, offset, count);
        ReadLimits.CheckBytes(_position += read);
        return read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
