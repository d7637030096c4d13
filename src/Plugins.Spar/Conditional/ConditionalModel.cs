using System.Composition;

namespace Metocean.Plugins.Spar;

[Export(typeof(Model))]
internal sealed class ConditionalModel()
    : Model(
        "conditional-extremes",
        "The other variables given that one is extreme, after Heffernan and Tawn. It gives the values that go with an N-year extreme."
    )
{
    public override string Citation => HeffernanTawn.Paper;

    public static OptionType UpperQuantile { get; } =
        OptionType.Probability.Where(
            (quantile, _) =>
                quantile.Number >= 0.55 ? [] : [quantile.Mistake("bad-value", "the quantile must be 0.55 or more.", "")]
        );

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [
            new("variables", OptionType.Variables(2, 6), "The variables.") { IsRequired = true },
            new("given", OptionType.Variables(1, 6), "The conditioning variables. Each in turn by default."),
            new(
                "threshold",
                OptionType.Group(
                    new OptionInfo("quantile", UpperQuantile, "The share of the states below it.") { Default = "0.95" }
                ),
                "From where on the conditioning variable counts as extreme."
            )
            {
                Default = "{}",
            },
            LaplaceMargin.Option,
        ];

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        settings["given"]
            .Children.Where(given => !settings["variables"].Texts.Contains(given.Text))
            .Select(given =>
                given.Mistake(
                    "unknown-name",
                    $"{given.Text} is no variable of this fit.",
                    "List it under variables too."
                )
            );

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var (settings, names) = (request.Settings, request.Settings["variables"].Texts);
        var record = request.Record.Complete(names);
        if (
            record
                .Variables.Select(variable =>
                    LaplaceMargin.Fit(variable.Sample, variable.Name, settings[LaplaceMargin.Option.Name].Number)
                )
                .Gather()
                .Failed(out var margins, out var error)
        )
            return error;
        double[][] scores = [.. record.Columns.Select((column, i) => Kernels.Map(column, margins[i].ToLaplace))];
        var wanted = settings["given"].IsSet ? settings["given"].Texts : names;
        Conditioned[] parts =
        [
            .. wanted
                .Select(name =>
                    Conditioned.Fit(
                        scores,
                        Array.IndexOf(names, name),
                        LaplaceMargin.Score(settings["threshold"]["quantile"].Number)
                    )
                )
                .OfType<Conditioned>(),
        ];
        return parts.Length == wanted.Length
            ? new FittedConditional(request, record, margins, scores, parts)
            : Problem.Analysis(
                "too-few-values",
                $"the threshold leaves fewer than {PenalisedTail.FewestExcesses} states.",
                "Lower it, or use a longer record.",
                settings["threshold"].Place
            );
    }
}
