namespace Metocean.Pipeline;

/// <summary>
/// A response's highest value on each contour, beside what the record and the joint models say of it directly.
/// </summary>
internal static class LongTermResponse
{
    /// <summary>Computes every response of a study that has its contours.</summary>
    public static Fin<Study> Run(Study study) =>
        study
            .Work.TrackProgress("Computing responses", study.Plan.Responses)
            .Select(settings => ComputeNamedResponse(study, settings))
            .Gather()
            .Map(outcomes => WithResponses(study, outcomes));

    private static Fin<ResponseOutcome> ComputeNamedResponse(Study study, Setting settings)
    {
        var file = study.ResponseFiles.GetValueOrDefault(settings.Name);
        var outcome =
            from response in Response.FromSettings(settings, study.Record, file)
            from onContours in HighestOnContours(study.Contours, response)
            select CompareWithOtherSources(study, response, onContours);
        return outcome.About(SubjectOf(settings.Name), settings.NamePlace);
    }

    /// <summary>The highest response on each contour that has its variables.</summary>
    private static Fin<Warned<List<ResponseValue>>> HighestOnContours(IReadOnlyList<ContourSet> sets, Response response)
    {
        List<ResponseValue> values = [];
        List<Notice> warnings = [];
        foreach (var set in sets)
        {
            string[] names = [.. set.Variables.Select(variable => variable.Name)];
            if (response.ForVariables(names) is not { } function)
                continue;
            foreach (var curve in set.Curves)
            {
                var points = curve.Contour.Points;
                if (points.FirstOrDefault(point => !double.IsFinite(function(point))) is { } undefined)
                    return NotFiniteAt(undefined, names, set);

                var governing = points.OrderByDescending(point => function(point)).First();
                KeyValuePair<string, double>[] state = [.. names.Zip(governing, KeyValuePair.Create)];
                var highest = function(governing);
                values.Add(new(curve.Years, ResponseSources.Contour, set.Name, set.Counts, highest, state));

                double[] arguments = [.. response.Variables.Select(name => governing[Array.IndexOf(names, name)])];
                if (!response.Covers(arguments))
                    warnings.Add(BeyondTable(set));
            }
        }
        return new Warned<List<ResponseValue>>(values, warnings);
    }

    private static ResponseOutcome CompareWithOtherSources(
        Study study,
        Response response,
        Warned<List<ResponseValue>> onContours
    )
    {
        var periods = PeriodsToCompare(study);
        List<ResponseValue> values = [.. onContours.Value];
        List<Notice> warnings = [.. response.Warnings, .. onContours.Warnings];

        foreach (var fit in study.Fits)
        {
            if (
                ModelledResponse.FindReturnValues(study, fit, response, periods).Failed(out var modelled, out var error)
            )
                warnings.Add(new("no-model-response", $"{fit.Subject} gives none: {Problem.In(error)[0].Message}"));
            else
                values.AddRange(modelled);
        }

        var peaks = new ObservedResponse(study.Record, response);
        var fromTail = response.Options.IsPredictive
            ? PredictedResponse.FindReturnValues(study.Record, response, periods)
            : peaks.ValuesFromTail(periods);
        values.AddRange(fromTail.Value);
        warnings.AddRange(fromTail.Warnings);
        values.AddRange(peaks.ValuesByRank(periods, ResponseSources.Observed));

        if (study.Holdout is not null)
        {
            var holdoutPeaks = new ObservedResponse(study.Holdout.Record, response);
            values.AddRange(holdoutPeaks.ValuesByRank(periods, ResponseSources.Holdout));
        }
        return new(response, [.. values.OrderBy(value => value.Years)], warnings);
    }

    /// <summary>The return periods of the contours or, if there are none, those of <c>assess:</c>.</summary>
    private static double[] PeriodsToCompare(Study study)
    {
        double[] ofContours = [.. study.Contours.SelectMany(set => set.Request.Years).Distinct()];
        return ofContours.Length > 0 ? ofContours : study.Plan.Assess.ReturnPeriods;
    }

    private static Study WithResponses(Study study, ResponseOutcome[] outcomes)
    {
        var warnings =
            from outcome in outcomes
            from warning in outcome.Warnings
            select warning.About(SubjectOf(outcome.Response.Name));
        return (study with { Responses = outcomes }).WithWarnings(warnings);
    }

    private static string SubjectOf(string responseName) => $"response {Show.Quote(responseName)}";

    private static Problem NotFiniteAt(double[] point, string[] names, ContourSet set)
    {
        var state = Show.List(names.Zip(point, (name, value) => $"{name} = {Show.Number(value)}"));
        return Problem.Analysis(
            "not-finite",
            $"it has no finite value at {state}, on {set.Subject}.",
            "Make it defined there, with max() for example."
        );
    }

    private static Notice BeyondTable(ContourSet set) =>
        new(
            "beyond-table",
            $"the governing sea state of {set.Subject} lies outside the table, "
                + "which was continued in straight lines. Extend the table."
        );
}
