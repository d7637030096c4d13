using System.IO.Compression;

namespace Metocean.Formats;

/// <summary>Opens gzip and zip files, by their content.</summary>
internal static class Archives
{
    private const long BytesPerGigabyte = 1L << 30;

    // Without this, the runtime ends a gzip stream that was cut short as if it were whole.
    static Archives() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    /// <summary>What a file holds: itself, its unpacked content, or the members of an archive by name.</summary>
    public static Input[] ListContents(string file)
    {
        var input = Input.FromFile(file);
        if (!Signatures.IsZip(input))
            return [Unzipped(input)];

        using var archive = ZipFile.OpenRead(file);
        var unpackedBytes = archive.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > Limits.UnpackedBytes)
            throw TooLarge(input);
        if (IsWorkbook(archive))
            return [input];

        var entries = archive.Entries;
        var members = Enumerable
            .Range(0, entries.Count)
            .Where(index => IsVisibleFile(entries[index]))
            .OrderBy(index => entries[index].FullName, StringComparer.Ordinal)
            .Select(index => MemberAt(input, index, entries[index].Name));
        return [.. members.Select(Unzipped)];
    }

    /// <summary>The content of a gzip file; any other file as it is.</summary>
    public static Input Unzipped(Input input) =>
        Signatures.IsGzip(input) ? new(input.Path, () => OpenGzip(input)) : input;

    private static bool IsWorkbook(ZipArchive archive) =>
        archive.GetEntry("xl/workbook.xml") is not null || archive.GetEntry("xl/workbook.bin") is not null;

    private static bool IsVisibleFile(ZipArchiveEntry entry) => entry.Length > 0 && !entry.Name.StartsWith('.');

    private static Input MemberAt(Input archive, int index, string name) =>
        new($"{archive.Path}/{Show.Plain(name)}", () => OpenMember(archive, index));

    /// <summary>Opens the archive anew, so that the member's stream can own it.</summary>
    private static UnpackedStream OpenMember(Input input, int index)
    {
        var archive = ZipFile.OpenRead(input.Path);
        return new(archive.Entries[index].Open(), input, archive);
    }

    private static UnpackedStream OpenGzip(Input input)
    {
        var content = new GZipStream(input.Open(), CompressionMode.Decompress);
        return new(content, input, owner: null);
    }

    private static RefusalException TooLarge(Input input) =>
        new(
            "too-large",
            $"this file unpacks to more than {Limits.UnpackedBytes / BytesPerGigabyte} GB.",
            "Unpack it yourself, and name the result.",
            input.PlaceAt()
        );

    /// <summary>Unpacked content, which is refused once it passes the limit.</summary>
    private sealed class UnpackedStream(Stream inner, Input input, IDisposable? owner) : Stream
    {
        private long position;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => position;
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = inner.Read(buffer, offset, count);
            position += read;
            if (position > Limits.UnpackedBytes)
                throw TooLarge(input);
            return read;
        }

        public override void Flush() { }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            owner?.Dispose();
            base.Dispose(disposing);
        }
    }
}
