using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>The block resampling method of Mackay and Jonathan (2020), the one joint model here that keeps serial correlation.</summary>
[Export(typeof(Model))]
internal sealed class CompositeModel()
    : Model(
        "composite",
        "A model of storm peaks that simulates a long record of sea states from rescaled observed storms."
    )
{
    private const string Steepness =
        "{name: steepness, forward: 2 * pi * x / (g * y^2), back: sqrt(2 * pi * x / (g * y))}";

    public override string Citation =>
        "Mackay and Jonathan (2020), Estimation of environmental contours using a block resampling method, OMAE2020-18308.";

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [
            new("variables", OptionType.Variables(2, 2), "The variable whose peaks make the storms, and the other.")
            {
                IsRequired = true,
            },
            Transform.Key.ToOptionInfo() with
            {
                Type = OptionType.OneOf(OptionType.Choice("steepness", "none"), Transform.Key.ToOptionInfo().Type),
                Summary =
                    "What is modelled in place of the second variable, with x for the first. Steepness by default for wave height and period.",
            },
            Storms.Separation,
            new(
                "threshold",
                OptionType.Group(
                    new OptionInfo("quantile", ConditionalModel.UpperQuantile, "The share of the storms below it.")
                    {
                        Default = "0.8",
                    }
                ),
                "From where on a peak counts as extreme."
            )
            {
                Default = "{}",
            },
            new("neighbours", OptionType.Whole(1, 200), "The number of similar storms from which a history is drawn.")
            {
                Default = "20",
            },
            new("years", OptionType.Whole(10, 1_000_000), "The length of the simulated record.") { Default = "1000" },
            .. PenalisedTail
                .Options("constant", "[-0.5, 0]")
                .Where(option => option.Name is "penalty" or "shape-bounds" or "cross-validation"),
            FitKeys.Simulate,
        ];

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var (settings, record) = (request.Settings, request.Record.Complete(request.Settings["variables"].Texts));
        if (record.HasGivenLength || record.Rows == 0)
            return settings.Mistake(
                "needs-series",
                "composite needs a time series of both variables.",
                "Load the record with its times, or use conditional-extremes."
            );
        var (first, second, given) = (record.Variables[0], record.Variables[1], settings["transform"]);
        var isSteepness =
            given.Text == "steepness" || (!given.IsSet && SeaState.FindIn(record.Variables) is { Height: 0 });
        if (isSteepness && SeaState.FindIn(record.Variables) is not { Height: 0 })
            return given.Mistake(
                "not-a-sea-state",
                "steepness needs the wave height first and then a period.",
                "Reorder the variables, or say what they are with quantity: under load."
            );
        Transform? transform = null;
        if (
            (isSteepness || given.Kind == SettingKind.Map)
            && (
                (isSteepness ? Yaml.Parse(Steepness, Name) : given)
                    .Bind(formulas => Transform.FromSettings(formulas, ["x", first.Name]))
                    .Failed(out transform, out var error)
                || transform.Apply([first], second).Failed(out second, out error)
            )
        )
        {
            return error;
        }
        // A calm has no steepness that leads back to its period.
        var usable = Kernels.IndicesWhere(record.Rows, row =>
            !double.IsNaN(second.Data[row]) && !(isSteepness && first.Data[row] == 0)
        );
        var storms = StormSet.Cut(
            Kernels.Pick(Storms.ClockOf(record), usable),
            [Kernels.Pick(first.Data, usable), Kernels.Pick(second.Data, usable)],
            settings["separation"].Number
        );
        return FittedComposite.Fit(
            new(
                request,
                record,
                second,
                transform,
                Kernels.Pick(
                    Kernels.Pick(request.Record.RowsWith(settings["variables"].Texts), usable),
                    [.. storms.Storms.Select(storm => storm.PeakRow)]
                )
            ),
            storms,
            null
        );
    }
}
