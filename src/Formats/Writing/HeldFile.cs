namespace Metocean.Formats;

/// <summary>
/// A lock between processes. The operating system lets go of it when its process ends, however it ends.
/// </summary>
internal static class HeldFile
{
    // What opening a file that another process holds fails with.
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMac = 35;
    private const int SharingViolationOnWindows = unchecked((int)0x80070020);

    /// <summary>
    /// Opens a file for this process alone, until it is closed and so deleted; null if another has it.
    /// </summary>
    public static FileStream? TryHold(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException failure)
            when (failure.HResult is WouldBlockOnLinux or WouldBlockOnMac or SharingViolationOnWindows)
        {
            return null;
        }
    }
}
