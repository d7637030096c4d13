namespace Metocean.Formats;

/// <summary>Replaces and removes files so that all of it can be undone.</summary>
/// <param name="backupFolder">Where the earlier files are kept meanwhile.</param>
internal sealed class FileSwap(string backupFolder)
{
    private readonly Stack<Change> changes = [];

    /// <summary>Renames a file into place. The target is at every moment either the old file or the new.</summary>
    public void Replace(string staged, string target)
    {
        var backup = File.Exists(target) ? BackUp(target) : null;
        File.Move(staged, target, overwrite: true);
        changes.Push(new(target, backup));
    }

    /// <summary>Deletes a file.</summary>
    public void Remove(string target)
    {
        var backup = BackUp(target);
        File.Delete(target);
        changes.Push(new(target, backup));
    }

    /// <summary>Undoes the changes, the last one first; false if one of them cannot be undone.</summary>
    public bool TryUndo()
    {
        try
        {
            foreach (var change in changes)
            {
                if (change.Backup is null)
                    File.Delete(change.Target);
                else
                    File.Move(change.Backup, change.Target, overwrite: true);
            }
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private string BackUp(string target)
    {
        var backup = Path.Combine(backupFolder, $"earlier-{changes.Count}");
        File.Copy(target, backup);
        return backup;
    }

    /// <summary>A file that was changed, and the copy of what it was; null if it is new.</summary>
    private sealed record Change(string Target, string? Backup);
}
