using System.IO.Compression;

namespace Metocean.Formats;

/// <summary>Opens gzip and zip files, by their content.</summary>
internal static class Archives
{
    // Without this, the runtime ends a gzip stream that was cut short as if it were whole.
    static Archives() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    /// <summary>What a file holds: itself, its unpacked content, or the members of an archive.</summary>
    public static Input[] Contents(string file)
    {
        var input = new Input(file, () => File.OpenRead(file));
        if (input.Head is not [(byte)'P', (byte)'K', 3, 4, ..])
            return [Unzipped(input)];
        using var archive = ZipFile.OpenRead(file);
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
            throw TooLarge(input);
        if (archive.GetEntry("xl/workbook.xml") is not null || archive.GetEntry("xl/workbook.bin") is not null)
            return [input];
        return
        [
            .. archive
                .Entries.Index()
                .Where(each => each.Item.Length > 0 && !each.Item.Name.StartsWith('.'))
                .OrderBy(each => each.Item.FullName, StringComparer.Ordinal)
                .Select(each => Unzipped(new($"{file}/{Show.Plain(each.Item.Name)}", () =>
                        {
                            var own = ZipFile.OpenRead(file);
                            return new Unpacked(own.Entries[each.Index].Open(), input, own);
                        }))),
        ];
    }

    /// <summary>The content of a gzip file; any other file as it is.</summary>
    public static Input Unzipped(Input input) =>
        input.Head is [0x1F, 0x8B, ..]
            ? new(input.Path, () => new Unpacked(new GZipStream(input.Open(), CompressionMode.Decompress), input, null))
            : input;

    private static RefusalException TooLarge(Input input) =>
        new(
            "too-large",
            $"this file unpacks to more than {Limits.UnpackedBytes >> 30} GB.",
            "Unpack it yourself, and name the result.",
            input.At()
        );

    private sealed class Unpacked(Stream inner, Input input, IDisposable? owner) : Stream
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

        public override int Read(byte[] buffer, int offset, int count) =>
            inner.Read(buffer, offset, count) is var read && (position += read) > Limits.UnpackedBytes
                ? throw TooLarge(input)
                : read;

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
