using System.Collections.Concurrent;
using LanguageExt;

namespace Metocean.Tests;

/// <summary>Every workflow reads through the source, and reports to the progress, that its host is given.</summary>
public class HostedRunnerTests : InFolder
{
    private const string Fit = "fit: {f: {model: lognormal, variable: hs}}\n";
    private const string OneSite = "load: {path: nowhere.csv, variables: {hs: {}}}\n" + Fit;

    private readonly FakeSource source = new();
    private readonly FakeProgress progress = new();

    private RunnerHost Host => new(Bundled, new Work(Seed: 0, Threads: 2)) { Source = source, Progress = progress };

    [Fact]
    public void One_site_is_read_from_the_injected_source_and_reports_to_the_injected_progress()
    {
        var plan = Bind(OneSite + "seed: 7\nassess: {bootstrap: {samples: 20}}").Value();

        var study = Host.RunJob(runner => runner.AnalysePlan(plan)).Value();

        Assert.Equal(["nowhere.csv"], source.Paths);
        Near(FakeSource.Parameters, study.Named("f").Values(), 0.05);
        Assert.Equal(7, study.Work.Seed);
        Assert.Contains(progress.Reports, report => report.Share == 1);
    }

    [Fact]
    public void Many_sites_share_the_source_and_the_progress_of_one_host()
    {
        Write("sites.csv", "name,path\na,a.csv\nb,b.csv\nc,c.csv\n");
        var pipeline = Write("region.yaml", "load: {variables: {hs: {}}}\nsites: {table: sites.csv}\n" + Fit);
        var plan = PipelineFile.Read(pipeline, [], []).Value();
        var target = new ResultsTarget(PathOf("out"), Reports: null);

        using var folderLock = new FolderLock(target.Folder);
        var run = Host.RunJob(runner => SiteRun.RunSites(runner, plan, target, folderLock, shard: null, warn: _ => { }))
            .Value();

        Assert.All(run.Set.Sites, site => Assert.Null(site.Failure));
        Assert.Equal(["a.csv", "b.csv", "c.csv"], source.Paths.Order());
        Assert.Equal(["Sites", "Sites", "Sites"], progress.Reports.Select(report => report.Label));
        Assert.Contains(progress.Reports, report => report.Share == 1);
    }

    [Fact]
    public void A_check_reads_from_the_injected_source()
    {
        var plan = Bind(OneSite).Value();
        var snapshot = PathOf("site.snapshot.json");

        Host.RunJob(runner => SnapshotCheck.AcceptResults(runner, plan, snapshot)).Value();
        var outcome = Host.RunJob(runner => SnapshotCheck.CompareResults(runner, plan, snapshot, null)).Value();

        Assert.Empty(outcome.Differences);
        Assert.Equal(2, source.Paths.Count);
    }

    [Fact]
    public void Init_tries_its_analyses_on_the_record_of_the_injected_source()
    {
        // The file has the headings, but far too few values for any fit.
        var data = Write("site.csv", "time,Hs (m)\n2000-01-01 00:00,1.5\n2000-01-01 01:00,1.6\n");
        var request = new StarterRequest(data, PathOf("site.yaml"), []);

        Host.RunJob(runner => StarterPipeline.WritePipeline(runner, request)).Value();

        Assert.NotEmpty(source.Paths);
        Assert.Contains("  tail: ", File.ReadAllText(request.Target), StringComparison.Ordinal);
    }

    [Fact]
    public void A_host_without_a_source_says_that_it_cannot_read_files()
    {
        var plan = Bind(OneSite).Value();
        var host = Host with { Source = null };

        var outcome = host.RunJob(runner => runner.AnalysePlan(plan));

        Assert.Equal("no-formats", Assert.Single(outcome.Problems()).Key);
    }

    /// <summary>Gives a year of hourly lognormal wave heights for any path.</summary>
    private sealed class FakeSource : RecordSource
    {
        private const int Hours = 8766;

        public static double[] Parameters => [0.5, 0.3];

        public ConcurrentQueue<string> Paths { get; } = [];

        public override IReadOnlyList<OptionInfo> Options => [];

        public override Fin<RawRecord> Read(Setting paths, Setting load, Work work)
        {
            Paths.Enqueue(paths.Children[0].Text);
            var hs = new Variable("hs", "m", Quantity.WaveHeight, Draw("lognormal", Parameters, Hours, seed: 1));
            var start = Almanac.Gregorian.StartOfDay(2000, 1, 1);
            long[] times = [.. Enumerable.Range(0, Hours).Select(hour => start + 3600L * hour)];
            return new RawRecord([hs], times, Almanac.Gregorian);
        }

        public override Fin<NumberFile> ReadNumbers(Setting path) => throw new NotSupportedException();
    }

    private sealed class FakeProgress : IRunProgress
    {
        public ConcurrentQueue<(string Label, double Share)> Reports { get; } = [];

        public void Report(string label, double share) => Reports.Enqueue((label, share));
    }
}
