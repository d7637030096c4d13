namespace Metocean.Plugins.Spar;

/// <summary>
/// The storms from whose predictive tail a margin takes its upper one. The states of one storm are no independent
/// evidence, so a margin of all states has the tail of the peaks, times the time that a storm spends above a level.
/// </summary>
/// <param name="Method">Predictive estimation for the whole record.</param>
/// <param name="Peaks">The peak of each storm.</param>
/// <param name="Rows">The row of each in the whole record.</param>
/// <param name="Years">The years in which they were observed.</param>
/// <param name="Profile">The states around a peak; null for a margin of the peaks themselves.</param>
internal sealed record MarginStorms(
    PredictiveMethod Method,
    double[] Peaks,
    int[] Rows,
    double Years,
    StormProfile? Profile
)
{
    /// <summary>Beyond this ratio of the predictive to the observed rate, the joined tail would not fall.</summary>
    private const double LargestMismatch = Math.E;

    /// <summary>The storms of each variable, among the states of a record that have them all.</summary>
    public static MarginStorms[] ForStates(PredictiveMethod method, SeaRecord whole, string[] variables)
    {
        var record = whole.Complete(variables);
        var clock = Storms.ClockOf(record);
        var rowsInWhole = whole.RowsWith(variables);
        var years = record.YearsOf(record.Rows);

        MarginStorms FindStorms(Variable variable)
        {
            var storms = StormSet.CutRecord(clock, [variable.Data], Storms.UsualSeparation);
            var rows = Array.ConvertAll(storms.Storms, storm => rowsInWhole[storm.PeakRow]);
            var median = record.Rows > 0 ? variable.Sample.Quantile(0.5) : 0;
            return new(method, storms.PeaksOf(0), rows, years, new(storms, median, years));
        }

        return [.. record.Variables.Select(FindStorms)];
    }

    /// <summary>Takes each storm as often as a resample holds its peak. The profile is held.</summary>
    public MarginStorms InResample(Resample resample)
    {
        int[] drawn = [.. Rows.SelectMany((row, storm) => Enumerable.Repeat(storm, resample.Counts[row]))];
        return this with
        {
            Peaks = Kernels.PickRows(Peaks, drawn),
            Rows = Kernels.PickRows(Rows, drawn),
            Years = Years * resample.Size,
        };
    }

    /// <summary>The margin of the states, or peaks, that these storms belong to.</summary>
    public Fin<LaplaceMargin> FitMargin(Sample sample, string name, double tailShare)
    {
        var (ascending, order) = Sorting.Sort([.. Peaks]);
        var estimated = Method.Estimate(ascending, Kernels.PickRows(Rows, order), Years, threshold: null);
        if (estimated.About(name, place: null).Failed(out var levels, out var error))
            return error;

        var shareInHighStorms = 1 - (double)sample.CountUpTo(Profile?.LowestPeak ?? double.MinValue) / sample.Count;
        var doubts = PredictiveDoubts.FindDoubts(levels, Method.Settings);
        GivenTail upper = new(
            Math.Min(tailShare, shareInHighStorms),
            (level, share) => TabulateAbove(level, share * sample.Count / Years, levels),
            [.. doubts.Select(doubt => doubt.About($"the margin of {name}"))]
        );
        return LaplaceMargin.Fit(sample, name, tailShare, upper);
    }

    /// <summary>
    /// The tail starts at the observed rate, so that it joins the body, and passes over to the predictive rate.
    /// </summary>
    private TabulatedTail TabulateAbove(double start, double observedRate, PredictiveLevels levels)
    {
        var typicalExcess = levels.Populations.Min(population => population.Tail.Tails[0].Posterior.MeanScale);
        var ofPeaks = new TabulatedTail(excess => levels.Rates.RateAbove(start + excess), typicalExcess);
        var stormRate = levels.Rates.RateAbove(start);
        double StormsAbove(double level) => stormRate * ofPeaks.Survival(level - start);
        double RateAbove(double level) => Profile?.StatesAbove(level, StormsAbove) ?? StormsAbove(level);

        var startRate = RateAbove(start);
        var mismatch = Math.Min(startRate / observedRate, LargestMismatch);
        double JoinedSurvival(double excess)
        {
            var survival = RateAbove(start + excess) / startRate;
            return survival * Math.Pow(mismatch, 1 - survival);
        }

        return new(JoinedSurvival, typicalExcess);
    }
}

/// <summary>An upper tail that a margin is given, in place of fitting one.</summary>
/// <param name="Share">The share of the sample that it stands for.</param>
/// <param name="Above">The tail of the excess, given the level at which the body ends and the share above it.</param>
/// <param name="Warnings">The doubts about it.</param>
internal sealed record GivenTail(double Share, Func<double, double, IExcessTail> Above, Notice[] Warnings);
