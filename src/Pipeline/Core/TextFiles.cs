using System.Text;

namespace Metocean.Pipeline;

/// <summary>The one place that decides a text file's encoding.</summary>
internal static class TextFiles
{
    /// <summary>
    /// The encoding that the first bytes show: a byte-order mark, the zero bytes of UTF-16, valid UTF-8, or else Windows-1252.
    /// Digits and separators are the same in all legacy code pages, so the last choice can only garble a name.
    /// </summary>
    public static Encoding Detect(ReadOnlySpan<byte> head)
    {
        if (head is [0xFF, 0xFE, 0, 0, ..])
            return Encoding.UTF32;
        if (head is [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..])
            return Encoding.Unicode;
        if (head is [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..])
            return Encoding.BigEndianUnicode;
        var status = System.Text.Unicode.Utf8.ToUtf16(
            head,
            new char[head.Length],
            out _,
            out _,
            replaceInvalidSequences: false,
            isFinalBlock: false
        );
        return status != System.Buffers.OperationStatus.InvalidData
            ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
    }

    /// <summary>The text of a small file, such as a pipeline.</summary>
    public static Fin<string> Read(string path, Place? askedAt = null, int limit = Limits.YamlBytes)
    {
        try
        {
            using var stream = File.OpenRead(path);
            using var bytes = new MemoryStream();
            var buffer = new byte[16_384];
            for (int count; bytes.Length <= limit && (count = stream.Read(buffer)) > 0; )
                bytes.Write(buffer, 0, count);
            if (bytes.Length > limit)
                return Problem.Input(
                    "too-large",
                    $"{Show.Plain(path)} is larger than {limit >> 20} MB.",
                    "Check that it is the right file.",
                    askedAt
                );
            var content = bytes.ToArray();
            return Detect(content).GetString(content).TrimStart('\uFEFF');
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Unreadable(path, failure, askedAt);
        }
    }

    public static Problem Unreadable(string path, Exception failure, Place? askedAt) =>
        Directory.Exists(path)
            ? Problem.Input("not-a-file", $"{Show.Plain(path)} is a folder.", "Name a file.", askedAt)
        : failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException
            ? Problem.Input(
                "no-file",
                $"there is no file {Show.Plain(path)}.",
                askedAt is null ? "Check the path." : "Paths in a pipeline are relative to the pipeline file.",
                askedAt
            )
        : Problem.Input(
            "unreadable",
            $"{Show.Plain(path)} cannot be read: {failure.Message}",
            "Check its permissions, and close it in other programs.",
            askedAt
        );
}
