using System.Diagnostics;
using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>
/// Takes plans through the five stages. A <see cref="RunnerHost"/> makes one for a whole run, of one site or of many,
/// and several threads may use it at once.
/// </summary>
/// <param name="catalog">The plugins of the run.</param>
/// <param name="source">Reads the files; null in a program that references no formats.</param>
/// <param name="progress">Hears how far the run has come; null leaves that to <paramref name="work"/>.</param>
/// <param name="work">The threads and the cancellation of the run.</param>
internal sealed class Runner(Catalog catalog, RecordSource? source, IRunProgress? progress, Work work)
{
    /// <summary>The plugins of the run.</summary>
    public Catalog Catalog => catalog;

    /// <summary>How the run as a whole may use the machine, and where it reports its progress.</summary>
    public Work Work { get; } = progress is null ? work : work with { Progress = progress.Report };

    /// <summary>Runs a plan of one site in a host of its own. The seed is the plan's.</summary>
    public static Fin<Study> Run(Plan plan, Work work) =>
        new RunnerHost(plan.Catalog, work).RunJob(runner => runner.AnalysePlan(plan));

    /// <summary>
    /// The four stages that follow loading, any statistics, backtest and design basis, and a last check that every
    /// result is finite.
    /// </summary>
    public static Fin<Study> Analyse(Fin<Study> load) =>
        from loaded in load
        from cleaned in PreprocessStage.Run(loaded)
        from described in StatisticsStage.Run(cleaned)
        from fitted in FitStage.Run(described)
        from assessed in AssessStage.Run(fitted)
        from drawn in ContourStage.Run(assessed)
        let backtested = Backtesting.Run(drawn)
        from adopted in DesignStage.Run(backtested)
        from sound in ResultsJson.RequireFinite(adopted)
        select sound;

    /// <summary>All five stages for a plan of one site, with all threads of the run.</summary>
    public Fin<Study> AnalysePlan(Plan plan) => CatchCrash(catalog, () => Analyse(LoadPlan(plan)));

    /// <summary>All five stages for one of many sites.</summary>
    /// <param name="plan">The pipeline for this site alone.</param>
    /// <param name="siteWork">The site's part of the machine.</param>
    /// <param name="record">Its record if that was read already, as from a grid.</param>
    /// <param name="responseFiles">What <see cref="ReadResponseFiles"/> gave, which all sites share.</param>
    public Fin<Study> AnalyseSite(
        Plan plan,
        Work siteWork,
        RawRecord? record,
        IReadOnlyDictionary<string, NumberFile> responseFiles
    )
    {
        var seeded = siteWork with { Seed = plan.Seed };
        return CatchCrash(catalog, () =>
        {
            var loaded = LoadStage.LoadRecords(plan, seeded, record, source);
            return Analyse(loaded.Map(study => study with { ResponseFiles = responseFiles }));
        });
    }

    /// <summary>The first stage alone, for a plan of one site.</summary>
    public Fin<Study> LoadPlan(Plan plan) => LoadStage.Run(plan, Work with { Seed = plan.Seed }, source);

    /// <summary>The rows of the files under <c>load.path</c>, before they are ordered or checked.</summary>
    public Fin<RawRecord> ReadRawRecord(Plan plan)
    {
        var reader = source ?? throw new InvalidOperationException("This host has no record source.");
        return reader.Read(plan.Load[LoadKeys.Path], plan.Load, Work);
    }

    /// <summary>The file of each response that has one, by the response's name.</summary>
    public Fin<Dictionary<string, NumberFile>> ReadResponseFiles(Plan plan) =>
        LoadStage.ReadResponseFiles(plan, source);

    /// <summary>
    /// Runs code that calls plugins, with numbers formatted the same in every locale, and turns a crash into a problem
    /// that names the culprit.
    /// </summary>
    public static Fin<T> CatchCrash<T>(Catalog catalog, Func<Fin<T>> run)
    {
        var callersCulture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return run();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return DescribeCrash(failure, catalog);
        }
        finally
        {
            CultureInfo.CurrentCulture = callersCulture;
        }
    }

    /// <summary>An exception as a problem, blamed on a user's plugin if one is on its stack.</summary>
    public static Problem DescribeCrash(Exception failure, Catalog? catalog)
    {
        var plugin = catalog is null ? null : FindPluginOnStack(failure, catalog);
        var culprit = plugin is null ? "Metocean" : $"the plugin {plugin.Name}";
        var maintainer = plugin is null ? "the Metocean project" : "the plugin's author";
        var cause = Show.Plain(failure.Message).TrimEnd('.');
        var problem = Problem.Analysis(
            "crash",
            $"{culprit} failed: {cause}.",
            $"Run with --verbose for the stack trace, and report it to {maintainer}."
        );
        return problem with { Trace = failure.ToString() };
    }

    private static Plugin? FindPluginOnStack(Exception failure, Catalog catalog)
    {
        var frames = new StackTrace(failure).GetFrames();
        var assemblies = frames.Select(frame => frame.GetMethod()?.Module.Assembly).ToArray();

        // Only the plugins that do not come with Metocean have a hash.
        var usersPlugins = catalog.Plugins.Where(plugin => plugin.Sha256 is not null);
        return usersPlugins.FirstOrDefault(plugin => assemblies.Contains(plugin.Assembly));
    }
}
