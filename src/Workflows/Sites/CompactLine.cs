using System.Buffers;
using System.Text;

namespace Metocean.Workflows;

/// <summary>
/// Where a site's entry stands in a file. A line is a checksum of the rest, the hash of the site's plan, and the entry.
/// The line break comes before each line, so a line that was cut short cannot spoil the next.
/// </summary>
/// <param name="Checksum">The SHA-256 of the rest of the line.</param>
/// <param name="PlanHash">The SHA-256 of the tool, the plugins and the site's settings, with its name.</param>
/// <param name="Path">The file.</param>
/// <param name="Offset">The position of the line in it.</param>
/// <param name="Length">Its length in bytes.</param>
internal sealed record CompactLine(string Checksum, string PlanHash, string Path, long Offset, int Length)
{
    /// <summary>What stands before each line.</summary>
    public const byte Break = (byte)'\n';

    private const int HashLength = 64;
    private const int EntryStart = 2 * HashLength;
    private const int BufferSize = 1 << 16;

    /// <summary>The bytes of a line, without its break.</summary>
    public static byte[] Format(string planHash, CompactEntry entry)
    {
        byte[] rest = [.. Encoding.ASCII.GetBytes(planHash), .. entry.ToBytes()];
        return [.. Encoding.ASCII.GetBytes(SiteRun.HashBytes(rest)), .. rest];
    }

    /// <summary>The checksum that a line states.</summary>
    public static string ReadChecksum(ReadOnlySpan<byte> line) => Encoding.ASCII.GetString(line[..HashLength]);

    /// <summary>The entry of a whole line.</summary>
    public static CompactEntry ParseEntry(ReadOnlySpan<byte> line) => CompactEntry.Parse(line[EntryStart..]);

    /// <summary>The lines of a file that are whole. Any other is left out, so that its site is run again.</summary>
    public static List<CompactLine> ListWholeLines(string path)
    {
        List<CompactLine> lines = [];
        var pending = new ArrayBufferWriter<byte>();
        long offset = 0;

        void EndLine()
        {
            var line = pending.WrittenSpan;
            if (IsWhole(line))
            {
                var planHash = Encoding.ASCII.GetString(line[HashLength..EntryStart]);
                lines.Add(new(ReadChecksum(line), planHash, path, offset, line.Length));
            }
            offset += line.Length + 1;
            pending.ResetWrittenCount();
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        var buffer = new byte[BufferSize];
        for (var count = file.Read(buffer); count > 0; count = file.Read(buffer))
        {
            ReadOnlySpan<byte> rest = buffer.AsSpan(0, count);
            for (var end = rest.IndexOf(Break); end >= 0; end = rest.IndexOf(Break))
            {
                pending.Write(rest[..end]);
                EndLine();
                rest = rest[(end + 1)..];
            }
            pending.Write(rest);
        }
        EndLine();
        return lines;
    }

    /// <summary>The bytes of this line; null if they have changed since it was listed.</summary>
    public byte[]? ReadIfUnchanged()
    {
        using var file = new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        file.Position = Offset;
        var line = new byte[Length];
        file.ReadAtLeast(line, Length, throwOnEndOfStream: false);
        return IsWhole(line) && ReadChecksum(line) == Checksum ? line : null;
    }

    private static bool IsWhole(ReadOnlySpan<byte> line) =>
        line.Length > EntryStart && ReadChecksum(line) == SiteRun.HashBytes(line[HashLength..]);
}
