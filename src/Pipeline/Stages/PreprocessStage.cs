namespace Metocean.Pipeline;

/// <summary>The second stage: the steps in order, on the fitted and the holdout record alike.</summary>
internal static class PreprocessStage
{
    /// <summary>Applies the steps to each record, and screens what they leave.</summary>
    public static Fin<Study> Run(Study study) =>
        from data in PrepareRecord(study, study.Data, isHoldout: false)
        let prepared = (study with { Data = data }).WithWarnings(data.Warnings)
        from done in PrepareHoldout(prepared)
        select done;

    private static Fin<Study> PrepareHoldout(Study study)
    {
        if (study.Holdout is null)
            return study;
        return from holdout in PrepareRecord(study, study.Holdout, isHoldout: true).About(RecordRoles.Holdout)
            let warnings = holdout.Warnings.Select(warning => warning.About(RecordRoles.Holdout))
            select (study with { Holdout = holdout }).WithWarnings(warnings);
    }

    private static Fin<PreparedRecord> PrepareRecord(Study study, PreparedRecord data, bool isHoldout)
    {
        var place = study.Plan.Load[isHoldout ? LoadKeys.Holdout : LoadKeys.Path].Place;
        return from stepped in ApplySteps(study, data, isHoldout)
            from doubts in ValueScreening.ScreenValues(stepped.Record, place)
            from screened in TimeScreening.ScreenTimes(stepped, place)
            select screened with
            {
                Warnings = [.. screened.Warnings, .. doubts],
            };
    }

    /// <summary>Applies the steps in order, up to the first that fails.</summary>
    private static Fin<PreparedRecord> ApplySteps(Study study, PreparedRecord data, bool isHoldout)
    {
        foreach (var settings in study.Plan.Steps)
        {
            if (ApplyStep(data, settings, isHoldout, study.Work).Failed(out var stepped, out var error))
                return error;
            data = stepped;
        }
        return data;
    }

    private static Fin<PreparedRecord> ApplyStep(PreparedRecord data, Setting settings, bool isHoldout, Work work)
    {
        var step = Step.Named(settings.Name);
        if (isHoldout && !step.AppliesToHoldout)
            return data;
        if (FindObstacle(step, settings, data.Record) is { } obstacle)
            return obstacle;

        // A selection fixes the rate of states, so the variables must have one step by then.
        var before = step.IsSelection ? TimeScreening.AlignToCommonStep(data) : data;
        var seed = work.WithSeedFor($"{settings.Name} {before.Steps.Count} {isHoldout}").Seed;
        return from stepped in step.Apply(new StepRequest(before.Record, settings, seed))
            from _ in RequireValuesLeft(settings, before.Record, stepped.Record)
            select before.AfterStep(settings.Name, stepped);
    }

    /// <summary>Why a step cannot be applied to a record; null if it can.</summary>
    private static Problem? FindObstacle(Step step, Setting settings, SeaRecord record)
    {
        if (record.Variables[0].BinEdges is not null)
            return settings.Mistake(
                "needs-values",
                "a histogram cannot be preprocessed.",
                "Change its edges and counts instead."
            );
        if (step.NeedsTimes && record.Times is null)
            return settings.Mistake(
                "no-times",
                $"{settings.Name} needs a record with times.",
                "Remove the step, or load the times."
            );
        return null;
    }

    private static Fin<SeaRecord> RequireValuesLeft(Setting step, SeaRecord before, SeaRecord after)
    {
        var empty = after.Variables.FirstOrDefault(variable => variable.Summary.Count == 0);
        if (empty is null)
            return after;
        return step.Mistake(
            "nothing-left",
            $"{step.Name} leaves no value of {empty.Name}.",
            $"Check its settings against the record: {DescribeExtent(before)}."
        );
    }

    /// <summary>The first and last time of a record, and the range of each variable.</summary>
    private static string DescribeExtent(SeaRecord record)
    {
        List<string> ranges = [];
        if (record.Times is { } times)
            ranges.Add($"{record.Almanac.FormatTime(times[0])} to {record.Almanac.FormatTime(times[^1])}");
        foreach (var variable in record.Variables)
        {
            var sample = variable.Sample;
            ranges.Add($"{variable.Name} {Show.Number(sample.Min)} to {variable.FormatValue(sample.Max)}");
        }
        return Show.List(ranges);
    }
}
