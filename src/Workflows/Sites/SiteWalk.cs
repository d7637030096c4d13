namespace Metocean.Workflows;

/// <summary>
/// Goes through the sites of a pipeline in parallel, whether they are files, rows or points of a grid.
/// </summary>
/// <typeparam name="T">What is kept of each site.</typeparam>
/// <param name="work">The threads and the progress of the whole run.</param>
/// <param name="part">The sites to visit.</param>
/// <param name="begin">Called before the first site, with a text that differs if the list of sites does.</param>
/// <param name="visit">Takes a site, its record if that was read already, and its part of the machine.</param>
internal sealed class SiteWalk<T>(
    Work work,
    Shard part,
    Func<string, Fin<Unit>> begin,
    Func<Site, RawRecord?, Work, T> visit
)
    where T : class
{
    /// <summary>The results folder, in which shards share a transposed grid; null for none.</summary>
    public string? SharedFolder { get; init; }

    /// <summary>The axes of the grid that was visited; null for sites of files or of a table.</summary>
    public GridAxes? Grid { get; private set; }

    /// <summary>Visits each site once.</summary>
    /// <param name="plan">A pipeline with <c>sites:</c>.</param>
    /// <param name="warn">Takes doubts about the list of sites.</param>
    public Fin<T[]> VisitSites(Plan plan, Action<Notice> warn)
    {
        var sites = plan.Sites ?? throw new ArgumentException("The pipeline has no sites.", nameof(plan));
        return sites.Origin switch
        {
            SiteOrigin.Grid => GridSites.Open(sites.Source, plan.Load, SharedFolder).Bind(VisitGrid),
            SiteOrigin.Table => SiteList.FromTable(sites.Source, plan.Load, warn).Bind(VisitList),
            _ => SiteList.FromFiles(sites.Source).Bind(VisitList),
        };
    }

    private Fin<T[]> VisitList(Site[] sites)
    {
        var outline = string.Join('\n', sites.Select(site => $"{site.Name} {SiteList.DescribeOwnKeys(site)}"));
        var own = Array.FindAll(sites, site => part.Holds(site.Index));
        return from begun in begin(outline)
            select work.MapInParallel("Sites", own.Length, (i, siteWork) => visit(own[i], null, siteWork));
    }

    private Fin<T[]> VisitGrid(GridSites grid)
    {
        Grid = grid.Axes;
        return begin(grid.Outline).Bind(_ => VisitPasses(grid));
    }

    /// <summary>Reads the grid in passes, each of as many cells as can be set aside at once.</summary>
    private Fin<T[]> VisitPasses(GridSites grid)
    {
        List<T> outcomes = [];
        foreach (var cells in work.TrackProgress("Grid", grid.PlanPasses(part)))
        {
            if (VisitPass(grid, cells).Failed(out var done, out var error))
                return error;
            outcomes.AddRange(done.OfType<T>());
        }
        return outcomes.ToArray();
    }

    /// <summary>The outcome of each cell; null for land.</summary>
    private Fin<T?[]> VisitPass(GridSites grid, int[] cells) =>
        grid.ReadPass(cells, work, readCell =>
            work.MapInParallel("Sites", cells.Length, (i, siteWork) =>
                readCell(cells[i]) is { } sea ? visit(sea.Site, sea.Record, siteWork) : null
            )
        );
}
