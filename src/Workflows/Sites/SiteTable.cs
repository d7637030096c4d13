using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>
/// Writes the one table of all sites' design values, with the report and the summary of the region. It is drawn from
/// the sites' results.json, so a merge and a single run give the same.
/// </summary>
internal sealed class SiteTable
{
    /// <summary>The table's name within the results folder.</summary>
    public const string FileName = "design-values.csv";

    private const int BufferSize = 1 << 16;

    private static readonly string[] Columns =
    [
        "site",
        "latitude",
        "longitude",
        "status",
        "source",
        "name",
        "variable",
        "unit",
        "counts",
        "years",
        "value",
        "lower",
        "upper",
        "warnings",
        "folder",
        "error",
        "profile lower",
        "profile upper",
    ];

    private readonly SiteSet set;
    private readonly ResultsTarget target;
    private readonly Work work;
    private readonly RegionBuilder builder;

    /// <summary>Null unless the sites are the points of a grid.</summary>
    private readonly DesignValuesNetCdf? netCdf;

    /// <summary>The rows for the workbook. One more than it takes is enough to tell that there are too many.</summary>
    private readonly List<object?[]> keptRows = [];

    private SiteTable(SiteSet set, ResultsTarget target, Work work)
    {
        this.set = set;
        this.target = target;
        this.work = work;
        builder = new RegionBuilder(set.Name, set.Sites.Length);
        netCdf = set.Grid is { } axes ? new([.. set.Sites.OrderBy(site => site.Index)], axes) : null;
    }

    /// <summary>Writes what all sites give together.</summary>
    public static Fin<Region> WriteRegion(SiteSet set, ResultsTarget target, Work work)
    {
        if (set.Sites.Length == 0)
            return RefuseEmptyGrid();

        var table = new SiteTable(set, target, work);
        return from writing in RefusalException.Catch(target.Folder, table.WriteFiles)
            from written in writing
            from removed in SharedGridCopy.RemoveAll(target.Folder)
            from forgotten in CompactJournal.ForgetJournals(target.Folder)
            select table.builder.ToRegion();
    }

    /// <summary>The problem of a grid that is all land.</summary>
    public static Problem RefuseEmptyGrid() =>
        Problem.Input(
            "no-values",
            "no point of the grid has values of all the variables.",
            "Check the variables and the area."
        );

    private Fin<Unit> WriteFiles()
    {
        const string StateAfterFailure = "The results of the sites are up to date, but the table and the maps are not.";
        return ResultsFolder.Write(target.Folder, ListFilesLazily(), StateAfterFailure, work.Cancellation);
    }

    /// <summary>Each file is written before the next is asked for, and writing the table fills the region.</summary>
    private IEnumerable<OutputFile> ListFilesLazily()
    {
        var store = set.IsCompact ? new CompactStore(target.Folder) : null;
        yield return new OutputFile(FileName, stream => WriteTable(stream, store));
        if (store is not null)
            yield return store.CreateFile(set.Sites);
        if (netCdf is not null)
            yield return netCdf.ToFile(set.Name, set.Provenance);

        var region = builder.ToRegion() with { IsCompact = set.IsCompact };
        foreach (var file in target.Reports?.DrawRegion(WithTitleBlock(region), work) ?? [])
            yield return file;
        if (target.Reports is not null)
            yield return CreateWorkbook(region);
        yield return OutputFile.FromText(ResultsFolder.Results, Json.ToText(SummariseRegion(region)));
    }

    private Region WithTitleBlock(Region region)
    {
        var settings = set.Provenance["settings"];
        var depth = settings.Fields()[PipelineKeys.Design.Name].NumberOf(DesignOptions.DepthKey.Name);
        var depthText = depth is { } metres ? $"{Show.Number(metres)} m at every site" : null;
        return region with { TitleLines = [.. Headlines.ListTitleLines(ReportOptions.FromJson(settings), depthText)] };
    }

    private void WriteTable(Stream stream, CompactStore? store)
    {
        using var table = new StreamWriter(stream, bufferSize: BufferSize, leaveOpen: true);
        table.Write(Csv.FormatLine(Columns));
        foreach (var site in set.Sites.OrderBy(site => site.Index))
        {
            work.Cancellation.ThrowIfCancellationRequested();
            var results = store?.ReadSite(site) ?? SiteResults.Read(target.Folder, site);
            builder.AddSite(results);
            if (netCdf is not null)
                AddToNetCdf(netCdf, results);

            // A site without values still gets a row, for its status.
            foreach (var value in results.Values.DefaultIfEmpty())
            {
                var row = CreateRow(results, value);
                table.Write(Csv.FormatLine(row));
                if (target.Reports is not null && keptRows.Count <= ResultsWorkbook.MostRows)
                    keptRows.Add(row);
            }
        }
    }

    private static void AddToNetCdf(DesignValuesNetCdf file, SiteResults results)
    {
        file.AddSite(results.Warnings);
        foreach (var value in results.Values)
        {
            file.AddNumber(value.Quantity, ValueRole.Value, value.Value);
            file.AddNumber(value.Quantity, ValueRole.Lower, value.Lower);
            file.AddNumber(value.Quantity, ValueRole.Upper, value.Upper);
            file.AddNumber(value.Quantity, ValueRole.ProfileLower, value.ProfileLower);
            file.AddNumber(value.Quantity, ValueRole.ProfileUpper, value.ProfileUpper);
        }
    }

    private OutputFile CreateWorkbook(Region region)
    {
        var table = new Table("design-values", "The design values of every site", Columns, keptRows);
        return ResultsWorkbook.FromTables(region.Name, [new(FileName, table)], region.SummariseWarnings());
    }

    /// <summary>One row, in the order of <see cref="Columns"/>.</summary>
    private object?[] CreateRow(SiteResults results, DesignValue? value)
    {
        var site = results.Site;
        var isDone = site.Failure is null;
        var quantity = value?.Quantity;
        var warningCodes = string.Join(' ', results.Warnings.Select(warning => warning.Code));
        return
        [
            site.Name,
            site.Point?.Latitude,
            site.Point?.Longitude,
            isDone ? "done" : "failed",
            quantity?.Source,
            quantity?.Name,
            quantity?.Variable,
            quantity?.Unit,
            quantity?.Counts,
            quantity?.Years,
            value?.Value,
            value?.Lower,
            value?.Upper,
            warningCodes,
            isDone && !set.IsCompact ? Site.FolderOf(site.Name) : null,
            site.Failure?.Message,
            value?.ProfileLower,
            value?.ProfileUpper,
        ];
    }

    /// <summary>The results.json of the whole run.</summary>
    private JsonObject SummariseRegion(Region region) =>
        Json.Object(
            ("version", FileFormats.Version),
            ("name", region.Name),
            ("sites", SummariseSites(region)),
            ("warnings", Json.Array(region.SummariseWarnings(), DescribeWarning)),
            ("provenance", set.Provenance.DeepClone())
        );

    private static JsonObject SummariseSites(Region region)
    {
        var failed = region.Sites.Where(site => site.Failure is not null);
        return Json.Object(
            ("count", region.Sites.Length),
            ("done", region.Sites.Length - region.Failed),
            ("file", FileName),
            ("failed", Json.Array(failed, DescribeFailure))
        );
    }

    private static JsonObject DescribeFailure(SiteOutcome site) =>
        Json.Object(("name", site.Name), ("code", site.Failure?.Code));

    private static JsonObject DescribeWarning(Notice warning) =>
        Json.Object(
            ("code", warning.Code),
            ("gravity", WarningCatalog.NameOf(warning.Gravity)),
            ("message", warning.Message)
        );
}
