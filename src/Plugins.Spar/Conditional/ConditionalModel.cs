using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>The conditional extremes model of Heffernan and Tawn (2004), for each conditioning variable.</summary>
[Export(typeof(Model))]
internal sealed class ConditionalModel()
    : Model(
        "conditional-extremes",
        "The other variables given that one is extreme, after Heffernan and Tawn. "
            + "It gives the values that go with an N-year extreme."
    )
{
    public override string Citation => HeffernanTawn.Paper;

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) => ConditionalOptions.Keys;

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        [.. ConditionalOptions.FindMistakes(settings), .. MarginEstimator.FindMistakes(settings)];

    public override Fin<FittedModel> Fit(FitRequest request) =>
        MarginEstimator
            .FindStorms(request, ConditionalOptions.Read(request.Settings).Variables)
            .Bind(storms => FitStates(request, storms));

    /// <summary>
    /// Fits the record of a request, with the margins' upper tails from these storms if there are any.
    /// </summary>
    public static Fin<FittedModel> FitStates(FitRequest request, MarginStorms[] storms)
    {
        var options = ConditionalOptions.Read(request.Settings);
        var record = request.Record.Complete(options.Variables);
        return from margins in MarginEstimator.FitEach(record.Variables, options.MarginTail, storms)
            let scores = LaplaceMargin.ScoreColumns(margins, record.Columns)
            from parts in ConditionOnEach(scores, options)
            select (FittedModel)new FittedConditional(record, margins, storms, scores, parts, request.ReturnPeriods);
    }

    /// <summary>One model for each conditioning variable, all at the same threshold on the Laplace scale.</summary>
    private static Fin<Conditioned[]> ConditionOnEach(double[][] scores, ConditionalOptions options)
    {
        var threshold = Laplace.Quantile(options.Quantile);
        List<Conditioned> parts = [];
        foreach (var name in options.Given)
        {
            var given = Array.IndexOf(options.Variables, name);
            if (Conditioned.Fit(scores, given, threshold) is not { } part)
                return TooFewStates(options.ThresholdPlace);
            parts.Add(part);
        }
        return parts.ToArray();
    }

    private static Problem TooFewStates(Place threshold) =>
        Problem.Analysis(
            "too-few-values",
            $"the threshold leaves fewer than {PenalisedTail.FewestExcesses} states.",
            "Lower it, or use a longer record.",
            threshold
        );
}
