namespace Metocean.Report;

/// <summary>The figures by which any distribution of one variable is judged.</summary>
internal sealed class MarginFigures(FitOutcome fit, Margin margin, Observations? holdout)
{
    private readonly Sample sample = margin.Fitted.Sample;
    private readonly Variable variable = margin.Variable;

    private string What =>
        margin.Counts switch
        {
            Counting.States => "sea states",
            Counting.Storms => "storm peaks",
            _ => "annual maxima",
        };

    private string DensityLabel =>
        variable.Unit == "" ? "probability density" : $"probability density (per {variable.Unit})";

    public static Axis Years { get; } = new("return period (years)") { IsLog = true };

    public IEnumerable<Figure> All()
    {
        yield return Density();
        if (sample.Count >= 200)
            yield return Tail();
        yield return Quantiles();
        if (!margin.HasReturnValues)
            yield break;
        yield return new(
            "return-values",
            $"Return values, with the highest {What} at the return periods that their ranks give.",
            Years,
            new(variable.Title),
            [
                .. Band(),
                .. Observations(margin.Fitted, Mark.Points, "observed", 0),
                .. Observations(holdout, Mark.Crosses, "holdout", 2),
                Curve("model", 1),
            ]
        );
        if (sample.Min < 0)
            yield break;
        static double Weibull(double exceedance) => Math.Log(-Math.Log(exceedance));
        yield return Paper(
            "weibull-paper",
            "Weibull paper, on which a 2-parameter Weibull distribution is a straight line.",
            Weibull,
            Plots.Paper(Weibull, 1e-5, 1e-4, 0.001, 0.01, 0.1, 0.5, 0.9, 0.9999)
        );
        yield return Paper(
            "lognormal-paper",
            "Lognormal paper, on which a lognormal distribution is a straight line.",
            Plots.NormalScale,
            Plots.NormalPaper
        );
    }

    /// <summary>The return value against the period, as far as twice the longest that the pipeline asks for.</summary>
    public Layer Curve(string label, int colour) =>
        Plots.Curve(
            label,
            Bootstrap.CurveYears(margin, fit.ReturnValues.Select(value => value.Years)),
            years => margin.ReturnValue(years) ?? double.NaN,
            colour
        );

    private Layer[] Band() =>
        fit.Uncertainty is { ReturnValues.Count: > 1 } spread
            ?
            [
                Plots.Band(
                    $"{Show.Percent(spread.Run.Level)} interval",
                    spread
                        .ReturnValues.OrderBy(each => each.Key)
                        .Select(each => (each.Key, each.Value.Lower, each.Value.Upper))
                ),
            ]
            : [];

    public static Layer[] Observations(Observations? observed, Mark mark, string label, int colour) =>
        observed is null
            ? []
            :
            [
                Plots.Ranked(mark, label, observed.Sample, (x, q) =>
                    1 / (q * observed.PerYear) is var years && years >= 0.05 ? (years, x) : (double.NaN, x)
                ) with
                {
                    Colour = colour,
                },
            ];

    private double At(double x) => Math.Exp(margin.Distribution.LogDensity(x));

    private Figure Density()
    {
        var edges = sample.BinEdges
            ?? Plots.Edges(sample.Min, sample.Max, Math.Clamp((int)Math.Sqrt(sample.Count), 6, 50));
        var bars = Plots.Histogram(sample, edges);
        // A density that is infinite at the end of its support must not flatten the rest.
        var ceiling = 3 * bars.Y.Max();
        return new(
            "density",
            $"The fitted density over a histogram of the {What}.",
            new(variable.Title),
            new(DensityLabel),
            [
                bars,
                Plots.Curve("model", Kernels.EvenlySpaced(edges[0], edges[^1], 250), x =>
                    At(x) is var density && density <= ceiling ? density : double.NaN
                ),
            ]
        );
    }

    private Figure Tail()
    {
        var share = Math.Max(0.01, 50.0 / sample.Count);
        var edges = sample.BinEdges?[(Kernels.CountUpTo(sample.BinEdges, sample.Quantile(1 - share)) - 1)..]
            ?? Plots.Edges(sample.Quantile(1 - share), sample.Max, 16);
        var floor = 0.1 / (sample.Count * (edges[1] - edges[0]));
        return new(
            "tail",
            $"The same for the highest {Show.Percent(share)}, on a logarithmic scale.",
            new(variable.Title),
            new(DensityLabel) { IsLog = true },
            [
                Plots.Histogram(sample, edges, floor),
                Plots.Curve("model", Kernels.EvenlySpaced(edges[0], edges[^1], 100), x =>
                    At(x) is var density && density >= floor ? density : double.NaN
                ),
            ]
        );
    }

    private Figure Quantiles()
    {
        Layer Points(Mark mark, string label, Sample values, int colour) =>
            Plots.Ranked(mark, label, values, (x, q) => (margin.Distribution.UpperQuantile(q), x)) with
            {
                Colour = colour,
            };
        return new(
            "qq",
            "Observed against modelled quantiles. Where points lie above the line, the model is too low.",
            new($"modelled {variable.Label}"),
            new($"observed {variable.Label}"),
            [
                Plots.Diagonal(sample.Min, sample.Max),
                Points(Mark.Points, "fitted record", sample, 1),
                .. holdout is null ? [] : new[] { Points(Mark.Crosses, "holdout", holdout.Sample, 2) },
            ]
        );
    }

    private Figure Paper(string name, string caption, Func<double, double> scale, Axis axis)
    {
        var points = Plots.Ranked(Mark.Points, "observed", sample, (x, q) => (x, scale(q)), 0.15);
        var reach = Plots.NormalScale(0.5 / sample.Count);
        // The model may run far below the lowest observation, where it is of no interest.
        var line = Kernels
            .EvenlySpaced(-reach, reach, 100)
            .Select(u => (X: margin.Distribution.FromNormal(u), Y: scale(Special.NormalCdf(-u))))
            .Where(point => point.X >= sample.Min / 3);
        return new(
            name,
            caption,
            new(variable.Title) { IsLog = true },
            axis,
            [points, Plots.Series(Mark.Line, "model", line, 1)]
        );
    }
}
