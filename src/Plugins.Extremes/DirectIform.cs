using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>
/// Direct IFORM (Derbanne and de Hauteclocque 2019; Mackay and de Hauteclocque 2023). It needs no joint model, and has
/// three steps: project the record on each direction and find the storm peaks (<see cref="Projection"/>), find each
/// direction's return values (<see cref="PeakTailEstimator"/> or <see cref="PredictiveContour"/>), and intersect the
/// half-spaces (<see cref="TangentContour"/>).
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class DirectIform()
    : ContourMethod(
        "direct-iform",
        "From the storm peaks of the record in every direction, with no joint model. "
            + "Beyond each tangent falls one storm per return period."
    )
{
    public override string Citation =>
        "Derbanne and de Hauteclocque (2019), "
        + "A new approach for environmental contour and multivariate de-clustering, OMAE2019; "
        + "Mackay and de Hauteclocque (2023), "
        + "Model-free environmental contours in higher dimensions, Ocean Engineering 273.";

    public override bool NeedsFit => false;

    public override bool CountsStorms => true;

    public override IReadOnlyList<OptionInfo> Options => DirectIformOptions.Keys;

    public override IReadOnlyList<OptionInfo> OptionsGiven(Setting written) => DirectIformOptions.KeysFor(written);

    /// <summary>Draws from the observed record or, if a fit is named, from the storms that it simulates.</summary>
    public override Fin<Contour[]> Draw(ContourRequest request)
    {
        if (request.Fit is null)
            return FindPeaks(request).Bind(peaks => DrawFromRecord(request, peaks));
        if (DirectIformOptions.IsPredictive(request.Options))
        {
            const string Cause = "predictive is drawn from the record itself, not from a fit.";
            return request.Options[ContourKeys.Fit].Mistake("bad-value", Cause, "Give variables in place of fit.");
        }
        if (request.Fit.LongRecord is { } simulation)
            return DrawFromSimulation(request, simulation);

        var fit = request.Options[ContourKeys.Fit];
        return fit.Mistake(
            "no-storms",
            "direct-iform needs storms, which this model does not have.",
            "Name a composite fit, or give variables in place of fit to draw it from the record."
        );
    }

    /// <summary>The peaks are found once, and a resample only counts them anew.</summary>
    public override ContourResampler CreateResampler(ContourRequest request)
    {
        var found = FindPeaks(request);
        var estimator = DirectIformOptions.FromSettings(request.Options).TailEstimator;
        if (estimator is null)
            return base.CreateResampler(request);
        return resample => found.Bind(peaks => DrawBestFit(peaks, estimator, request.Years, resample));
    }

    /// <summary>Projects the record on every direction, and finds the storm peaks of each projection.</summary>
    private static Fin<ProjectedPeaks> FindPeaks(ContourRequest request)
    {
        var options = DirectIformOptions.FromSettings(request.Options);
        return from projection in Projection.ForRecord(request.Record, options)
            let peaks = projection.FindPeaks(request, options.SeparationHours)
            select new ProjectedPeaks(projection, peaks, options.TailEstimator);
    }

    /// <summary>Draws with the estimator that the contour names.</summary>
    private static Fin<Contour[]> DrawFromRecord(ContourRequest request, ProjectedPeaks peaks)
    {
        var (projection, byDirection, estimator) = peaks;
        if (estimator is null)
            return from method in PredictiveMethod.ForContour(request)
                from contours in new PredictiveContour(request, projection, method).DrawFromPeaks(byDirection)
                select contours;

        return from contours in DrawBestFit(peaks, estimator, request.Years, resample: null)
            let doubts = BestFitDoubts.FindDoubts(request, projection, byDirection, estimator).ToArray()
            select Array.ConvertAll(contours, contour => contour with { Warnings = doubts });
    }

    /// <summary>Fits each direction's tail to its peaks, and draws each period's contour.</summary>
    private static Fin<Contour[]> DrawBestFit(
        ProjectedPeaks peaks,
        PeakTailEstimator estimator,
        IReadOnlyList<double> periods,
        Resample? resample
    )
    {
        var returnValues = new double[peaks.ByDirection.Length][];
        for (var direction = 0; direction < returnValues.Length; direction++)
        {
            var values = estimator.EstimateReturnValues(peaks.ByDirection[direction], periods, resample);
            if (values is null)
                return TooFewStorms(peaks.ByDirection);
            returnValues[direction] = values;
        }
        return TangentContour.DrawEachPeriod(peaks.Projection, returnValues);
    }

    /// <summary>A simulated record is long enough to read the return values from the ranks of its peaks.</summary>
    private static Fin<Contour[]> DrawFromSimulation(ContourRequest request, LongRecord simulation)
    {
        var options = DirectIformOptions.FromSettings(request.Options);
        var separation = options.SeparationHours;
        return from projection in Projection.ForRecord(request.Record, options)
            let directions = projection.Normals.Length
            from returnValues in simulation.ReturnValuesFor(request, directions, projection.ProjectStates, separation)
            from contours in TangentContour.DrawEachPeriod(projection, returnValues)
            select contours;
    }

    /// <summary>The refusal when some direction has no return values.</summary>
    private static Problem TooFewStorms(StormPeaks[] peaksByDirection)
    {
        var fewest = peaksByDirection.Min(peaks => peaks.Count);
        return Problem.Analysis(
            "too-few-storms",
            "the storms' tail cannot be fitted in every direction; "
                + $"in one the record has only {fewest} separate peaks.",
            "Use a record of a year or more, or a contour from a joint model."
        );
    }

    /// <summary>What all resamples share: the directions, the storm peaks in each, and how to extrapolate.</summary>
    private sealed record ProjectedPeaks(Projection Projection, StormPeaks[] ByDirection, PeakTailEstimator? Estimator);
}
