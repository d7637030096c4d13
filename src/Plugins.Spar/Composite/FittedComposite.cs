namespace Metocean.Plugins.Spar;

/// <summary>What a composite fit and its refits share.</summary>
/// <param name="Options">The settings.</param>
/// <param name="Record">The states with both variables.</param>
/// <param name="Variables">The first variable, and the second as it is modelled.</param>
/// <param name="Transform">The way to the second, if any.</param>
/// <param name="PeakRows">The row of each storm's peak in the whole record.</param>
/// <param name="MarginStorms">The peaks behind each predictive margin; none for a best fit.</param>
internal sealed record CompositeSetup(
    CompositeOptions Options,
    SeaRecord Record,
    Variable[] Variables,
    Transform? Transform,
    int[] PeakRows,
    MarginStorms[] MarginStorms
)
{
    public bool IsPredictive => MarginStorms.Length > 0;
}

/// <summary>A model of the observed storms' peaks, with the long record that is simulated from it.</summary>
internal sealed class FittedComposite(CompositeSetup setup, StormSet observed, PeakModel model, int seed, bool isRefit)
    : FittedModel
{
    // The margin is smoothed from so many simulated peaks, with this share of them in each tail.
    private const int DrawnPeaks = 200_000;
    private const int DrawnPeaksOfRefit = 40_000;
    private const double MarginTailShare = 0.005;

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [.. ListParameters(0), .. ListParameters(1)];

    public override int SampleSize => observed.Count;

    public override IReadOnlyList<Notice> Warnings =>
        [.. WarnOfTail(0), .. WarnOfTail(1), .. model.Margins.SelectMany(margin => margin.Warnings)];

    public override IEnumerable<MethodNote> Methods =>
        setup.IsPredictive
            ?
            [
                new("conditional-extremes", "The other peak where one is extreme.", HeffernanTawn.Paper),
                .. MarginEstimator.Describe(setup.MarginStorms),
            ]
            :
            [
                new("ppl", "The tail where one peak is extreme.", PenalisedTail.Paper),
                new("conditional-extremes", "The tail where both are.", HeffernanTawn.Paper),
            ];

    /// <summary>The first variable's storm peaks, as they are simulated.</summary>
    public override Margin? Margin => field ??= BuildMargin();

    public override LongRecord LongRecord => Synthetic;

    internal override string? Estimator => setup.IsPredictive ? PredictiveMethod.Name : null;

    internal override double? StormYears => observed.Count / StormsPerYear;

    private SyntheticStorms Synthetic => field ??= new(setup, observed, model, seed);

    private double StormsPerYear => observed.Count / setup.Record.YearsOf(observed.Storms.Sum(storm => storm.Length));

    /// <summary>
    /// Fits the peaks of these storms; for a refit, with the meshes and penalties of an earlier model.
    /// </summary>
    public static Fin<FittedModel> Fit(CompositeSetup setup, StormSet storms, Work work, PeakModel? earlier) =>
        from model in PeakModel.Fit(storms, setup, work, earlier)
        select (FittedModel)new FittedComposite(setup, storms, model, work.Seed, isRefit: earlier is not null);

    /// <summary>Takes each storm as often as the resample holds its peak.</summary>
    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var counts = refit.Resample.Counts;
        var drawn = observed.Storms.SelectMany((storm, i) => Enumerable.Repeat(storm, counts[setup.PeakRows[i]]));
        var resampled = observed with { Storms = [.. drawn] };
        var marginStorms = Array.ConvertAll(setup.MarginStorms, own => own.InResample(refit.Resample));
        return Fit(setup with { MarginStorms = marginStorms }, resampled, refit.Original.Work, model);
    }

    /// <summary>Contours come from the simulated record, which needs the whole fit.</summary>
    public override FittedModel ForContours() => this;

    public override IEnumerable<Table> Tables()
    {
        var diagnostics = new CompositeDiagnostics(setup, observed, model, Synthetic);
        yield return diagnostics.TabulateRegions();
        yield return diagnostics.TabulateStorms(StormsPerYear, Margin);
    }

    public override IEnumerable<Figure> Figures()
    {
        var diagnostics = new CompositeDiagnostics(setup, observed, model, Synthetic);
        yield return diagnostics.DrawPeaks();
        yield return diagnostics.DrawDurations();
    }

    internal override Fin<double[][]> Simulate(int count, int seed) => Synthetic.TakeStates(count);

    internal override Fin<double> ExceedanceProbability(double[] levels) => Synthetic.ShareExceeding(levels, isRefit);

    /// <summary>
    /// One variable's threshold and margin, its tail where it alone is extreme, and the other given it.
    /// </summary>
    private IEnumerable<KeyValuePair<string, double>> ListParameters(int variable)
    {
        var name = setup.Variables[variable].Name;
        yield return new($"{name}.threshold", model.Thresholds[variable]);
        if (model.Margins[variable].UpperTail is { } marginTail)
        {
            yield return new($"{name}.tail-scale", marginTail.Scale);
            yield return new($"{name}.tail-shape", marginTail.Shape);
        }

        foreach (var parameter in model.Tails[variable]?.Parameters ?? [])
            yield return new($"{name}.{parameter.Key}", parameter.Value);

        var other = PeakModel.OtherThan(variable);
        var pair = $"{setup.Variables[other].Name}|{name}";
        var dependence = model.Conditionals[variable].Others[other];
        yield return new($"{pair}.a", dependence?.A ?? 0);
        yield return new($"{pair}.b", dependence?.B ?? 0);
    }

    /// <summary>The doubts about the region in which one variable alone is extreme.</summary>
    private IEnumerable<Notice> WarnOfTail(int variable)
    {
        var name = setup.Variables[variable].Name;
        if (model.Tails[variable] is { } tail)
            return tail.Warnings.Select(warning => warning.About($"where {name} alone is extreme"));
        if (setup.IsPredictive || model.ShareOf(PeakModel.RegionOfOnly(variable)) == 0)
            return [];
        var message =
            $"too few storms have only {name} extreme to fit their tail, so the observed ones stand for them.";
        return [new("thin-region", message)];
    }

    /// <summary>Null if the simulated peaks have too few different values.</summary>
    private Margin? BuildMargin()
    {
        var first = setup.Variables[0];
        if (FindFirstPeaks().Failed(out var peaks, out _))
            return null;
        var fitted = new Observations(Sample.FromValues(observed.PeaksOf(0)), StormsPerYear);
        return new(first, peaks, fitted, Counting.Storms, ObservePeaks);
    }

    /// <summary>A predictive fit draws them from their own margin. A best fit's are smoothed from many draws.</summary>
    private Fin<LaplaceMargin> FindFirstPeaks()
    {
        if (setup.IsPredictive)
            return model.Margins[0];
        var simulated = Sample.FromValues(DrawFirstPeaks(isRefit ? DrawnPeaksOfRefit : DrawnPeaks));
        return LaplaceMargin.Smooth(simulated, setup.Variables[0].Name, MarginTailShare);
    }

    /// <summary>Simulated peaks of the first variable, in the region of each observed storm in turn.</summary>
    private double[] DrawFirstPeaks(int count)
    {
        var draws = new RandomDraws(seed);
        var firstPeaks = new double[count];
        for (var i = 0; i < count; i++)
        {
            var storm = i % observed.Count;
            var peaks = model.DrawPeaks(storm, draws) ?? observed.Storms[storm].Peaks;
            firstPeaks[i] = peaks[0];
        }
        return firstPeaks;
    }

    /// <summary>The first variable's storm peaks in any record.</summary>
    private Observations ObservePeaks(SeaRecord record)
    {
        var values = record[setup.Variables[0].Name].Data;
        var rows = Storms.LocalPeaks(Storms.ClockOf(record), values, setup.Options.SeparationHours);
        var peaks = Sample.FromValues(Kernels.PickRows(values, rows));
        var years = new StormExposure(record, values).YearsOfStorms(rows, values);
        return new(peaks, peaks.Count / years);
    }
}
