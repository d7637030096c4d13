namespace Metocean.Pipeline;

/// <summary>The predictive tail of a variable's storm peaks.</summary>
internal sealed class FittedPredictive(
    FitRequest request,
    StormChoice choice,
    FoundStorms storms,
    PredictiveOptions options,
    PredictiveLevels levels
) : FittedModel
{
    /// <summary>
    /// The posterior means at each population's lowest threshold. The return values do not follow from them.
    /// </summary>
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [.. levels.Populations.SelectMany(ParametersOf)];

    public override int SampleSize => Margin.FittedObservations.Sample.Count;

    public override IReadOnlyList<Notice> Warnings => PredictiveDoubts.FindDoubts(levels, options);

    public override Margin Margin => field ??= CreateMargin();

    public override IEnumerable<MethodNote> Methods =>
        [DescribeStorms(), options.Describe(choice.Threshold is not null)];

    /// <summary>The return values with their posterior.</summary>
    internal override PredictiveLevels Predictive => levels;

    internal override string Estimator => PredictiveMethod.Name;

    internal override int[] EventRows => storms.Rows[^SampleSize..];

    internal override double? StormYears => storms.Years;

    private Variable Variable => request.Record[choice.Variable];

    /// <summary>Each threshold's own tail, so that a reader can see how far they agree.</summary>
    public override IEnumerable<Table> Tables()
    {
        string[] columns = ["population", "threshold", "storms", "weight", "scale", "shape", "second population"];
        var rows =
            from population in levels.Populations
            from tail in population.Tail.Tails
            select DescribeTail(population.Name, tail);
        const string Caption =
            "The thresholds that are averaged over, with the posterior means of scale and shape, "
            + "and the posterior probability of a second kind of storm";
        return [new("thresholds", Caption, columns, [.. rows])];
    }

    internal override Figure? DrawAgainstThreshold(SeaRecord record, double years, double level) =>
        levels.Populations.Count > 1
            ? null
            : new PredictiveThresholdFigure(record, choice, options, levels).Draw(years);

    private static object?[] DescribeTail(string population, ThresholdTail tail)
    {
        var (cut, weight, posterior) = tail;
        return
        [
            population,
            cut.Threshold,
            cut.Count,
            weight,
            posterior.MeanScale,
            posterior.MeanShape,
            posterior.SecondPopulation,
        ];
    }

    private IEnumerable<KeyValuePair<string, double>> ParametersOf(PopulationTail population)
    {
        var prefix = options.Populations.Length == 0 ? "" : $"{population.Name}.";
        var (cut, _, posterior) = population.Tail.Tails[0];
        return
        [
            new($"{prefix}threshold", cut.Threshold),
            new($"{prefix}scale", posterior.MeanScale),
            new($"{prefix}shape", posterior.MeanShape),
        ];
    }

    private Margin CreateMargin()
    {
        var rates = levels.Rates;
        Sample AboveLowest(FoundStorms found) => Sample.FromSorted(found.Peaks).Above(rates.LowestThreshold);

        Observations ObserveIn(SeaRecord other)
        {
            var found = choice.FindIn(other);
            var above = AboveLowest(found);
            return new(above, above.Count / found.Years);
        }

        var fitted = new Observations(AboveLowest(storms), rates.HighestRate);
        return new(Variable, new PredictiveDistribution(rates), fitted, Counting.Storms, ObserveIn);
    }

    private MethodNote DescribeStorms()
    {
        var separation = Show.Hours(choice.SeparationHours);
        var summary = choice.Threshold is { } threshold
            ? $"The highest {Variable.Name} of each storm above {Variable.FormatValue(threshold)}; "
                + $"a new storm starts when more than {separation} pass between exceedances."
            : $"Each {Variable.Name} that is the highest within {separation} on either side.";
        return new("storm peaks", request.Record.HasGivenLength ? "Each row of the list is one storm." : summary, null);
    }
}
