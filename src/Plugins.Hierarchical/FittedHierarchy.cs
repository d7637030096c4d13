namespace Metocean.Plugins.Hierarchical;

/// <summary>A hierarchical model whose levels have all been fitted.</summary>
internal sealed class FittedHierarchy(FittedLevel[] levels, Setting settings, SeaRecord record) : FittedModel
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [
            .. from fitted in levels
            from slot in fitted.Level.ReportedSlots
            select KeyValuePair.Create(fitted.Level.ReportedName(slot), fitted.Link.Slots[slot]),
        ];

    public override int SampleSize => CompleteRecord.Rows;

    public override IReadOnlyList<Notice> Warnings =>
        [.. from fitted in levels from warning in fitted.Warnings select warning.About(fitted.Level.Variable)];

    public override JointDistribution Joint { get; } = new Chain([.. levels.Select(fitted => fitted.Link)]);

    /// <summary>The first variable is given no other, so its level is its marginal distribution.</summary>
    public override Margin? Margin
    {
        get
        {
            var first = levels[0];
            if (first.Link.DistributionAt([]) is not { } distribution)
                return null;
            return Margin.ForStates(record, first.Level.Variable, first.Level.Estimation, distribution);
        }
    }

    public override IEnumerable<MethodNote> Methods
    {
        get
        {
            var preset = settings[FitKeys.Preset];
            MethodNote[] ofPreset = preset.IsSet ? [EmbeddedPresets.DescribeMethod(preset.Text)] : [];
            return [.. ofPreset, .. levels.SelectMany(fitted => fitted.Level.Estimation.Methods)];
        }
    }

    /// <summary>The model's variables, in the rows that lack none of them.</summary>
    private SeaRecord CompleteRecord => field ??= record.Complete(settings.Get(FitKeys.Variables));

    /// <summary>Fits each level on its own.</summary>
    public static Fin<FittedModel> FitLevels(Level[] levels, FitRequest request)
    {
        var variables = request.Settings.Get(FitKeys.Variables);
        var fits = levels.Select(level => FittedLevel.FitToRecord(level, request.Record, variables));
        return fits.Gather().Map<FittedModel>(fitted => new FittedHierarchy(fitted, request.Settings, request.Record));
    }

    /// <summary>
    /// Like a single family's, it leaves out the states with a zero in a variable of positive values.
    /// </summary>
    public override double? LogLikelihood()
    {
        // In the order of the first variable, the states that share its value share most of the work.
        var order = CompleteRecord.Variables[0].RowsByValue;
        var firstValues = CompleteRecord.Variables[0].Sample.Values;
        var others = new double[levels.Length - 1][];
        for (var i = 0; i < others.Length; i++)
            others[i] = Kernels.PickRows(CompleteRecord.Variables[i + 1].Values, order);

        var isPositive = Array.ConvertAll(levels, fitted => fitted.Level.Family.IsPositive);
        var state = new double[levels.Length];
        var sum = 0.0;
        for (var rank = 0; rank < order.Length; rank++)
        {
            var isLeftOut = false;
            for (var i = 0; i < state.Length; i++)
            {
                state[i] = i == 0 ? firstValues[rank] : others[i - 1][rank];
                isLeftOut |= isPositive[i] && state[i] == 0;
            }
            if (!isLeftOut)
                sum += Joint.LogDensity(state);
        }
        return sum;
    }

    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var resample = refit.Resample;
        FittedModel Assemble(FittedLevel[] refitted) => new FittedHierarchy(refitted, settings, resample.Record);

        return levels.Select(fitted => fitted.Refit(resample)).Gather().Map(Assemble);
    }

    public override IEnumerable<Table> Tables() =>
        ViewConditionalLevels().SelectMany(view => new LevelTables(view).ListTables());

    public override IEnumerable<Figure> Figures() =>
        ViewConditionalLevels().SelectMany(view => new LevelFigures(view).ListFigures());

    private IEnumerable<LevelView> ViewConditionalLevels() =>
        from fitted in levels
        where fitted.Intervals.Count > 0
        select new LevelView(fitted, CompleteRecord);
}
