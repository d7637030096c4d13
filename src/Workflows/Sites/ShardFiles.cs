using System.Text.Json;

namespace Metocean.Workflows;

/// <summary>The notes that finished shards leave for <c>metocean merge</c>, which removes them.</summary>
internal static class ShardFiles
{
    private const string Folder = ".metocean-shards";

    /// <summary>Forgets this shard and those of other runs, so that none can stand in for one that dies. No shard means all.</summary>
    public static Fin<Unit> Forget(string folder, string run, Shard? shard) => ResultsFolder.Guarded(folder, () =>
        {
            var notes = Path.Combine(folder, Folder);
            if (!Directory.Exists(notes))
                return Unit.Default;
            if (shard is null)
                Directory.Delete(notes, recursive: true);
            else
                foreach (
                    var file in In(folder)
                        .Where(each => each.Run != run || each.Shard.Count != shard.Count || each.Shard == shard)
                )
                    File.Delete(file.Path);
            return Unit.Default;
        });

    public static Fin<Unit> Write(string folder, Shard shard, SiteSet set) =>
        ResultsFolder.WriteFile(
            Path.Combine(folder, Folder, $"{set.Run}-{shard.Number}-{shard.Count}.json"),
            JsonSerializer.SerializeToUtf8Bytes(set)
        );

    /// <summary>The sites of all shards.</summary>
    public static Fin<SiteSet> Gather(string folder)
    {
        var files = Directory.Exists(Path.Combine(folder, Folder)) ? In(folder) : [];
        if (files.Length == 0)
            return Problem.Input(
                "no-shards",
                $"{Show.Plain(folder)} holds no finished shard{(File.Exists(Path.Combine(folder, SiteTable.Name)) ? " that is not merged already" : "")}.",
                "Name the --out folder of metocean run --shard I/N."
            );
        if (files.DistinctBy(file => (file.Run, file.Shard.Count)).Count() > 1)
            return Problem.Input(
                "mixed-shards",
                "these shards differ in their pipeline, sites, tool or number.",
                "Run all again; sites that are current are kept."
            );
        var count = files[0].Shard.Count;
        if (
            Enumerable.Range(1, count).Except(files.Select(file => file.Shard.Number)).ToArray() is
            { Length: > 0 } missing
        )
            return Problem.Analysis(
                "missing-shards",
                $"{(missing.Length == 1 ? "shard" : "shards")} {string.Join(',', missing)} of {count} {(missing.Length == 1 ? "is" : "are")} missing.",
                $"Run each with --shard, as in --shard {missing[0]}/{count}, and merge again."
            );
        return files
            .Select(file => Read(file.Path, file.Shard))
            .Gather()
            .Map(sets => sets[0] with { Sites = [.. sets.SelectMany(set => set.Sites)] });
    }

    private static Fin<SiteSet> Read(string path, Shard shard)
    {
        try
        {
            return
                JsonSerializer.Deserialize<SiteSet>(File.ReadAllBytes(path))
                    is { Sites: not null, Provenance: not null } set
                ? set
                : throw new JsonException();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return Problem.Input(
                "damaged-file",
                $"the note of shard {shard} cannot be read.",
                "Run that shard again.",
                new(path)
            );
        }
    }

    private static (string Path, string Run, Shard Shard)[] In(string folder) =>
        [
            .. from path in Directory.GetFiles(Path.Combine(folder, Folder), "*.json")
            let parts = Path.GetFileNameWithoutExtension(path).Split('-')
            where parts.Length == 3
            from shard in Shard.Parse($"{parts[1]}/{parts[2]}").ToList()
            select (path, parts[0], shard),
        ];
}
