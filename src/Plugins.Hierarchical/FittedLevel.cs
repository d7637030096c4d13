namespace Metocean.Plugins.Hierarchical;

/// <summary>A family fitted to the observations of one interval.</summary>
internal sealed record IntervalFit(double[] At, FamilyFit Fit);

/// <summary>A level fitted in two steps: its family in each interval, and then each dependence to those estimates.</summary>
internal sealed record FittedLevel(Link Link, IReadOnlyList<IntervalFit> Intervals, IReadOnlyList<Notice> Warnings)
{
    /// <summary>The root mean square miss of the intervals' quantiles, in their standard deviations, above which a curve is poor.</summary>
    private const double PoorMiss = 0.5;

    public Level Level => Link.Level;

    /// <summary>The variable that the family describes.</summary>
    public required Variable Described { get; init; }

    private (Variable[] Given, Slice[] Slices) Source { get; init; } = ([], []);

    public static Fin<FittedLevel> Fit(Level level, SeaRecord record, string[] variables)
    {
        var variable = record[level.Variable];
        var assumed = level.Settings["unit"];
        if (
            assumed.IsSet
            && Units.StandardName(variable.Unit) is not null
            && Units.ConversionFactor(variable.Unit, assumed.Text) is not 1
        )
        {
            return assumed.Mistake(
                "wrong-unit",
                $"this model takes {variable.Name} in {assumed.Text}, but it is in {variable.Unit}.",
                Units.ConversionFactor(variable.Unit, assumed.Text) is null
                    ? "Check the order of the variables."
                    : $"Add the step convert: {{{variable.Name}: {assumed.Text}}}."
            );
        }
        Variable[] given = [.. level.Parents.Select(parent => record[variables[parent]])];
        if (level.Transform is { } transform && transform.Apply(given, variable).Failed(out variable, out var error))
            return error;
        return given.Length == 0
            ? Independent(level, variable)
            : Slicing
                .Cut(given, variable, level.Settings["intervals"])
                .Bind(slices =>
                    slices.Length == 0
                        ? Problem.Analysis(
                            "no-values",
                            $"{variable.Name} was never observed together with {given[0].Name}.",
                            "Bring them to common times with the step resample."
                        )
                        : Conditional(level, given, variable, slices, null)
                );
    }

    /// <summary>The same level on a resample, with the same intervals, starting from this fit's coefficients.</summary>
    public Fin<FittedLevel> Refit(Resample resample) =>
        Level.Parents.Length == 0
            ? Independent(Level, new(Described, resample))
            : Conditional(
                Level,
                Source.Given,
                Described,
                Array.ConvertAll(Source.Slices, slice => slice.In(resample)),
                Link
            );

    private static Fin<FittedLevel> Independent(Level level, Variable variable) =>
        level
            .Estimation.Fit(variable.Sample, variable)
            .Map(fit => new FittedLevel(
                new(level, [double.NaN, .. fit.Parameters]),
                [],
                [.. fit.Warnings, .. NegativeLocation(fit.Distribution, fit.Sample, variable)]
            )
            {
                Described = variable,
            });

    private static Fin<FittedLevel> Conditional(
        Level level,
        Variable[] given,
        Variable variable,
        Slice[] slices,
        Link? near
    )
    {
        var intervals = level.Settings["intervals"];
        List<IntervalFit> fits = [];
        List<Notice> warnings = [];
        foreach (var slice in slices.Where(slice => slice.Sample.Count >= Slicing.MinCount(intervals)))
        {
            var where =
                $"in the interval at {Show.List(given.Select((each, i) => $"{each.Name} = {each.FormatValue(slice.At[i])}"))}";
            if (!level.Estimation.Fit(slice.Sample, variable).Failed(out var fit, out var failure))
            {
                fits.Add(new(slice.At, fit));
                warnings.AddRange(fit.Warnings.Select(warning => warning.About(where)));
            }
            else if (Problem.In(failure)[0].Key == "negative-values")
                return failure;
            else
                warnings.Add(new("interval-left-out", $"{where}, which is left out: {failure.Message}"));
        }
        warnings =
        [
            .. warnings
                .GroupBy(warning => warning.Code)
                .Select(same =>
                    same.First() with
                    {
                        Message =
                            same.First().Message
                            + (
                                same.Count() > 1 ? $" Likewise in {Show.Count(same.Count() - 1, "more interval")}." : ""
                            ),
                    }
                ),
        ];

        var needed = level.Dependences.Max(dependence =>
            dependence.Coefficients.Count(each => double.IsNaN(level.Given[each.Slot]))
        );
        string Remedy() =>
            $"Set narrower intervals, as in intervals: {{width: {Show.Number(given[0].Sample.Quantile(0.99) / 12, 1)}}}, lower their min-count, or use a longer record.";
        var supply =
            $"{variable.Name} could be fitted in only {Show.Count(fits.Count, "interval")} of {Show.List(given.Select(each => each.Name))} with {Slicing.MinCount(intervals)} observations or more";
        if (fits.Count < needed)
            return Problem.Analysis(
                "too-few-intervals",
                $"{supply}, but a dependence has {needed} coefficients.",
                Remedy()
            );
        if (fits.Count == needed && needed > 0)
            warnings.Add(
                new(
                    "few-intervals",
                    $"{supply}, no more than a dependence has coefficients, so nothing checks the curve. {Remedy()}"
                )
            );

        var slots = level.Given[..];
        for (var i = 0; i < level.Dependences.Count; i++)
        {
            if (FitCurve(level, i, fits, slots, near).Failed(out var doubts, out var error))
                return error;
            warnings.AddRange(doubts);
        }
        var link = new Link(level, slots);
        return new FittedLevel(
            link,
            fits,
            [
                .. warnings,
                .. PoorCurve(link, fits),
                .. fits.SelectMany(fit =>
                        link.Member(fit.At) is { } at ? NegativeLocation(at, fit.Fit.Sample, variable) : []
                    )
                    .Take(1),
            ]
        )
        {
            Described = variable,
            Source = (given, slices),
        };
    }

    /// <summary>Fits one dependence and stores its coefficients in <paramref name="slots"/>.</summary>
    private static Fin<Notice[]> FitCurve(Level level, int index, List<IntervalFit> fits, double[] slots, Link? near)
    {
        Dependence[] upTo = [.. level.Dependences.Take(index + 1)];
        var (dependence, name) = (upTo[^1], level.Slots[upTo[^1].Slot]);
        var free = Array.FindAll(dependence.Coefficients, each => double.IsNaN(slots[each.Slot]));
        if (free.Length == 0)
            return Array.Empty<Notice>();
        double[] targets = [.. fits.Select(fit => fit.Fit.Parameters[dependence.Slot - level.FirstParameter])];
        var weights = Kernels.Generate(targets.Length, i => dependence.Weights switch
            {
                "relative" => 1 / Math.Abs(targets[i]),
                "count" => Math.Sqrt(fits[i].Fit.Sample.Count),
                _ => 1,
            });
        var norm =
            Math.Sqrt(targets.Zip(weights, (target, weight) => target * target * weight * weight).Sum()) + 1e-300;
        var trial = slots[..];
        double[] Residuals(double[] coefficients)
        {
            for (var k = 0; k < free.Length; k++)
                trial[free[k].Slot] = coefficients[k];
            var residuals = new double[targets.Length];
            for (var i = 0; i < residuals.Length; i++)
            {
                Link.Evaluate(upTo, fits[i].At, trial);
                residuals[i] = (trial[dependence.Slot] - targets[i]) * weights[i] / norm;
            }
            return residuals;
        }
        double x = fits.Average(fit => Math.Abs(fit.At[0])) + 1e-300,
            y = targets.Average(Math.Abs);
        var optimum = CurveFit.Solve(
            Residuals,
            new([.. free.Select(each => each.Lower)], [.. free.Select(each => each.Upper)]),
            [1, 1, x, 1 / x, y, y / 4, y / x, y / (x * x)],
            near is null ? null : [.. free.Select(each => near.Slots[each.Slot])]
        );
        if (!double.IsFinite(optimum.Value))
            return Problem.Analysis(
                "no-curve",
                $"no coefficients make {name} = {dependence.Text} defined in every interval of {level.Variable}.",
                "Check the formula and its bounds."
            );
        for (var k = 0; k < free.Length; k++)
            slots[free[k].Slot] = optimum.Point[k];
        return (Notice[])
            [
                .. Estimation
                    .ConvergenceWarnings(optimum)
                    .Select(warning => warning.About($"the dependence of {name}")),
                .. free.Where(each =>
                        each.Lower < each.Upper && (slots[each.Slot] == each.Lower || slots[each.Slot] == each.Upper)
                    )
                    .Select(each => new Notice(
                        "coefficient-on-bound",
                        $"{level.Slots[each.Slot]} ended on its bound, {Show.Number(slots[each.Slot])}, in {name} = {dependence.Text}. That is harmless if the curve follows the interval estimates."
                    )),
            ];
    }

    private static Notice[] PoorCurve(Link link, List<IntervalFit> fits)
    {
        double Miss(IntervalFit fit, double u) =>
            2
            * ((link.Member(fit.At)?.FromNormal(u) ?? double.PositiveInfinity) - fit.Fit.Distribution.FromNormal(u))
            / (fit.Fit.Distribution.FromNormal(1) - fit.Fit.Distribution.FromNormal(-1));
        var miss =
            fits.Count == 0
                ? 0
                : Math.Sqrt(fits.Average(fit => (Math.Pow(Miss(fit, -1.28), 2) + Math.Pow(Miss(fit, 1.28), 2)) / 2));
        return miss <= PoorMiss
            ? []
            :
            [
                new(
                    "poor-dependence",
                    "the dependence curves miss the intervals' own 10 % and 90 % quantiles by "
                        + $"{(double.IsFinite(miss) ? Show.Number(miss, 2) : "many")} standard deviations on average. Look at their figures, and choose other functions."
                ),
            ];
    }

    private static Notice[] NegativeLocation(Distribution distribution, Sample sample, Variable variable) =>
        sample.Min >= 0 && distribution.Quantile(1e-9) < 0
            ?
            [
                new(
                    "negative-location",
                    $"the fitted distribution reaches below zero, though {variable.Name} never does, so a contour may too. Fix its location at 0, or use a family of positive values."
                ),
            ]
            : [];
}
