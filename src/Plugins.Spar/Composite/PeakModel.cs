namespace Metocean.Plugins.Spar;

/// <summary>
/// The joint distribution of two storm peaks (Mackay and Jonathan 2020). Two thresholds divide it into four regions: the observed
/// peaks where neither is extreme, a PPL tail where one is, and conditional extremes where both are. Each region has its observed
/// share and draws only within itself, so the total probability is one.
/// </summary>
internal sealed class PeakModel
{
    /// <summary>The regions are numbered by their bits: 1 if the first variable is extreme, and 2 if the second is.</summary>
    private const int Both = 3;

    private readonly double[][] peaks;
    private readonly int[] regions;

    private PeakModel(double[][] peaks, LaplaceMargin[] margins, double threshold)
    {
        (this.peaks, Margins, Thresholds) = (
            peaks,
            margins,
            [.. margins.Select(margin => margin.FromLaplace(threshold))]
        );
        Scores = [.. peaks.Select((column, i) => Kernels.Map(column, margins[i].ToLaplace))];
        regions =
        [
            .. peaks[0]
                .Select((first, storm) => (first > Thresholds[0] ? 1 : 0) + (peaks[1][storm] > Thresholds[1] ? 2 : 0)),
        ];
        Joint = [.. Enumerable.Range(0, 2).Select(i => Conditioned.Fit(Scores, i, threshold)).OfType<Conditioned>()];
    }

    public LaplaceMargin[] Margins { get; }

    public double[] Thresholds { get; }

    /// <summary>The observed peaks on the Laplace scale.</summary>
    public double[][] Scores { get; }

    public Conditioned[] Joint { get; }

    /// <summary>The tail of each variable where the other is not extreme; null where that is too rare to fit.</summary>
    public PenalisedTail?[] Tails { get; } = new PenalisedTail?[2];

    public static Fin<PeakModel> Fit(double[][] peaks, string[] names, Setting settings, Work work, PeakModel? near)
    {
        var quantile = settings["threshold"]["quantile"].Number;
        var few = Problem.Analysis(
            "too-few-storms",
            $"the record has {Show.Count(peaks[0].Length, "storm")}, which leaves fewer than {PenalisedTail.FewestExcesses} above a threshold.",
            "Use a longer record, or a lower threshold."
        );
        if (peaks[0].Length * (1 - quantile) < PenalisedTail.FewestExcesses)
            return few;
        if (
            peaks
                .Select(
                    (column, i) => LaplaceMargin.Fit(Sample.FromValues(column), names[i], Math.Min(0.4, 1 - quantile))
                )
                .Gather()
                .Failed(out var margins, out var error)
        )
            return error;
        var model = new PeakModel(peaks, margins, LaplaceMargin.Score(quantile));
        if (model.Joint.Length < 2)
            return few;
        for (var i = 0; i < 2; i++)
        {
            var (rows, own) = (Kernels.IndicesWhere(peaks[0].Length, storm => model.regions[storm] == 1 << i), i);
            if (rows.Length < PenalisedTail.FewestExcesses || near is { Tails: var tails } && tails[i] is null)
                continue;
            double[] covariate = Kernels.Pick(model.Scores[1 - i], rows),
                excesses = Kernels.Map(Kernels.Pick(peaks[i], rows), x => x - model.Thresholds[own]);
            var fitted = near?.Tails[i]?.Refit([covariate], excesses, settings)
                ?? PenalisedTail.Fit(
                    new GridMesh([GridAxis.Following(covariate, null, Math.Clamp(rows.Length / 30, 2, 6), 1)]),
                    [covariate],
                    excesses,
                    rows,
                    settings,
                    work.WithSeedFor(names[i])
                );
            if (fitted.Failed(out model.Tails[i], out error))
                return error;
        }
        return model;
    }

    public double Share(int region) => (double)regions.AsSpan().Count(region) / regions.Length;

    /// <summary>A pair of peaks in the region of an observed storm; null where neither is extreme, so that the storm stands for itself.</summary>
    public double[]? Draw(int storm, RandomDraws draws)
    {
        if (regions[storm] == 0)
            return null;
        if (regions[storm] == Both)
        {
            // The variable that is the more extreme in that storm is so in the new one, which keeps their observed shares.
            var leader = Joint[Scores[1][storm] > Scores[0][storm] ? 1 : 0];
            for (var attempt = 0; attempt < 10_000; attempt++)
            {
                var drawn = leader.Draw(draws);
                if (drawn[1 - leader.Given] > leader.Threshold && drawn[1 - leader.Given] <= drawn[leader.Given] + 1e-9)
                    return Kernels.Generate(2, i => Margins[i].FromLaplace(drawn[i]));
            }
            return null;
        }
        var own = regions[storm] - 1;
        var value = Tails[own] is { } tail
            ? Thresholds[own] + tail.Surface.At([Scores[1 - own][storm]]).UpperQuantile(draws.Uniform())
            : peaks[own][storm];
        return Kernels.Generate(2, i => i == own ? value : peaks[i][storm]);
    }
}
