using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>
/// Direct IFORM (Derbanne and de Hauteclocque 2019; Mackay and de Hauteclocque 2023): project the record on each direction, find
/// the return value of the projection's storm peaks, and intersect the half-spaces. It needs no joint model.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class DirectIform()
    : ContourMethod(
        "direct-iform",
        "From the storm peaks of the record in every direction, with no joint model. Beyond each tangent falls one storm per return period."
    )
{
    public override string Citation =>
        "Derbanne and de Hauteclocque (2019), A new approach for environmental contour and multivariate de-clustering, OMAE2019; "
        + "Mackay and de Hauteclocque (2023), Model-free environmental contours in higher dimensions, Ocean Engineering 273.";

    public override bool NeedsFit => false;

    public override bool CountsStorms => true;

    public override IReadOnlyList<OptionInfo> Options =>
        [
            new(
                "transform",
                OptionType.MapOf(OptionType.Variable, OptionType.Choice([.. Projection.Transforms])),
                "The scale on which each variable is projected: log for wave heights and periods by default, else none."
            ),
            new(
                "directions",
                OptionType.Whole(8, 20_000),
                "The number of directions: 360 for two variables and 1000 for more by default."
            ),
            Storms.Separation,
            new("tail", OptionType.Probability, "The share of the peaks whose tail is fitted.") { Default = "0.1" },
            new(
                "shape-bounds",
                OptionType.Range,
                "The range of the tail's shape. At most 0 keeps a noisy direction from running away."
            )
            {
                Default = "[-0.5, 0]",
            },
        ];

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.Fit is null ? Prepare(request).Bind(draw => draw(null))
        : request.Fit.LongRecord is { } storms ? FromSimulation(request, storms)
        : request
            .Options["fit"]
            .Mistake(
                "no-storms",
                "direct-iform needs storms, which this model does not have.",
                "Name a composite fit, or give variables in place of fit to draw it from the record."
            );

    /// <summary>The peaks are found once, and a resample only counts them anew.</summary>
    public override ContourResampler CreateResampler(ContourRequest request)
    {
        var prepared = Prepare(request);
        return resample => prepared.Bind(draw => draw(resample));
    }

    /// <summary>A simulated record is long enough for the return values to be read from the ranks of its peaks.</summary>
    private static Fin<Contour[]> FromSimulation(ContourRequest request, LongRecord storms) =>
        from projection in Projection.Of(request.Record, request.Options)
        from limits in storms.ReturnValues(
            projection.Normals.Length,
            projection.Along,
            request.Years,
            request.Options["separation"].Number,
            request.IsDraft,
            request.Work
        )
        from contours in request
            .Years.Select((_, i) => projection.Contour([.. limits.Select(values => values[i])]))
            .Gather()
        select contours;

    private static Fin<Func<Resample?, Fin<Contour[]>>> Prepare(ContourRequest request) =>
        Projection
            .Of(request.Record, request.Options)
            .Map<Func<Resample?, Fin<Contour[]>>>(projection =>
            {
                var (record, options, bounds) = (
                    request.Record,
                    request.Options,
                    request.Options["shape-bounds"].Numbers
                );
                var (clock, along, years) = (Storms.ClockOf(record), projection.Along(record.Columns), record.Years);
                var peaks = request.Work.MapInParallel("Projecting", projection.Normals.Length, (k, _) =>
                    new PeakTail(clock, along(k), options["separation"].Number, years)
                );
                return resample =>
                {
                    Func<double, double>[] tails =
                    [
                        .. peaks
                            .Select(each =>
                                each.Fit(
                                    options["tail"].Number,
                                    Math.Max(bounds[0], ParetoTail.LowestShape),
                                    Math.Clamp(bounds[1], ParetoTail.LowestShape, ParetoTail.HighestShape),
                                    resample
                                )
                            )
                            .OfType<Func<double, double>>(),
                    ];
                    return tails.Length < peaks.Length
                        ? Problem.Analysis(
                            "too-few-storms",
                            $"the storms' tail cannot be fitted in every direction; in one the record has only {peaks.Min(each => each.Count)} separate peaks.",
                            "Use a record of a year or more, or a contour from a joint model."
                        )
                        : request
                            .Years.Select(period => projection.Contour([.. tails.Select(tail => tail(period))]))
                            .Gather();
                };
            });
}
