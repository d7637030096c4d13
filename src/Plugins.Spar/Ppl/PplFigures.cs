namespace Metocean.Plugins.Spar;

/// <summary>
/// The figures of a PPL fit. Along one covariate, the others are held where the highest peaks come from.
/// </summary>
internal sealed class PplFigures(FittedPpl fit)
{
    private const double HighQuantile = 0.99;

    // The kernel of a covariate's density is 40 degrees wide times the number of peaks to the power −1/5.
    private const double KernelDegrees = 40;
    private const double KernelExponent = -0.2;
    private const int HistogramBins = 36;

    private const int FewestExcessesDrawn = 10;
    private const int SectorsPerFigure = 4;
    private const double RankSpacing = 0.2;

    // A sector's curve runs from 1.1 times the mean time between its excesses to 10 times the length of the record.
    private const double ShortestPeriodFactor = 1.1;
    private const double LongestPeriodFactor = 10;
    private const int CurvePoints = 30;

    private readonly Covariate[] covariates = fit.Setup.Covariates;
    private readonly double[] held = fit.Setup.Stormiest;
    private readonly Peaks peaks = fit.Peaks;

    /// <summary>The numbers for the bootstrap to follow.</summary>
    public IEnumerable<double> TrackedValues() => Profile.TrackedValues(ListProfiles());

    /// <summary>All figures, with bands if the spreads of <see cref="TrackedValues"/> are given.</summary>
    public IEnumerable<Figure> DrawFigures(Spread[] tracked) =>
        [
            .. covariates.Zip(peaks.Covariates, DrawDensity),
            .. Profile.ToFigures(ListProfiles(), tracked),
            .. DrawMaps().OfType<Figure>(),
            .. fit.Tail.Curves.Select(curve => curve.ToFigure()),
            .. Enumerable.Range(0, covariates.Length).SelectMany(DrawSectorTails),
        ];

    /// <summary>A histogram of the peaks' covariate, with a kernel estimate.</summary>
    private static Figure DrawDensity(Covariate covariate, double[] values)
    {
        var range = covariate.SpanRange(Profile.PointCount);
        var edges = Kernels.EvenlySpaced(range[0], Math.BitIncrement(range[^1]), HistogramBins + 1);
        var width = KernelDegrees * covariate.Degree * Math.Pow(values.Length, KernelExponent);
        var histogram = Plots.Histogram(Sample.FromValues(values), edges);
        var estimate = Plots.Curve("kernel estimate", range, x => KernelDensity(x, values, width, covariate.Period));
        return new(
            $"{covariate.Name}-density",
            $"How the peaks are spread over {covariate.Name}.",
            covariate.Axis,
            new("probability density"),
            [histogram, estimate]
        );
    }

    /// <summary>A Gaussian kernel estimate, wrapped around a period.</summary>
    private static double KernelDensity(double x, double[] values, double width, double? period)
    {
        double GapTo(double value) =>
            period is { } length ? Kernels.WrapToPeriod(x - value + length / 2, length) - length / 2 : x - value;
        var meanKernel = values.Average(value => Math.Exp(-0.5 * Math.Pow(GapTo(value) / width, 2)));
        return meanKernel / (width * Math.Sqrt(Math.Tau));
    }

    /// <summary>A map of quantiles for each pair of covariates.</summary>
    private IEnumerable<Figure?> DrawMaps() =>
        from across in Enumerable.Range(0, covariates.Length)
        from up in Enumerable.Range(across + 1, covariates.Length - across - 1)
        select new QuantileMap(fit, across, up).Draw(DescribeHeld(across, up));

    private IEnumerable<Profile> ListProfiles() => Enumerable.Range(0, covariates.Length).SelectMany(ProfilesAlong);

    /// <summary>The threshold, the scale and a varying shape against one covariate.</summary>
    private IEnumerable<Profile> ProfilesAlong(int index)
    {
        var covariate = covariates[index];
        var across = covariate.Axis;
        var range = covariate.SpanRange(Profile.PointCount);
        var against = $"against {covariate.Name}{DescribeHeld(index)}";
        var surface = fit.Tail.Surface;
        double[] PointAt(double x) => [.. held[..index], x, .. held[(index + 1)..]];

        IEnumerable<Layer> DrawPeaks() =>
            [
                new(Mark.Cloud, "peaks", peaks.Covariates[index], peaks.Values),
                Plots.Curve("0.99 quantile", range, x => fit.QuantileAt(PointAt(x), HighQuantile), colour: 2),
            ];

        yield return new(
            $"{covariate.Name}-threshold",
            $"The threshold {against}, over all peaks, with the 0.99 quantile.",
            across,
            new(peaks.Variable.Title),
            range,
            x => fit.ThresholdAt(PointAt(x))
        )
        {
            Background = DrawPeaks,
        };
        yield return new(
            $"{covariate.Name}-scale",
            $"The tail's scale {against}.",
            across,
            new($"scale, {peaks.Variable.Label}"),
            range,
            x => surface.TailAt(PointAt(x)).Scale
        );
        if (!surface.HasVaryingShape)
            yield break;
        yield return new($"{covariate.Name}-shape", $"The tail's shape {against}.", across, new("shape"), range, x =>
            surface.TailAt(PointAt(x)).Shape
        );
    }

    /// <summary>Says where the other covariates are held, if there are any.</summary>
    private string DescribeHeld(params int[] varying)
    {
        if (covariates.Length == varying.Length)
            return "";
        var others =
            from k in Enumerable.Range(0, covariates.Length)
            where !varying.Contains(k)
            select $"{covariates[k].Name} {Show.Number(held[k], 3)}";
        return $", at {Show.List(others)}";
    }

    /// <summary>Return values against the return period in the sectors of one covariate, a few to a figure.</summary>
    private IEnumerable<Figure> DrawSectorTails(int covariate)
    {
        var name = covariates[covariate].Name;
        var drawn = fit.Sectors.Where(sector =>
            sector.Covariate == covariate && sector.ExcessCount >= FewestExcessesDrawn
        );
        string[] thin =
        [
            .. fit.Sectors.Where(sector => sector.Covariate == covariate).Except(drawn).Select(sector => sector.Name),
        ];
        var leftOut =
            thin.Length == 0 ? "" : $" Not drawn, with under {FewestExcessesDrawn} such peaks: {Show.List(thin)}.";
        foreach (var (index, sectors) in drawn.Chunk(SectorsPerFigure).Index())
        {
            var layers = sectors.SelectMany((sector, i) => DrawSector(sector, colour: i + 1));
            yield return new(
                $"{name}-tails-{index + 1}",
                $"The tail in sectors of {name}: the peaks above the threshold as points, and the model as a line."
                    + leftOut,
                new("return period (years)") { IsLog = true },
                new(peaks.Variable.Title),
                [.. layers]
            );
        }
    }

    /// <summary>One sector's exceedances at their empirical return periods, and its modelled curve.</summary>
    private Layer[] DrawSector(Sector sector, int colour)
    {
        var rows = Kernels.PickRows(fit.Exceedances.Rows, sector.ExceedanceIndices);
        var sample = Sample.FromValues(Kernels.PickRows(peaks.Values, rows));
        double ReturnPeriodOf(double exceedance) => peaks.Years / (exceedance * sector.ExcessCount);
        var observed = Plots.Ranked(Mark.Points, null, sample, (value, q) => (ReturnPeriodOf(q), value), RankSpacing);

        var shortest = ShortestPeriodFactor * peaks.Years / sector.ExcessCount;
        var longest = LongestPeriodFactor * peaks.Years;
        var periods = Kernels.EvenlySpaced(Math.Log(shortest), Math.Log(longest), CurvePoints).Select(Math.Exp);
        var modelled = Plots.Curve(sector.Name, periods, years => sector.ReturnValue(years, peaks.Years), colour);
        return [observed with { Colour = colour }, modelled];
    }
}
