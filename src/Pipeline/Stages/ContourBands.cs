namespace Metocean.Pipeline;

/// <summary>Confidence bands of contours, which are drawn again for each resample.</summary>
internal sealed class ContourBands
{
    private readonly ContourSet set;
    private readonly ContourRequest draft;
    private readonly FitOutcome? fit;

    /// <summary>Null for contours that are drawn from a fit.</summary>
    private readonly ContourResampler? drawFromResample;

    /// <summary>One for each return period.</summary>
    private readonly BandGauge[] gauges;

    private ContourBands(ContourSet set, FitOutcome? fit)
    {
        this.set = set;
        this.fit = fit;
        draft = set.Request with { IsDraft = true };
        drawFromResample = fit is null ? set.Method.CreateResampler(draft) : null;
        gauges = [.. set.Curves.Select(curve => new BandGauge(curve.Contour, set.Variables))];
    }

    /// <summary>Gives each contour of a set its band.</summary>
    /// <param name="set">The contours.</param>
    /// <param name="fit">The fit that they were drawn from, with its refits; null if they need none.</param>
    /// <param name="options">How to resample the record.</param>
    /// <param name="work">The study's own, from whose seed the resamples follow.</param>
    public static Fin<ContourSet> AddBands(ContourSet set, FitOutcome? fit, BootstrapOptions options, Work work)
    {
        var bands = new ContourBands(set, fit);
        return Bootstrap
            .RepeatOnResamples(set.Request.Record, options, work, set.Subject, bands.MeasureResample)
            .Map(bands.WithBands);
    }

    /// <summary>The size of each return period's contour in one resample.</summary>
    private Fin<ContourSize[]> MeasureResample(BootstrapDraw draw) =>
        from drawn in Redraw(draw)
        from contours in ContourDrawing.CutAndCheck(drawn, draft)
        select contours.Select((contour, k) => gauges[k].Measure(contour)).ToArray();

    private Fin<Contour[]> Redraw(BootstrapDraw draw)
    {
        if (drawFromResample is not null)
            return drawFromResample(draw.DrawResample());
        if (fit?.Uncertainty?.Refits[draw.Index] is not { } refit)
            return Problem.Analysis("no-fit", "its fit failed.", "");
        return set.Method.Draw(draft with { Fit = refit, Work = draw.Work });
    }

    private ContourSet WithBands(BootstrapResults<ContourSize[]> results)
    {
        var curves = set.Curves.Select((curve, k) => curve with { Band = BandOfCurve(k, results) });
        return set with { Curves = [.. curves], Warnings = results.Warnings };
    }

    private ContourBand? BandOfCurve(int index, BootstrapResults<ContourSize[]> results)
    {
        var run = results.Run;
        if (!run.IsUsable)
            return null;

        var gauge = gauges[index];
        var estimate = gauge.Measure(set.Curves[index].Contour);
        var replicates = results.Successes.Select(sizes => sizes[index]);
        var highest = run.SpreadsAround(estimate.Highest, replicates.Select(size => size.Highest));
        if (!gauge.HasLines)
            return new(run, highest, null, null);

        var reaches = run.SpreadsAround(estimate.Reaches, replicates.Select(size => size.Reaches));
        var extents = run.SpreadsAround(estimate.Extents, replicates.Select(size => size.Extents));
        var inner = gauge.InnerCurve(reaches, highest);
        var outer = gauge.OuterCurve(reaches, extents, highest);
        return new(run, highest, inner, outer);
    }
}
