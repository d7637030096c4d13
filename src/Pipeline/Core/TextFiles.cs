using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Metocean.Pipeline;

/// <summary>The one place that decides a text file's encoding.</summary>
internal static class TextFiles
{
    private const int WindowsLatinCodePage = 1252;
    private const int BufferBytes = 16_384;
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>
    /// The encoding that the first bytes show: a byte-order mark, the zero bytes of UTF-16, valid UTF-8, or else
    /// Windows-1252. Digits and separators are the same in all legacy code pages, so the last choice can only garble a
    /// name.
    /// </summary>
    public static Encoding Detect(ReadOnlySpan<byte> head)
    {
        if (head is [0xFF, 0xFE, 0, 0, ..])
            return Encoding.UTF32;
        if (head is [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..])
            return Encoding.Unicode;
        if (head is [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..])
            return Encoding.BigEndianUnicode;
        if (IsUtf8(head))
            return Encoding.UTF8;
        return CodePagesEncodingProvider.Instance.GetEncoding(WindowsLatinCodePage) ?? Encoding.Latin1;
    }

    /// <summary>The text of a small file, such as a pipeline.</summary>
    public static Fin<string> Read(string path, Place? askedAt = null, int limit = Limits.YamlBytes)
    {
        try
        {
            var content = ReadJustPast(limit, path);
            if (content.Length <= limit)
                return Detect(content).GetString(content).TrimStart(ByteOrderMark);
            var cause = $"{Show.Plain(path)} is larger than {limit >> 20} MB.";
            return Problem.Input("too-large", cause, "Check that it is the right file.", askedAt);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Unreadable(path, failure, askedAt);
        }
    }

    /// <summary>The problem behind a failure to open or read a file.</summary>
    public static Problem Unreadable(string path, Exception failure, Place? askedAt)
    {
        var name = Show.Plain(path);
        if (Directory.Exists(path))
            return Problem.Input("not-a-file", $"{name} is a folder.", "Name a file.", askedAt);
        if (failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            var remedy = askedAt is null ? "Check the path." : "Paths in a pipeline are relative to the pipeline file.";
            return Problem.Input("no-file", $"there is no file {name}.", remedy, askedAt);
        }
        const string Remedy = "Check its permissions, and close it in other programs.";
        return Problem.Input("unreadable", $"{name} cannot be read: {failure.Message}", Remedy, askedAt);
    }

    private static bool IsUtf8(ReadOnlySpan<byte> head)
    {
        if (Utf8.IsValid(head))
            return true;

        // The bytes may end in the middle of a character.
        var decoded = new char[head.Length];
        var status = Utf8.ToUtf16(head, decoded, out _, out _, replaceInvalidSequences: false, isFinalBlock: false);
        return status != OperationStatus.InvalidData;
    }

    /// <summary>The whole file, or enough to show that it passes the limit. A pipe does not tell its length.</summary>
    private static byte[] ReadJustPast(int limit, string path)
    {
        using var stream = File.OpenRead(path);
        using var bytes = new MemoryStream();
        var buffer = new byte[BufferBytes];
        while (bytes.Length <= limit)
        {
            var count = stream.Read(buffer);
            if (count == 0)
                break;
            bytes.Write(buffer, 0, count);
        }
        return bytes.ToArray();
    }
}
