using System.Security.Cryptography;
using System.Text;

namespace Metocean.Formats;

/// <summary>A file of a grid on disk, as it was before anything was read from it.</summary>
/// <param name="Path">Where it is.</param>
/// <param name="Fingerprint">
/// A hash of its size, its time of change and samples of its bytes. Hashing all of it would have every shard read the
/// whole grid, and its path may differ between machines.
/// </param>
internal sealed record GridSource(string Path, string Fingerprint)
{
    private const int Samples = 16;
    private const int SampleBytes = 4096;

    /// <summary>The file as it is now.</summary>
    public static GridSource FromPath(string path) =>
        new(path, RefusalException.Rethrow(path, () => TakeFingerprint(path)));

    /// <exception cref="RefusalException">The file is no longer as it was.</exception>
    public void RequireUnchanged()
    {
        if (FromPath(Path) == this)
            return;
        const string Remedy = "Run the shards again when it is complete.";
        throw new RefusalException("damaged-file", "this file changed while it was read.", Remedy, new(Path));
    }

    private static string TakeFingerprint(string path)
    {
        using var file = File.OpenHandle(path);
        var length = RandomAccess.GetLength(file);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{length} {File.GetLastWriteTimeUtc(file).Ticks}"));
        var sample = new byte[SampleBytes];
        for (var index = 0; index < Samples; index++)
            hash.AppendData(sample, 0, RandomAccess.Read(file, sample, length * index / Samples));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
