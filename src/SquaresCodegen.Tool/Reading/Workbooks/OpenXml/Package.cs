using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>The ZIP archive round a workbook's parts. A part that is not asked for is never opened, so its faults do no harm.</summary>
internal sealed class Package : IDisposable
{
    private readonly ZipArchive _zip;
    private readonly ILookup<string, ZipArchiveEntry> _parts;
    private long _bytesUnpacked;

    public Package(Stream bytes)
    {
        try
        {
            _zip = new ZipArchive(bytes);
            _parts = _zip.Entries.ToLookup(entry => PartName.Plain(entry.FullName), StringComparer.OrdinalIgnoreCase);
        }
        catch (Exception error) when (DamagedWorkbookException.IsShownBy(error))
        {
            throw new DamagedWorkbookException("it is cut short, or its list of parts cannot be read");
        }
    }

    public bool Has(string part) => _parts.Contains(part);

    /// <param name="part">Its name.</param>
    /// <param name="subject">What a message calls it.</param>
    /// <param name="read">Starts on the root element.</param>
    public T Read<T>(string part, string subject, Func<XmlReader, T> read)
    {
        ZipArchiveEntry entry = Find(part, subject);
        _bytesUnpacked += entry.Length;
        ReadLimits.CheckWorkbookBytes(_bytesUnpacked);
        try
        {
            if (ChecksumOf(entry) != entry.Crc32)
            {
                throw new DamagedWorkbookException($"{subject} does not match its checksum");
            }

            using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
            xml.MoveToContent();
            return read(xml);
        }
        catch (Exception error) when (DamagedWorkbookException.IsShownBy(error))
        {
            throw new DamagedWorkbookException($"{subject} cannot be read");
        }
    }

    /// <summary>For a part that holds no cells. Null where it is missing or damaged.</summary>
    public T? ReadIfWhole<T>(string part, Func<XmlReader, T> read)
        where T : class
    {
        try
        {
            return Read(part, part, read);
        }
        catch (DamagedWorkbookException)
        {
            return null;
        }
    }

    public void Dispose() => _zip.Dispose();

    private ZipArchiveEntry Find(string part, string subject) => _parts[part].DistinctBy(entry => entry.Crc32).ToArray() switch
    {
        [] => throw new DamagedWorkbookException($"{subject} is missing"),
        [{ IsEncrypted: true }, ..] => throw new LockedWorkbookException(),
        [var only] => only,
        _ => throw new DamagedWorkbookException($"{subject} is there twice, and the two differ"),
    };

    /// <summary>ZipArchive does not check it, and a changed byte could be read as another cell.</summary>
    private static uint ChecksumOf(ZipArchiveEntry entry)
    {
        using Stream content = entry.Open();
        var checksum = new Crc32();
        checksum.Append(content);
        return checksum.GetCurrentHashAsUInt32();
    }
}
