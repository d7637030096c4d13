using System.Text.Json;

namespace Metocean.Workflows;

/// <summary>The notes that finished shards leave for <c>metocean merge</c>, which removes them.</summary>
internal static class ShardFiles
{
    private const string NotesFolder = ".metocean-shards";

    /// <summary>A note, with what its file name, RUN-NUMBER-COUNT.json, says.</summary>
    private sealed record Note(string Path, string Run, Shard Shard);

    /// <summary>Leaves the note that a shard has finished, with the outcomes of its sites.</summary>
    public static Fin<Unit> WriteNote(string folder, Shard shard, SiteSet set)
    {
        var path = Path.Combine(folder, NotesFolder, $"{set.Run}-{shard.Number}-{shard.Count}.json");
        return ResultsFolder.WriteFile(path, JsonSerializer.SerializeToUtf8Bytes(set));
    }

    /// <summary>
    /// Forgets this shard and those of other runs, so that none can stand in for one that dies. No shard means all.
    /// </summary>
    public static Fin<Unit> ForgetStaleNotes(string folder, string run, Shard? shard)
    {
        if (shard is null)
            return ForgetAllNotes(folder);
        return ResultsFolder.CatchWriteFailure(folder, () =>
        {
            foreach (var note in ListNotes(folder))
            {
                var isOfThisRun = note.Run == run && note.Shard.Count == shard.Count;
                if (!isOfThisRun || note.Shard == shard)
                    File.Delete(note.Path);
            }
            return Unit.Default;
        });
    }

    /// <summary>Removes the notes and their folder.</summary>
    public static Fin<Unit> ForgetAllNotes(string folder) => ResultsFolder.CatchWriteFailure(folder, () =>
        {
            var notes = Path.Combine(folder, NotesFolder);
            if (Directory.Exists(notes))
                Directory.Delete(notes, recursive: true);
            return Unit.Default;
        });

    /// <summary>The sites of all shards, which must all have finished and belong to one run.</summary>
    public static Fin<SiteSet> GatherSites(string folder)
    {
        var notes = ListNotes(folder);
        if (notes.Count == 0)
            return RefuseFolderWithoutNotes(folder);
        if ((FindMixedRuns(notes) ?? FindMissingShards(notes)) is { } problem)
            return problem;
        return from sets in notes.Select(ReadNote).Gather()
            select sets[0] with
            {
                Sites = [.. sets.SelectMany(set => set.Sites)],
            };
    }

    private static Problem RefuseFolderWithoutNotes(string folder)
    {
        var isMerged = File.Exists(Path.Combine(folder, SiteTable.FileName));
        var qualifier = isMerged ? " that is not merged already" : "";
        return Problem.Input(
            "no-shards",
            $"{Show.Plain(folder)} holds no finished shard{qualifier}.",
            "Name the --out folder of metocean run --shard I/N."
        );
    }

    private static Problem? FindMixedRuns(List<Note> notes)
    {
        var first = notes[0];
        if (notes.TrueForAll(note => note.Run == first.Run && note.Shard.Count == first.Shard.Count))
            return null;
        return Problem.Input(
            "mixed-shards",
            "these shards differ in their pipeline, sites, tool or number.",
            "Run all again; sites that are current are kept."
        );
    }

    private static Problem? FindMissingShards(List<Note> notes)
    {
        var count = notes[0].Shard.Count;
        var finished = notes.Select(note => note.Shard.Number);
        var missing = Enumerable.Range(1, count).Except(finished).ToArray();
        if (missing.Length == 0)
            return null;

        var numbers = string.Join(',', missing);
        var subject = missing.Length == 1 ? $"shard {numbers} of {count} is" : $"shards {numbers} of {count} are";
        return Problem.Analysis(
            "missing-shards",
            $"{subject} missing.",
            $"Run each with --shard, as in --shard {missing[0]}/{count}, and merge again."
        );
    }

    private static Fin<SiteSet> ReadNote(Note note)
    {
        try
        {
            var set = JsonSerializer.Deserialize<SiteSet>(File.ReadAllBytes(note.Path));
            return set is { Sites: not null, Provenance: not null } ? set : RefuseDamagedNote(note);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return RefuseDamagedNote(note);
        }
    }

    private static Problem RefuseDamagedNote(Note note) =>
        Problem.Input(
            "damaged-file",
            $"the note of shard {note.Shard} cannot be read.",
            "Run that shard again.",
            new Place(note.Path)
        );

    private static List<Note> ListNotes(string folder)
    {
        List<Note> notes = [];
        var notesFolder = Path.Combine(folder, NotesFolder);
        if (!Directory.Exists(notesFolder))
            return notes;
        foreach (var path in Directory.GetFiles(notesFolder, "*.json"))
        {
            if (Path.GetFileNameWithoutExtension(path).Split('-') is not [var run, var number, var count])
                continue;
            if (!Shard.Parse($"{number}/{count}").Failed(out var shard, out _))
                notes.Add(new(path, run, shard));
        }
        return notes;
    }
}
