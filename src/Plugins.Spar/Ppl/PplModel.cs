using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>The penalised piecewise-linear model of storm peaks over a threshold (Barlow, Mackay, Eastoe and Jonathan 2022).</summary>
[Export(typeof(Model))]
internal sealed class PplModel()
    : Model("ppl", "Storm peaks over a threshold, with a tail that varies with direction, season or other covariates.")
{
    public override string Citation => PenalisedTail.Paper;

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [
            new("variable", OptionType.Variable, "The variable to fit.") { IsRequired = true },
            Covariate.Option,
            new(
                "threshold",
                OptionType.OneOf(
                    OptionType.Number,
                    OptionType.Group(
                        new OptionInfo(
                            "quantile",
                            OptionType.Probability,
                            "The share of the peaks below it, at any covariates."
                        )
                        {
                            IsRequired = true,
                        }
                    )
                ),
                "A value, or a quantile that varies with the covariates."
            )
            {
                Default = "{quantile: 0.8}",
            },
            Storms.Separation,
            new(
                "nodes",
                new ListType(new ListType(OptionType.Number, 1, 6), 3, 100),
                "Nodes placed freely, each with a value of every covariate. They are triangulated."
            ),
            .. PenalisedTail.Options("constant", "[-0.5, 0]"),
            FitKeys.Simulate,
        ];

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var settings = request.Settings;
        if (request.Record.Variables[0].BinEdges is not null)
            return settings.Mistake("needs-values", "a histogram has no covariates.", "Use another model.");
        if (Covariate.All(settings["covariates"], request.Record).Failed(out var covariates, out var error))
            return error;
        var peaks = Peaks.Of(request.Record, settings, covariates);
        if (peaks.Values.Length < PenalisedTail.FewestExcesses)
        {
            return Problem.Analysis(
                "too-few-values",
                $"there are only {Show.Count(peaks.Values.Length, "peak")} with all covariates{(settings["threshold"].IsNumber ? " above the threshold" : "")}, "
                    + $"and the highest {peaks.Variable.Name} is {peaks.Variable.FormatValue(peaks.Variable.Sample.Max)}.",
                "Lower the threshold, or use a longer record.",
                settings["threshold"].Place
            );
        }
        var quantile = settings["threshold"]["quantile"].OptionalNumber;
        var mesh = quantile is null
            ? null
            : new GridMesh(
                Covariate.Axes(covariates, peaks.Covariates, (int)(peaks.Values.Length * (1 - quantile.Value) / 40), 36)
            );
        var exceeding = peaks.Exceeding(settings["threshold"], mesh, null);
        if (exceeding.Rows.Length < PenalisedTail.FewestExcesses)
            return Problem.Analysis(
                "too-few-values",
                $"the threshold leaves only {exceeding.Rows.Length} of {peaks.Values.Length} peaks.",
                "Lower it, or use a longer record.",
                settings["threshold"].Place
            );
        return from nodes in Covariate.TailMesh(covariates, settings["nodes"], exceeding.Covariates)
            from tail in PenalisedTail.Fit(
                nodes,
                exceeding.Covariates,
                exceeding.Excesses,
                exceeding.Rows,
                settings,
                request.Work
            )
            select (FittedModel)
                new FittedPpl(request, covariates, peaks, exceeding, tail, PplFigures.Stormiest(peaks, covariates));
    }
}

/// <summary>The peaks that exceed their threshold.</summary>
/// <param name="Surface">The threshold, if it varies.</param>
/// <param name="Rows">Which of the peaks they are.</param>
/// <param name="Thresholds">The threshold of each.</param>
/// <param name="Excesses">By how much each exceeds it.</param>
/// <param name="Covariates">Their covariates.</param>
internal sealed record Exceeding(
    QuantileSurface? Surface,
    int[] Rows,
    double[] Thresholds,
    double[] Excesses,
    double[][] Covariates
)
{
    public static Exceeding Of(double[] values, double[][] covariates, QuantileSurface? surface, double[] thresholds)
    {
        var rows = Kernels.IndicesWhere(values.Length, row => values[row] > thresholds[row]);
        return new(
            surface,
            rows,
            Kernels.Pick(thresholds, rows),
            Kernels.Generate(rows.Length, i => values[rows[i]] - thresholds[rows[i]]),
            [.. covariates.Select(column => Kernels.Pick(column, rows))]
        );
    }
}

/// <summary>The storm peaks of a record with their covariates. Each row of a list of events is one.</summary>
internal sealed record Peaks(
    Variable Variable,
    int[] Rows,
    double[] Values,
    double[][] Covariates,
    double Years,
    int Lacking
)
{
    public static Peaks Of(SeaRecord record, Setting settings, Covariate[] covariates)
    {
        var (variable, clock, separation) = (
            record[settings["variable"].Text],
            Storms.ClockOf(record),
            settings["separation"].Number
        );
        var all = settings["threshold"].OptionalNumber is { } level
            ? Storms.PeaksOverThreshold(clock, variable.Data, level, separation)
            : Storms.LocalPeaks(clock, variable.Data, separation);
        var rows = Array.FindAll(all, row =>
            Array.TrueForAll(covariates, each => !double.IsNaN(each.Variable.Data[row]))
        );
        // Peaks that lack a covariate still happened, so the years shrink with them and the rate stays.
        return new(
            variable,
            rows,
            Kernels.Pick(variable.Data, rows),
            [.. covariates.Select(each => Kernels.Pick(each.Variable.Data, rows))],
            record.YearsOf(variable.Sample.Count) * rows.Length / Math.Max(1, all.Length),
            all.Length - rows.Length
        );
    }

    public Peaks In(Resample resample)
    {
        int[] picks = [.. Rows.SelectMany((row, i) => Enumerable.Repeat(i, resample.Counts[row]))];
        return this with
        {
            Rows = Kernels.Pick(Rows, picks),
            Values = Kernels.Pick(Values, picks),
            Covariates = [.. Covariates.Select(column => Kernels.Pick(column, picks))],
            Years = Years * resample.Size,
        };
    }

    public Exceeding Exceeding(Setting threshold, Mesh? mesh, QuantileSurface? near)
    {
        var (surface, levels) =
            mesh is null || Values.Length < 2
                ? (null, Kernels.Generate(Values.Length, _ => threshold.OptionalNumber ?? double.MaxValue))
                : QuantileSurface.Fit(mesh, Covariates, Values, threshold["quantile"].Number, near);
        return Spar.Exceeding.Of(Values, Covariates, surface, levels);
    }
}
