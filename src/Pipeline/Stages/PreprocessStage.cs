namespace Metocean.Pipeline;

/// <summary>The second stage: the steps in order, on the fitted and the holdout record alike.</summary>
internal static class PreprocessStage
{
    public static Fin<Study> Run(Study study)
    {
        if (Apply(study, study.Data, isHoldout: false).Failed(out var data, out var error))
            return error;
        var cleaned = (study with { Data = data }).Warn(data.Warnings);
        return study.Holdout is null
            ? cleaned
            : Apply(study, study.Holdout, isHoldout: true)
                .About("holdout")
                .Map(holdout =>
                    (cleaned with { Holdout = holdout }).Warn(
                        holdout.Warnings.Select(warning => warning.About("holdout"))
                    )
                );
    }

    private static Fin<PreparedRecord> Apply(Study study, PreparedRecord data, bool isHoldout) =>
        from stepped in study
            .Plan["preprocess"]
            .Children.Select(item => item.Children[0])
            .Aggregate(Fin<PreparedRecord>.Succ(data), (current, settings) =>
                current.Bind(before => Apply(before, settings, isHoldout, study.Work))
            )
        let place = study.Plan["load"][isHoldout ? "holdout" : "path"].Place
        from doubts in ValueScreening.Of(stepped.Record, place)
        from screened in TimeScreening.Of(stepped, place)
        select screened with
        {
            Warnings = [.. screened.Warnings, .. doubts],
        };

    private static Fin<PreparedRecord> Apply(PreparedRecord data, Setting settings, bool isHoldout, Work work)
    {
        var step = Step.All.First(each => each.Option.Name == settings.Name);
        if (isHoldout && !step.AppliesToHoldout)
            return data;
        if (data.Record.Variables[0].BinEdges is not null)
            return settings.Mistake(
                "needs-values",
                "a histogram cannot be preprocessed.",
                "Change its edges and counts instead."
            );
        if (step.NeedsTimes && data.Record.Times is null)
            return settings.Mistake(
                "no-times",
                $"{settings.Name} needs a record with times.",
                "Remove the step, or load the times."
            );
        // A selection fixes the rate of states, so the variables must have one step by then.
        if (step == Selections.Months || step == Selections.Sector)
            data = TimeScreening.Aligned(data);
        if (
            step.Apply(
                    new(data.Record, settings, work.WithSeedFor($"{settings.Name} {data.Steps.Count} {isHoldout}").Seed)
                )
                .Failed(out var stepped, out var error)
        )
            return error;
        return stepped.Record.Variables.FirstOrDefault(variable => Kernels.CountValid(variable.Data) == 0) is { } empty
            ? settings.Mistake(
                "nothing-left",
                $"{settings.Name} leaves no value of {empty.Name}.",
                $"Check its settings against the record: {Extent(data.Record)}."
            )
            : data.After(settings.Name, stepped);
    }

    private static string Extent(SeaRecord record) =>
        Show.List([
            .. record.Times is { } times
                ? [$"{record.Almanac.Format(times[0])} to {record.Almanac.Format(times[^1])}"]
                : Array.Empty<string>(),
            .. record.Variables.Select(variable =>
                $"{variable.Name} {Show.Number(variable.Sample.Min)} to {variable.FormatValue(variable.Sample.Max)}"
            ),
        ]);
}
