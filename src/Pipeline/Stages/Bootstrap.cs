namespace Metocean.Pipeline;

/// <summary>
/// The block bootstrap. Hours within a storm are not independent, so whole years are drawn by default.
/// <see cref="FitBootstrap"/> and <see cref="ContourBands"/> say what is computed from each resample.
/// </summary>
internal static class Bootstrap
{
    private const int FewestBlocks = 3;

    private const int CurvePoints = 40;
    private const double CurveEarliestStartYears = 0.05;
    private const double CurveEarliestEndYears = 100;

    /// <summary>A return period must hold more than one observation to have a value.</summary>
    private const double CurveFewestObservations = 1.05;

    /// <summary>What the report says of the method.</summary>
    public static MethodNote Method { get; } =
        new(
            "bootstrap",
            "Each fit is repeated on resamples of the record's blocks, with its thresholds and other automatic "
                + "choices held. Intervals are Student's for the number of blocks, on a logarithmic scale for "
                + "positive quantities.",
            "Hesterberg (2015), What teachers should know about the bootstrap, The American Statistician 69."
        );

    /// <summary>The return periods at which figures draw the curve and its band.</summary>
    public static double[] CurveYears(Margin margin, IEnumerable<double> asked)
    {
        var shortest = Math.Max(CurveEarliestStartYears, CurveFewestObservations / margin.FittedObservations.PerYear);
        var longest = Math.Max(CurveEarliestEndYears, 2 * asked.DefaultIfEmpty().Max());
        var logarithms = Kernels.EvenlySpaced(Math.Log(shortest), Math.Log(longest), CurvePoints);
        return Kernels.Map(logarithms, Math.Exp);
    }

    /// <summary>Computes something from each resample of a record.</summary>
    /// <param name="record">The record to resample.</param>
    /// <param name="options">How to resample it.</param>
    /// <param name="work">
    /// The study's own. The resamples depend on its seed alone, so all fits and contours see the same ones.
    /// </param>
    /// <param name="subject">What is resampled, for the display of progress.</param>
    /// <param name="compute">Gives the result of one resample. It is called from several threads at once.</param>
    public static Fin<BootstrapResults<T>> RepeatOnResamples<T>(
        SeaRecord record,
        BootstrapOptions options,
        Work work,
        string subject,
        Func<BootstrapDraw, Fin<T>> compute
    )
        where T : class
    {
        var blocks = Blocks.Cut(record, options.Block);
        if (blocks.Count < FewestBlocks)
            return Problem.Analysis(
                "few-blocks",
                $"the record holds only {Show.Count(blocks.Count, "block")}, too few to resample.",
                "Use shorter blocks.",
                options.Block.Place
            );

        Fin<T> ComputeDraw(int index, Work own) => compute(new BootstrapDraw(index, blocks, own));
        var outcomes = work.WithSeedFor("bootstrap")
            .MapInParallel($"Resampling {subject}", options.Samples, ComputeDraw);

        var results = new T?[outcomes.Length];
        string? firstFailure = null;
        for (var i = 0; i < outcomes.Length; i++)
        {
            if (outcomes[i].Failed(out var result, out var error))
                firstFailure ??= Problem.In(error)[0].Message;
            else
                results[i] = result;
        }

        var failed = results.Count(result => result is null);
        var run = new BootstrapRun(results.Length, failed, blocks.Count, blocks.Hours, options.Level);
        return new BootstrapResults<T>(run, results, run.WarnOfFailures(firstFailure));
    }
}

/// <summary>One repetition of a bootstrap.</summary>
/// <param name="Index">Its place among the repetitions.</param>
/// <param name="Blocks">The blocks of the record.</param>
/// <param name="Work">One thread, and a seed of its own.</param>
internal sealed record BootstrapDraw(int Index, Blocks Blocks, Work Work)
{
    /// <summary>Draws its resample, always the same one. A contour that is drawn from a refit needs none.</summary>
    public Resample DrawResample() => Blocks.DrawResample(Work.Seed);
}

/// <summary>What a bootstrap computed.</summary>
/// <param name="Run">How it went.</param>
/// <param name="ByResample">The result of each resample; null where it failed.</param>
/// <param name="Warnings">Whether any failed.</param>
internal sealed record BootstrapResults<T>(BootstrapRun Run, T?[] ByResample, Notice[] Warnings)
    where T : class
{
    /// <summary>The results of the resamples that did not fail.</summary>
    public IEnumerable<T> Successes => ByResample.OfType<T>();
}
