namespace Metocean.Plugins.Spar;

/// <summary>The models of all variables given that each conditioning one is extreme.</summary>
/// <param name="record">The states that have all the variables.</param>
/// <param name="margins">The margin of each variable.</param>
/// <param name="storms">The storms behind each predictive margin; none for a best fit.</param>
/// <param name="scores">The states on the Laplace scale, as one column for each variable.</param>
/// <param name="parts">The model for each conditioning variable.</param>
/// <param name="returnPeriods">The return periods of the associated values, in years.</param>
internal sealed class FittedConditional(
    SeaRecord record,
    LaplaceMargin[] margins,
    MarginStorms[] storms,
    double[][] scores,
    Conditioned[] parts,
    IReadOnlyList<double> returnPeriods
) : FittedModel
{
    private const int MostPairsDrawn = 6;

    /// <summary>Figures reach this return period in years, or the longest that is asked for.</summary>
    private const double YearsDrawn = 100;

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [.. Pairs.SelectMany(ListParameters)];

    public override int SampleSize => record.Rows;

    public override IReadOnlyList<Notice> Warnings =>
        [
            .. Pairs.Where(pair => pair.Model.IsOnBound).Select(WarnOfBound),
            .. margins.SelectMany(margin => margin.Warnings),
            .. WarnOfPredictiveMargins(),
        ];

    /// <summary>The sea states of the first conditioning variable.</summary>
    public override Margin Margin
    {
        get
        {
            var given = parts[0].Given;
            var variable = record.Variables[given];
            Observations Observe(SeaRecord any) => new(any[variable.Name].Sample, any.StatesPerYear);
            return new(variable, margins[given], Observe(record), RowCounting.ForRecord(record), Observe);
        }
    }

    public override IEnumerable<MethodNote> Methods => MarginEstimator.Describe(storms);

    internal override string? Estimator => storms is [] ? null : PredictiveMethod.Name;

    /// <summary>Each conditioning variable with each other one.</summary>
    private ConditionalPair[] Pairs =>
        field ??= [
            .. from part in parts
            from other in Enumerable.Range(0, margins.Length)
            let model = part.Others[other]
            where model is not null
            select new ConditionalPair(ScoredVariableAt(part.Given), ScoredVariableAt(other), part, model),
        ];

    /// <summary>A resample has no times, so it takes the storms whose peaks it holds.</summary>
    public override Fin<FittedModel> Refit(RefitRequest refit) =>
        ConditionalModel.FitStates(
            refit.Original with
            {
                Record = refit.Resample.Record,
            },
            Array.ConvertAll(storms, own => own.InResample(refit.Resample))
        );

    public override IEnumerable<Figure> Figures()
    {
        var years = Math.Max(YearsDrawn, returnPeriods.Max());
        var highestScore = ScoreOfReturnPeriod(years);
        return Pairs.Take(MostPairsDrawn).SelectMany(pair => ConditionalFigures.DrawPair(pair, highestScore));
    }

    /// <summary>Conditions on the variable whose level is the rarest.</summary>
    internal override Fin<double> ExceedanceProbability(double[] levels)
    {
        // Scores are capped, so a level beyond the end of a margin would keep a tiny probability.
        if (margins.Zip(levels, (margin, level) => margin.Survival(level)).Contains(0))
            return 0.0;

        double ScoreOfLevel(int i) => double.IsFinite(levels[i]) ? margins[i].ToLaplace(levels[i]) : levels[i];
        var wanted = Kernels.Generate(levels.Length, ScoreOfLevel);
        var rarest = parts.MaxBy(part => wanted[part.Given]);
        if (rarest is not null && wanted[rarest.Given] >= rarest.Threshold)
            return rarest.JointExceedance(wanted);
        return Problem.Analysis(
            "inside-threshold",
            "no conditioning variable is above its threshold there, so the model says nothing.",
            "Ask for higher values, lower the threshold, or count them in the record."
        );
    }

    internal override Fin<double[][]> Simulate(int count, int seed)
    {
        var draws = new RandomDraws(seed);
        var states = new double[count][];
        for (var i = 0; i < count; i++)
            states[i] = DrawState(draws);
        return Directions.ToColumns(states);
    }

    internal override IEnumerable<double> TrackedNumbers() => ListAssociatedValues().Select(value => value.Median);

    internal override IEnumerable<Table> Tables(Spread[] tracked)
    {
        Spread? SpreadOf(int row) => tracked.Length > 0 ? tracked[row] : null;
        var rows = ListAssociatedValues().Select((value, row) => value.ToRow(SpreadOf(row)));
        var table = new Table(
            "associated",
            "The values that go with an N-year extreme: their median with its bootstrap interval, "
                + "and the range that holds nine in ten such sea states",
            ["given", "years", "extreme", "variable", "median", "lower", "upper", "5 %", "95 %"],
            [.. rows]
        );
        return [table];
    }

    private static KeyValuePair<string, double>[] ListParameters(ConditionalPair pair) =>
        [new($"{pair.Name}.a", pair.Model.A), new($"{pair.Name}.b", pair.Model.B)];

    private static Notice WarnOfBound(ConditionalPair pair) =>
        new(
            "on-bound",
            $"{pair.Name}.b ended on its bound, {Show.Number(pair.Model.B)}. "
                + "Look at its residuals, and try another threshold."
        );

    private IEnumerable<Notice> WarnOfPredictiveMargins() =>
        storms is [] ? [] : record.Variables.Zip(margins, MarginDoubts.AboutPredictiveStates).SelectMany(each => each);

    private ScoredVariable ScoredVariableAt(int index) => new(record.Variables[index], margins[index], scores[index]);

    /// <summary>The score that one state exceeds in so many years.</summary>
    private double ScoreOfReturnPeriod(double years) => Laplace.ExceededOnceIn(years * record.StatesPerYear);

    /// <summary>
    /// Draws an observed state. If a conditioning variable is extreme in it, the model draws another in which the same
    /// one is the most extreme.
    /// </summary>
    private double[] DrawState(RandomDraws draws)
    {
        var row = draws.IndexBelow(record.Rows);
        var leader = parts.OrderByDescending(part => scores[part.Given][row]).First();
        var isExtreme = scores[leader.Given][row] > leader.Threshold;
        if (!isExtreme)
            return [.. record.Variables.Select(variable => variable.Data[row])];
        while (true)
        {
            var drawn = leader.DrawScores(draws);
            if (parts.All(part => leader.LeadsOver(part.Given, drawn)))
                return LaplaceMargin.StateFromScores(margins, drawn);
        }
    }

    /// <summary>For each pair and return period. A period whose value lies inside the threshold has NaN.</summary>
    private IEnumerable<AssociatedValue> ListAssociatedValues() =>
        from pair in Pairs
        from years in returnPeriods
        let score = ScoreOfReturnPeriod(years)
        select new AssociatedValue(pair, years, score >= pair.Part.Threshold ? score : double.NaN);

    /// <summary>The other variable of a pair, when the conditioning one has the score of a return period.</summary>
    private sealed record AssociatedValue(ConditionalPair Pair, double Years, double Score)
    {
        public double Median => Pair.QuantileGiven(Score, ConditionalPair.Median);

        /// <summary>Its row of the table, with the bootstrap's interval of the median if there is one.</summary>
        public object?[] ToRow(Spread? spread) =>
            [
                Pair.Given.Variable.Label,
                Years,
                Pair.Given.Margin.FromLaplace(Score),
                Pair.Other.Variable.Label,
                Median,
                spread?.Lower,
                spread?.Upper,
                Pair.QuantileGiven(Score, ConditionalPair.LowQuantile),
                Pair.QuantileGiven(Score, ConditionalPair.HighQuantile),
            ];
    }
}
