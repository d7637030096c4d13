namespace Metocean.Plugins.Spar;

/// <summary>Which of a storm's two peaks are above their thresholds.</summary>
[Flags]
internal enum PeakRegion
{
    Neither = 0,
    First = 1,
    Second = 2,
    Both = First | Second,
}

/// <summary>
/// The joint distribution of two storm peaks (Mackay and Jonathan 2020). Two thresholds divide it into four regions:
/// the observed peaks where neither is extreme, a PPL tail where one is, and conditional extremes where both are. Each
/// region has its observed share and draws only within itself, so the total probability is one. A predictive fit
/// has conditional extremes in place of the PPL tails, since those would replace the margins' tails by best fits.
/// </summary>
internal sealed class PeakModel
{
    // The tail where one peak is extreme has a node for so many storms, within limits.
    private const int StormsPerNode = 30;
    private const int FewestNodes = 2;
    private const int MostNodes = 6;

    /// <summary>After so many draws outside its region, a storm stands for itself.</summary>
    private const int MostAttempts = 10_000;

    private readonly double[][] peaks;
    private readonly PeakRegion[] regions;
    private readonly bool isPredictive;

    /// <summary>
    /// Divides the peaks at a threshold on the Laplace scale, and fits the region where both pass it.
    /// </summary>
    private PeakModel(double[][] peaks, LaplaceMargin[] margins, double threshold, bool isPredictive)
    {
        this.isPredictive = isPredictive;
        this.peaks = peaks;
        Margins = margins;
        Thresholds = Array.ConvertAll(margins, margin => margin.FromLaplace(threshold));
        Scores = LaplaceMargin.ScoreColumns(margins, peaks);
        regions = [.. peaks[0].Zip(peaks[1], FindRegion)];
        var conditionals = Enumerable.Range(0, 2).Select(given => Conditioned.Fit(Scores, given, threshold));
        Conditionals = [.. conditionals.OfType<Conditioned>()];
    }

    /// <summary>The distribution of each variable's peaks.</summary>
    public LaplaceMargin[] Margins { get; }

    /// <summary>The threshold of each variable, in its own unit.</summary>
    public double[] Thresholds { get; }

    /// <summary>The observed peaks on the Laplace scale.</summary>
    public double[][] Scores { get; }

    /// <summary>The other variable given that each one is extreme.</summary>
    public Conditioned[] Conditionals { get; }

    /// <summary>The tail of each variable where the other is not extreme; null where that is too rare to fit.</summary>
    public PenalisedTail?[] Tails { get; } = new PenalisedTail?[2];

    /// <summary>The index of the variable that is not this one.</summary>
    public static int OtherThan(int variable) => 1 - variable;

    /// <summary>The region in which this variable alone is extreme.</summary>
    public static PeakRegion RegionOfOnly(int variable) => variable == 0 ? PeakRegion.First : PeakRegion.Second;

    /// <summary>Fits the storms' peaks; for a refit, with the meshes and penalties of an earlier model.</summary>
    public static Fin<PeakModel> Fit(StormSet storms, CompositeSetup setup, Work work, PeakModel? earlier)
    {
        var quantile = setup.Options.Quantile;
        if (storms.Count * (1 - quantile) < PenalisedTail.FewestExcesses)
            return TooFewStorms(storms.Count);

        double[][] peaks = [storms.PeaksOf(0), storms.PeaksOf(1)];
        var tailShare = Math.Min(MarginKeys.LargestTail, 1 - quantile);
        Fin<LaplaceMargin> FitMargin(Variable variable, int index)
        {
            var sample = Sample.FromValues(peaks[index]);
            return setup.IsPredictive
                ? setup.MarginStorms[index].FitMargin(sample, variable.Name, tailShare)
                : LaplaceMargin.Fit(sample, variable.Name, tailShare);
        }

        return from margins in setup.Variables.Select(FitMargin).Gather()
            let divided = new PeakModel(peaks, margins, Laplace.Quantile(quantile), setup.IsPredictive)
            from model in divided.Conditionals.Length < 2
                ? TooFewStorms(storms.Count)
                : divided.FitTails(setup, work, earlier)
            select model;
    }

    /// <summary>The region of a pair of peaks.</summary>
    public PeakRegion FindRegion(double firstPeak, double secondPeak)
    {
        var ofFirst = firstPeak > Thresholds[0] ? PeakRegion.First : PeakRegion.Neither;
        var ofSecond = secondPeak > Thresholds[1] ? PeakRegion.Second : PeakRegion.Neither;
        return ofFirst | ofSecond;
    }

    /// <summary>The share of the observed storms in a region.</summary>
    public double ShareOf(PeakRegion region) => (double)regions.Count(own => own == region) / regions.Length;

    /// <summary>
    /// A pair of peaks in the region of an observed storm; null where neither is extreme, so that the storm stands for
    /// itself.
    /// </summary>
    public double[]? DrawPeaks(int storm, RandomDraws draws) =>
        regions[storm] switch
        {
            PeakRegion.First or PeakRegion.Both when isPredictive => DrawGivenFirst(draws),
            PeakRegion.Second when isPredictive => DrawGivenSecondAlone(draws),
            PeakRegion.First => DrawOneExtreme(storm, 0, draws),
            PeakRegion.Second => DrawOneExtreme(storm, 1, draws),
            PeakRegion.Both => DrawBothExtreme(storm, draws),
            _ => null,
        };

    private static Problem TooFewStorms(int count) =>
        Problem.Analysis(
            "too-few-storms",
            $"the record has {Show.Count(count, "storm")}, "
                + $"which leaves fewer than {PenalisedTail.FewestExcesses} above a threshold.",
            "Use a longer record, or a lower threshold."
        );

    /// <summary>Completes the model with its <see cref="Tails"/>. A refit must have the same ones as before.</summary>
    private Fin<PeakModel> FitTails(CompositeSetup setup, Work work, PeakModel? earlier)
    {
        if (isPredictive)
            return this;
        var lacksEarlierTail = false;
        for (var variable = 0; variable < Tails.Length; variable++)
        {
            var earlierTail = earlier?.Tails[variable];
            if (earlier is not null && earlierTail is null)
                continue;
            var region = RegionOfOnly(variable);
            var storms = Kernels.IndicesWhere(regions.Length, storm => regions[storm] == region);
            if (storms.Length < PenalisedTail.FewestExcesses)
            {
                lacksEarlierTail |= earlierTail is not null;
                continue;
            }

            var ownWork = work.WithSeedFor($"variable {variable}");
            var fitted = FitTail(variable, storms, setup.Options.Tail, ownWork, earlierTail);
            if (fitted.Failed(out var tail, out var error))
                return error;
            Tails[variable] = tail;
        }
        return lacksEarlierTail ? Problem.Analysis("too-few-storms", "one region has too few storms.", "") : this;
    }

    /// <summary>The tail of one variable in these storms, with the other's score as its covariate.</summary>
    private Fin<PenalisedTail> FitTail(
        int variable,
        int[] storms,
        TailOptions options,
        Work work,
        PenalisedTail? earlier
    )
    {
        var covariate = Kernels.PickRows(Scores[OtherThan(variable)], storms);
        var excesses = Array.ConvertAll(storms, storm => peaks[variable][storm] - Thresholds[variable]);
        if (earlier is not null)
            return earlier.Refit([covariate], excesses, options);

        var nodes = Math.Clamp(storms.Length / StormsPerNode, FewestNodes, MostNodes);
        var axis = GridAxis.FollowingValues(covariate, period: null, nodes, unit: 1);
        return PenalisedTail.Fit(new GridMesh([axis]), [covariate], excesses, groups: storms, options, work);
    }

    /// <summary>The first peak follows its margin's tail exactly, and the second is whatever goes with it.</summary>
    private double[] DrawGivenFirst(RandomDraws draws) =>
        LaplaceMargin.StateFromScores(Margins, Conditionals[0].DrawScores(draws));

    /// <summary>An extreme second peak, with a first that is not.</summary>
    private double[]? DrawGivenSecondAlone(RandomDraws draws)
    {
        var second = Conditionals[1];
        return DrawUntil(second, draws, drawn => drawn[0] <= second.Threshold);
    }

    /// <summary>The storm keeps its other peak, and takes a new extreme one if there is a tail to draw from.</summary>
    private double[] DrawOneExtreme(int storm, int variable, RandomDraws draws)
    {
        double[] drawn = [peaks[0][storm], peaks[1][storm]];
        if (Tails[variable] is { } tail)
        {
            var otherScore = Scores[OtherThan(variable)][storm];
            var excess = tail.Surface.TailAt([otherScore]).UpperQuantile(draws.Uniform());
            drawn[variable] = Thresholds[variable] + excess;
        }
        return drawn;
    }

    /// <summary>
    /// The variable that is the more extreme in the storm is so in the new one, which keeps their observed shares.
    /// </summary>
    private double[]? DrawBothExtreme(int storm, RandomDraws draws)
    {
        var leading = Scores[1][storm] > Scores[0][storm] ? 1 : 0;
        var other = OtherThan(leading);
        var leader = Conditionals[leading];
        return DrawUntil(leader, draws, drawn => drawn[other] > leader.Threshold && leader.LeadsOver(other, drawn));
    }

    /// <summary>The first drawn pair of peaks whose scores lie in a region; null if none does.</summary>
    private double[]? DrawUntil(Conditioned model, RandomDraws draws, Func<double[], bool> isInRegion)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var drawn = model.DrawScores(draws);
            if (isInRegion(drawn))
                return LaplaceMargin.StateFromScores(Margins, drawn);
        }
        return null;
    }
}
