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

    public bool IsAllInHead => Head.Length < HeadSize;

    public Stream Open() => open();

    public Place At(int line = 0) => new(path, line);

    private byte[] ReadHead()
    {
        using var stream = open();
        var bytes = new byte[HeadSize];
        return bytes[..stream.ReadAtLeast(bytes, HeadSize, throwOnEndOfStream: false)];
    }
}
