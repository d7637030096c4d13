namespace Metocean.Formats;

/// <summary>The content of a file.</summary>
internal sealed class Input(string path, Func<Stream> open)
{
    private const int HeadSize = 1 << 18;
    private byte[]? head;

    /// <summary>How messages name it.</summary>
    public string Path => path;

    /// <summary>How results name it, which never shows a folder.</summary>
    public string Name => Show.Plain(System.IO.Path.GetFileName(path));

    /// <summary>The first bytes, from which the format and layout are judged.</summary>
    public byte[] Head => head ??= ReadHead();

    public System.Text.Encoding Encoding => field ??= TextFiles.Detect(Head);

    public bool IsAllInHead => Head.Length < HeadSize;

    public Stream Open() => open();

    /// <summary>A stream that can seek; packed content is first copied to a temporary file.</summary>
    public Stream OpenSeekable()
    {
        var stream = open();
        if (stream.CanSeek)
            return stream;
        using var packed = stream;
        var copy = new FileStream(
            System.IO.Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            4096,
            FileOptions.DeleteOnClose
        );
        packed.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    public Place At(int line = 0) => new(path, line);

    private byte[] ReadHead()
    {
        using var stream = open();
        var bytes = new byte[HeadSize];
        return bytes[..stream.ReadAtLeast(bytes, HeadSize, throwOnEndOfStream: false)];
    }
}
