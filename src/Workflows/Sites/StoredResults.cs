using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>Decides whether a site's results of an earlier run can be kept.</summary>
internal static class StoredResults
{
    /// <summary>True if the folder holds whole results of this tool, these settings and this data.</summary>
    /// <param name="target">The site's folder.</param>
    /// <param name="plan">The pipeline for this site alone.</param>
    /// <param name="record">Its record if that was read already, as from a grid.</param>
    /// <param name="responseHashes">The hashes of the responses' files.</param>
    public static bool AreCurrent(
        ResultsTarget target,
        Plan plan,
        RawRecord? record,
        IEnumerable<string> responseHashes
    )
    {
        try
        {
            var stored = ReadProvenanceIfWhole(target);
            if (stored?["inputs"] is not JsonArray inputs)
                return false;

            var storedHashes = inputs.Select(input => input.TextOf("sha256"));
            var presentHashes = HashRecordFiles(plan, record).Concat(responseHashes);
            if (!storedHashes.SequenceEqual(presentHashes))
                return false;

            // What remains without the inputs is the tool, the plugins and the settings.
            inputs.Clear();
            return stored.ToJsonString() == Provenance.ForPlan(plan, []).ToJsonString();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return false;
        }
    }

    private static JsonObject? ReadProvenanceIfWhole(ResultsTarget target)
    {
        var needed = target.Reports is null ? ResultsFolder.Results : ResultsFolder.Report;
        if (!ResultsFolder.IsWhole(target.Folder, needed))
            return null;
        var content = File.ReadAllBytes(Path.Combine(target.Folder, ResultsFolder.Results));
        return JsonNode.Parse(content)?["provenance"] as JsonObject;
    }

    /// <summary>The hashes of a site's data. A file is read only when its hash is asked for.</summary>
    public static IEnumerable<string> HashRecordFiles(Plan plan, RawRecord? record)
    {
        if (record is not null)
            return record.Files.Select(file => file.Sha256);
        var fitted = Globs.Expand(plan.Load.Get(LoadKeys.Path)).IfFail([]);
        var holdout = Globs.Expand(plan.Load.Get(LoadKeys.Holdout)).IfFail([]);
        return fitted.Concat(holdout).Select(FileSource.HashFile);
    }
}
