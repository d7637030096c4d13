using System.Text;

namespace Metocean.Formats;

/// <summary>The content of a file, or of a member of an archive, which can be opened any number of times.</summary>
internal sealed class Input(string path, Func<Stream> open)
{
    private const int HeadBytes = 1 << 18;
    private const int CopyBufferBytes = 4096;

    /// <summary>How messages name it.</summary>
    public string Path => path;

    /// <summary>How results name it, which never shows a folder.</summary>
    public string Name => Show.Plain(System.IO.Path.GetFileName(path));

    /// <summary>The first bytes, from which the format and layout are judged.</summary>
    public byte[] Head => field ??= ReadHead();

    public Encoding Encoding => field ??= TextFiles.Detect(Head);

    /// <summary>The whole lines among the first bytes.</summary>
    public string HeadText => field ??= DecodeHead(HeadBytes);

    public bool IsAllInHead => Head.Length < HeadBytes;

    /// <summary>The content of a file as it is stored.</summary>
    public static Input FromFile(string path) => new(path, () => File.OpenRead(path));

    /// <summary>A stream from the start of the content.</summary>
    public Stream Open() => open();

    /// <summary>A stream that can seek; packed content is first copied to a temporary file.</summary>
    public Stream OpenSeekable()
    {
        var stream = open();
        if (stream.CanSeek)
            return stream;
        using var packed = stream;
        var copy = TemporaryFile.Create(CopyBufferBytes);
        packed.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    /// <summary>The whole lines among at most so many of the first bytes.</summary>
    public string DecodeHead(int bytes)
    {
        var head = Head.AsSpan(0, Math.Min(bytes, Head.Length));
        var text = Encoding.GetString(head).TrimStart('\uFEFF');
        var isWholeFile = IsAllInHead && head.Length == Head.Length;
        var lastBreak = text.AsSpan().LastIndexOfAny('\n', '\r');
        return isWholeFile || lastBreak < 0 ? text : text[..lastBreak];
    }

    /// <summary>The place of a line, or with 0 of the whole file.</summary>
    public Place PlaceAt(int line = 0) => new(path, line);

    private byte[] ReadHead()
    {
        using var stream = open();
        var bytes = GC.AllocateUninitializedArray<byte>(HeadBytes);
        var count = stream.ReadAtLeast(bytes, HeadBytes, throwOnEndOfStream: false);
        return count == HeadBytes ? bytes : bytes[..count];
    }
}
