namespace Metocean.Formats;

/// <summary>Room on disk for what a reader sets aside.</summary>
internal static class TemporaryFile
{
    /// <summary>An empty file that is deleted when it is closed.</summary>
    public static FileStream Create(int bufferBytes) =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            bufferBytes,
            FileOptions.DeleteOnClose
        );
}
