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
    private readonly double[] heights = Speed.Heights();
    private readonly Study done = Analyse(Speed.LoadBuoy + Speed.Job, threads: 1).ThrowIfFail();

    public static void Run(string[] arguments) =>
        BenchmarkRunner.Run<KernelTimes>(
            DefaultConfig
                .Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
                .WithArtifactsPath(Path.Combine(Root, "artifacts/benchmarks")),
            arguments
        );

    [Benchmark]
    public object Read() => LoadStage.Run(done.Plan, done.Work).ThrowIfFail();

    [Benchmark]
    public object Sort() => Sample.FromValues(heights);

    [Benchmark]
    public object FitByLikelihood() => Analysis.Fit(heights, "exponentiated-weibull", "{estimator: mle}").ThrowIfFail();

    [Benchmark]
    public object FitByLeastSquares() => Analysis.Fit(heights, "exponentiated-weibull").ThrowIfFail();

    [Benchmark]
    public object FitHierarchical() => FitStage.Run(done).ThrowIfFail();

    [Benchmark]
    public object AssessFit() => AssessStage.Run(done).ThrowIfFail();

    [Benchmark]
    public object TwoContours() => ContourStage.Run(done).ThrowIfFail();
}
