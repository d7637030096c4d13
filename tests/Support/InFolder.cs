using LanguageExt;

namespace Metocean.Tests;

/// <summary>Tests that work in a folder of their own.</summary>
public abstract class InFolder : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("metocean-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    protected string Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    /// <summary>Writes a synthetic hourly record of hs and tz.</summary>
    protected string WriteRecord(string name = "site.csv", double years = 2, int seed = 1)
    {
        var record = Run($"seed: {seed}\n{Sites.Simulated(years)}").Record;
        return Write(
            name,
            "time,Hs (m),Tz (s)\n"
                + string.Concat(
                    Enumerable
                        .Range(0, record.Rows)
                        .Select(row =>
                            $"{record.Almanac.FormatTime(record.Times[row])},{record["hs"].Data[row]:F3},{record["tz"].Data[row]:F3}\n"
                        )
                )
        );
    }

    /// <summary>Loads a file with these further keys under load, and these further sections.</summary>
    private protected static Fin<Study> TryLoad(string path, string keys = "variables: {hs: {}}", string rest = "") =>
        Try($"load: {{path: '{path}', {keys}}}\n{rest}");
}
