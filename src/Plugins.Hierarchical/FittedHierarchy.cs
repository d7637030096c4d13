namespace Metocean.Plugins.Hierarchical;

internal sealed class FittedHierarchy(FittedLevel[] levels, FitRequest request) : FittedModel
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [
            .. from fitted in levels
            from slot in fitted.Level.Reported
            select KeyValuePair.Create(fitted.Level.NameOf(slot), fitted.Link.Slots[slot]),
        ];

    public override int SampleSize => Complete.Rows;

    public override IReadOnlyList<Notice> Warnings =>
        [.. levels.SelectMany(fitted => fitted.Warnings.Select(warning => warning.About(fitted.Level.Variable)))];

    public override JointDistribution Joint { get; } = new Chain([.. levels.Select(fitted => fitted.Link)]);

    public override Margin? Margin =>
        levels[0].Link.At([]) is { } first
            ? Margin.ForStates(request.Record, levels[0].Level.Variable, levels[0].Level.Estimation, first)
            : null;

    public override IEnumerable<MethodNote> Methods =>
        [
            .. request.Settings["preset"].IsSet && Presets.Named(request.Settings["preset"].Text) is var preset
                ? [new MethodNote(preset.Name, preset.Summary, preset.Citation())]
                : Array.Empty<MethodNote>(),
            .. levels.SelectMany(fitted => fitted.Level.Estimation.Methods),
        ];

    private SeaRecord Complete => field ??= request.Record.Complete(request.Settings["variables"].Texts);

    public static Fin<FittedModel> Fit(Level[] levels, FitRequest request) =>
        levels
            .Select(level => FittedLevel.Fit(level, request.Record, request.Settings["variables"].Texts))
            .Gather()
            .Map<FittedModel>(fitted => new FittedHierarchy(fitted, request));

    /// <summary>Like a single family's, it leaves out the states with a zero in a variable of positive values.</summary>
    public override double? LogLikelihood()
    {
        var columns = Complete.Columns;
        bool[] positive = [.. levels.Select(fitted => fitted.Level.Family.IsPositive)];
        var state = new double[columns.Length];
        var sum = 0.0;
        foreach (var row in Complete.Variables[0].RowOrder)
        {
            var counts = true;
            for (var i = 0; i < state.Length; i++)
                counts &= (state[i] = columns[i][row]) != 0 || !positive[i];
            if (counts)
                sum += Joint.LogDensity(state);
        }
        return sum;
    }

    public override Fin<FittedModel> Refit(RefitRequest refit) =>
        levels
            .Select(fitted => fitted.Refit(refit.Resample))
            .Gather()
            .Map<FittedModel>(refitted => new FittedHierarchy(
                refitted,
                request with
                {
                    Record = refit.Resample.Record,
                }
            ));

    public override IEnumerable<Table> Tables() => Conditionals().SelectMany(level => level.Tables());

    public override IEnumerable<Figure> Figures() => Conditionals().SelectMany(level => level.Figures());

    private IEnumerable<Diagnostics> Conditionals() =>
        levels.Where(fitted => fitted.Intervals.Count > 0).Select(fitted => new Diagnostics(fitted, Complete));
}
