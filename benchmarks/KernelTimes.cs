using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Metocean.Benchmarks;

/// <summary>The steps of the main job on buoy A, for tuning.</summary>
[MemoryDiagnoser]
public class KernelTimes
{
    private readonly double[] heights = Speed.ReadHeights();
    private readonly Study analysed = Analyse(Speed.LoadBuoy + Speed.Job, threads: 1).ThrowIfFail();

    /// <summary>Runs the benchmarks below. Any arguments go to BenchmarkDotNet.</summary>
    public static void Run(string[] arguments)
    {
        var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        var artifacts = Path.Combine(Root, "artifacts/benchmarks");
        var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath(artifacts);
        BenchmarkRunner.Run<KernelTimes>(config, arguments);
    }

    [Benchmark]
    public object Read() => LoadStage.Run(analysed.Plan, analysed.Work, analysed.Plan.Catalog.Source).ThrowIfFail();

    [Benchmark]
    public object Sort() => Sample.FromValues(heights);

    [Benchmark]
    public object FitByLikelihood() => Analysis.Fit(heights, "exponentiated-weibull", "{estimator: mle}").ThrowIfFail();

    [Benchmark]
    public object FitByLeastSquares() => Analysis.Fit(heights, "exponentiated-weibull").ThrowIfFail();

    [Benchmark]
    public object FitHierarchical() => FitStage.Run(analysed).ThrowIfFail();

    [Benchmark]
    public object AssessFit() => AssessStage.Run(analysed).ThrowIfFail();

    [Benchmark]
    public object TwoContours() => ContourStage.Run(analysed).ThrowIfFail();
}
