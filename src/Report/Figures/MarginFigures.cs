using MathNet.Numerics.Statistics;

namespace Metocean.Report;

/// <summary>The figures by which any distribution of one variable is judged.</summary>
internal sealed class MarginFigures(FitOutcome fit, Margin margin, Observations? holdout)
{
    private const int FewestBins = 6;
    private const int MostBins = 50;
    private const int DensityCurvePoints = 250;
    private const int CurvePoints = 100;

    // A sample that is large enough gets a figure of its tail: the highest 1 %, but at least 50 values.
    private const int SmallestSampleWithTail = 200;
    private const double LeastTailShare = 0.01;
    private const double FewestTailValues = 50;
    private const int TailBins = 16;

    /// <summary>How quickly the points on probability paper thin out towards the middle of the sample.</summary>
    private const double PaperRankSpacing = 0.15;

    private readonly Sample sample = margin.FittedObservations.Sample;
    private readonly Variable variable = margin.Variable;

    /// <summary>What the sample consists of.</summary>
    private string ValuesName =>
        margin.Counts switch
        {
            Counting.States => "sea states",
            Counting.Storms => "storm peaks",
            _ => "annual maxima",
        };

    private Axis DensityAxis =>
        new(variable.Unit == "" ? "probability density" : $"probability density (per {variable.Unit})");

    /// <summary>Those of the figures that the sample and the distribution allow.</summary>
    public IEnumerable<Figure> CreateFigures()
    {
        yield return PlotDensity();
        if (margin.HasReturnValues && sample.Count >= SmallestSampleWithTail)
            yield return PlotTailDensity();
        yield return PlotQuantiles();
        if (!margin.HasReturnValues)
            yield break;
        yield return PlotReturnValues();

        // Paper shows the body of a distribution, which extremes lack, on a logarithmic axis of values.
        if (margin.Counts != Counting.States || sample.Min < 0)
            yield break;
        Figure[] papers = [PlotWeibullPaper(), PlotLognormalPaper()];
        yield return papers.OrderByDescending(MeasureStraightness).First();
    }

    /// <summary>
    /// The correlation along the model's line. The eye judges a fit best where that line is straight.
    /// </summary>
    private static double MeasureStraightness(Figure paper)
    {
        var line = paper.Layers.Single(layer => layer.Mark == Mark.Line);
        var points = line.X.Zip(line.Y, (x, y) => (X: Math.Log(x), Y: y));
        var finite = points.Where(point => double.IsFinite(point.X + point.Y)).ToArray();
        return Correlation.Pearson(finite.Select(point => point.X), finite.Select(point => point.Y));
    }

    /// <summary>ln(−ln(1 − F)), which is linear in ln x for a 2-parameter Weibull distribution.</summary>
    private static double WeibullScale(double exceedance) => Math.Log(-Math.Log(exceedance));

    private Figure PlotDensity()
    {
        var bins = Math.Clamp((int)Math.Sqrt(sample.Count), FewestBins, MostBins);
        var edges = sample.BinEdges ?? DensityEdges(bins);
        var bars = Plots.Histogram(sample, edges);

        // A density that is infinite at the end of its support must not flatten the rest.
        var ceiling = 3 * bars.Y.Max();
        var curve = DensityCurve(edges, DensityCurvePoints, density => density <= ceiling);
        var caption = $"The fitted density over a histogram of the {ValuesName}.";
        return new Figure("density", caption, Plots.AxisFor(variable), DensityAxis, [bars, curve]);
    }

    /// <summary>Peaks begin at a threshold, and a bar that began below it would look too low.</summary>
    private double[] DensityEdges(int bins)
    {
        var edges = Plots.RoundEdges(sample.Min, sample.Max, bins);
        if (margin.Counts != Counting.Storms || sample.Min == sample.Max)
            return edges;
        return Array.ConvertAll(edges, edge => sample.Min + (edge - edges[0]));
    }

    private Figure PlotTailDensity()
    {
        var share = Math.Max(LeastTailShare, FewestTailValues / sample.Count);
        var edges = TailEdges(sample.Quantile(1 - share));

        // The bars stand on a tenth of the density that one value in a bin gives.
        var floor = 0.1 / (sample.Count * (edges[1] - edges[0]));
        var bars = Plots.Histogram(sample, edges, floor);
        var curve = DensityCurve(edges, CurvePoints, density => density >= floor);
        var caption = $"The same for the highest {Show.Percent(share)}, on a logarithmic scale.";
        var densityAxis = DensityAxis with { IsLog = true };
        return new Figure("tail", caption, new Axis(variable.Title), densityAxis, [bars, curve]);
    }

    /// <summary>The edges of the bins from a value up. A sample that was given as a histogram keeps its own.</summary>
    private double[] TailEdges(double tailStart)
    {
        if (sample.BinEdges is not { } given)
            return Plots.RoundEdges(tailStart, sample.Max, TailBins);
        var firstBin = Kernels.CountUpTo(given, tailStart) - 1;
        return given[firstBin..];
    }

    /// <summary>The model's density across the bins, broken where it is not to be shown.</summary>
    private Layer DensityCurve(double[] edges, int points, Predicate<double> isShown)
    {
        var values = Kernels.EvenlySpaced(edges[0], edges[^1], points);
        return Plots.Curve("model", values, value =>
        {
            var density = Math.Exp(margin.Distribution.LogDensity(value));
            return isShown(density) ? density : double.NaN;
        });
    }

    private Figure PlotQuantiles()
    {
        List<Layer> layers = [Plots.Diagonal(sample.Min, sample.Max)];
        layers.Add(QuantilePoints(sample, Mark.Points, "fitted record", Ink.Blue));
        if (holdout is not null)
            layers.Add(QuantilePoints(holdout.Sample, Mark.Crosses, "holdout", Ink.Vermilion));
        return new Figure(
            "qq",
            "Observed against modelled quantiles. Where points lie above the line, the model is too low.",
            new Axis($"modelled {variable.Title}"),
            new Axis($"observed {variable.Title}"),
            layers
        );
    }

    private Layer QuantilePoints(Sample observed, Mark mark, string label, int colour)
    {
        var model = margin.Distribution;
        var points = Plots.Ranked(mark, label, observed, (value, exceedance) =>
            (model.UpperQuantile(exceedance), value)
        );
        return points with { Colour = colour };
    }

    private Figure PlotReturnValues()
    {
        List<Layer> layers = [];
        if (fit.Uncertainty is { ReturnValues.Count: > 1 } uncertainty)
            layers.Add(ReturnValueLayers.ConfidenceBand(uncertainty));
        if (fit.Fitted.Predictive is { } predictive)
            layers.Add(ReturnValueLayers.PosteriorBand(fit, margin, predictive));
        layers.Add(ReturnValueLayers.RankedObservations(margin.FittedObservations, Mark.Points, "observed", Ink.Grey));
        if (holdout is not null)
            layers.Add(ReturnValueLayers.RankedObservations(holdout, Mark.Crosses, "holdout", Ink.Vermilion));
        layers.Add(ReturnValueLayers.ModelCurve(fit, margin, "model", Ink.Blue));
        var caption = $"Return values, with the highest {ValuesName} at the years observed over (rank − ½).";
        if (ReturnValueLayers.ProfileEnds(fit, margin) is { } ends)
        {
            layers.Add(ends);
            if (fit.Uncertainty is not null)
                caption += " Prefer the dashed profile-likelihood interval to the bootstrap's shaded one.";
        }
        return ReturnValueLayers.CreateFigure("return-values", caption, variable, [fit], layers);
    }

    private Figure PlotWeibullPaper()
    {
        const string Caption = "Weibull paper, on which a 2-parameter Weibull distribution is a straight line.";
        var axis = Plots.ProbabilityAxis(WeibullScale, 1e-5, 1e-4, 0.001, 0.01, 0.1, 0.5, 0.9, 0.9999);
        return PlotProbabilityPaper("weibull-paper", Caption, WeibullScale, axis);
    }

    private Figure PlotLognormalPaper()
    {
        const string Caption = "Lognormal paper, on which a lognormal distribution is a straight line.";
        return PlotProbabilityPaper("lognormal-paper", Caption, Plots.NormalScale, Plots.NormalPaper);
    }

    /// <summary>The sample and the model, with their probabilities of exceedance on the given scale.</summary>
    private Figure PlotProbabilityPaper(string name, string caption, Func<double, double> scale, Axis probabilityAxis)
    {
        var points = Plots.Ranked(
            Mark.Points,
            "observed",
            sample,
            (value, exceedance) => (value, scale(exceedance)),
            PaperRankSpacing
        );

        // The model is drawn at even steps of a standard normal variable u, as far as the outermost ranks.
        var reach = Plots.NormalScale(0.5 / sample.Count);
        var modelled =
            from u in Kernels.EvenlySpaced(-reach, reach, CurvePoints)
            select (X: margin.Distribution.FromNormal(u), Y: scale(Special.NormalCdf(-u)));

        // The model may run far below the lowest observation, where it is of no interest.
        var shown = modelled.Where(point => point.X >= sample.Min / 3);
        var line = Plots.Series(Mark.Line, "model", shown, Ink.Blue);
        var valueAxis = new Axis(variable.Title) { IsLog = true };
        return new Figure(name, caption, valueAxis, probabilityAxis, [points, line]);
    }
}
