namespace Metocean.Pipeline;

/// <summary>Chooses the threshold of storm peaks, and shows what the choice does.</summary>
internal sealed class Thresholds(SeaRecord record, Variable variable, double separation)
{
    private const int Candidates = 10,
        Resamples = 60,
        FewestStorms = 30;
    private const double MostPerYear = 12,
        FewestPerYear = 3;
    private readonly long[] clock = Storms.ClockOf(record);

    public static MethodNote Method { get; } =
        new(
            "automatic threshold",
            $"Of the thresholds that leave {FewestPerYear} to {MostPerYear} storms a year, the one whose excesses lie closest to their fitted quantiles, on average over resamples.",
            "Murphy, Tawn and Varty (2025), Automated threshold selection and associated inference uncertainty for univariate extremes, Technometrics 67."
        );

    /// <summary>The threshold with the least expected quantile discrepancy; null if the record has too few storms to choose.</summary>
    public double? Choose(int seed)
    {
        var peaks = Sample.FromValues(Kernels.Pick(variable.Data, Storms.LocalPeaks(clock, variable.Data, separation)));
        var years = record.YearsOf(variable.Sample.Count);
        double Kept(double perYear) => Math.Min(Math.Max(perYear * years, FewestStorms), 0.7 * peaks.Count);
        return peaks.Count < 10
            ? null
            : Kernels
                .EvenlySpaced(Math.Log(Kept(MostPerYear)), Math.Log(Kept(FewestPerYear)), Candidates)
                .Select(kept => peaks.Quantile(1 - Math.Round(Math.Exp(kept)) / peaks.Count))
                .Distinct()
                .OrderBy(threshold => Discrepancy(Excesses(threshold), new RandomDraws(seed)))
                .First();
    }

    public IEnumerable<Figure> Figures(double chosen)
    {
        var peaks = Sample.FromValues(Excesses(chosen));
        var points = (
            from threshold in Kernels.EvenlySpaced(
                Math.Max(variable.Sample.Quantile(0.5), chosen - peaks.Quantile(0.75)),
                chosen + peaks.Quantile(1 - 8.0 / peaks.Count),
                40
            )
            let excesses = Excesses(threshold)
            where excesses.Length >= 8
            select (
                Threshold: threshold,
                Excesses: excesses,
                ParetoTail.FitByLikelihood(excesses, null).Fit,
                Root: Math.Sqrt(excesses.Length)
            )
        ).ToArray();
        if (points.Length < 2)
            yield break;
        Figure Against(
            string name,
            string caption,
            string label,
            IEnumerable<(double X, double Y, double Error)> values
        ) =>
            new(
                name,
                caption,
                new($"threshold, {variable.Label}"),
                new(label),
                [
                    Plots.Band(
                        "95 % interval",
                        values.Select(each => (each.X, each.Y - 1.96 * each.Error, each.Y + 1.96 * each.Error))
                    ),
                    Plots.Series(Mark.Line, "estimate", values.Select(each => (each.X, each.Y)), 1),
                    Plots.Series(
                        Mark.Dashed,
                        "threshold used",
                        [
                            (chosen, values.Min(each => each.Y - 1.96 * each.Error)),
                            (chosen, values.Max(each => each.Y + 1.96 * each.Error)),
                        ]
                    ),
                ]
            );
        yield return Against(
            "mean-excess",
            "The mean excess of the storm peaks. It is a straight line above a good threshold.",
            $"mean excess, {variable.Label}",
            points.Select(each =>
                (each.Threshold, Kernels.Mean(each.Excesses), Kernels.StandardDeviation(each.Excesses) / each.Root)
            )
        );
        // The errors are those of the expected information, which holds for shapes above −0.5.
        yield return Against(
            "shape-stability",
            "The shape of the excesses' tail. It is level above a good threshold.",
            "shape",
            points.Select(each => (each.Threshold, each.Fit.Shape, (1 + Math.Max(each.Fit.Shape, -0.5)) / each.Root))
        );
        yield return Against(
            "scale-stability",
            "The scale less shape × threshold. It too is level above a good threshold.",
            $"modified scale, {variable.Label}",
            from each in points
            let up = 1 + Math.Max(each.Fit.Shape, -0.5)
            select (
                each.Threshold,
                each.Fit.Scale - each.Fit.Shape * each.Threshold,
                Math.Sqrt(
                    up * (2 * each.Fit.Scale * (each.Fit.Scale + each.Threshold) + up * each.Threshold * each.Threshold)
                ) / each.Root
            )
        );
    }

    private static double Discrepancy(double[] excesses, RandomDraws draws)
    {
        const int Quantiles = 100;
        var sum = excesses.Length < 5 ? double.PositiveInfinity : 0;
        for (var i = 0; i < Resamples && double.IsFinite(sum); i++)
        {
            var resample = Sample.FromValues(
                Kernels.Generate(excesses.Length, _ => excesses[draws.Below(excesses.Length)])
            );
            var fit = ParetoTail.FitByLikelihood(resample.Distinct.Values, resample.Distinct.Counts).Fit;
            for (var j = 1.0; j <= Quantiles; j++)
                sum += Math.Abs(fit.UpperQuantile(1 - j / (Quantiles + 1)) - resample.Quantile(j / (Quantiles + 1)));
        }
        return sum;
    }

    private double[] Excesses(double threshold) =>
        Kernels.Map(
            Kernels.Pick(variable.Data, Storms.PeaksOverThreshold(clock, variable.Data, threshold, separation)),
            x => x - threshold
        );
}
