namespace Metocean.Pipeline;

/// <summary>The T-year extremes of one response that has an RAO.</summary>
internal sealed record DesignResponse(Response Response, IReadOnlyList<ResponseExtreme> Values);

/// <summary>The extreme of one return period, in the response's unit.</summary>
/// <param name="Years">The return period, which counts storms.</param>
/// <param name="Significant">The T-year significant response 4·√m0, a range, with its posterior interval.</param>
/// <param name="Amplitude">The amplitude from the mean to a peak that one storm in T years passes.</param>
internal sealed record ResponseExtreme(double Years, AdoptedValue Significant, double Amplitude);

/// <summary>The largest single cycles of the RAO responses, from whole storms as for the T-year wave.</summary>
internal static class DesignResponses
{
    private const string Incomplete = "design-incomplete";

    /// <summary>The share of the severe storms' states that may lack a response without a word.</summary>
    private const double ToleratedWithoutResponse = 0.1;

    /// <summary>The study with the extremes of its RAO responses, if it has a design basis.</summary>
    public static Study AddExtremes(Study study)
    {
        if (study.Design is not { } design)
            return study;

        List<DesignResponse> found = [];
        List<Notice> warnings = [];
        foreach (var response in study.Responses.Select(outcome => outcome.Response))
        {
            if (response.CyclePeriod is not { } cyclePeriod)
                continue;
            var extremes = FindExtremes(study, response, cyclePeriod.Value);
            if (extremes.Value.Length > 0)
                found.Add(new(response, extremes.Value));
            warnings.AddRange(extremes.Warnings.Select(doubt => doubt.About($"response {Show.Quote(response.Name)}")));
        }
        return (study with { Design = design with { Responses = found } }).WithWarnings(warnings);
    }

    private static Warned<ResponseExtreme[]> FindExtremes(
        Study study,
        Response response,
        Rays.StateFunction cyclePeriod
    )
    {
        var record = study.Record.Complete(response.Variables);
        if (record.HasGivenLength || record.Variables.Any(variable => variable.BinEdges is not null))
            return NoExtremes("the record is a list and does not show whole storms. Use a time series.");

        var significant = ObservedResponse.ComputeSeries(response.Evaluate, record.Columns);
        if (
            PredictedResponse
                .EstimateTail(study.Record, record, response, significant)
                .Failed(out var tail, out var error)
        )
            return NoExtremes(Problem.In(error)[0].Message);

        var periods = study.Plan.Assess.ReturnPeriods;
        var levels = tail.Value;
        var maxima = ResponseCycles.JoinStorms(
            WholeStorms.Find(record, significant, response.SeparationHours),
            ObservedResponse.ComputeSeries(cyclePeriod, record.Columns),
            new PeakRates(levels.Rates.HighestRate, rate => levels.Rates.LevelAt(rate)),
            lowestRate: 1 / periods.Max()
        );
        if (maxima is null)
            return NoExtremes($"the record has fewer than {WholeStorms.Fewest} storms. Use a longer one.");

        ResponseExtreme[] values =
        [
            .. from years in periods
            let value = levels.ReturnValue(years)
            let interval = levels.Interval(years)
            let amplitude = maxima.LevelAt(1 / years, ResponseCycles.Exceedance)
            where value is not null && amplitude is not null
            select new ResponseExtreme(years, new(value.Value, interval?.Lower, interval?.Upper), amplitude.Value),
        ];

        // A predictive response has already given the doubts about this tail.
        List<Notice> doubts = response.Options.IsPredictive ? [] : [.. tail.Warnings];
        doubts.AddRange(periods.Except(values.Select(value => value.Years)).Select(TooShortPeriod));
        doubts.AddRange(AboutLostStates(study.Record, response));
        return new(values, doubts);
    }

    /// <summary>A sensor that loses the period in storms takes the highest responses out of the record.</summary>
    private static IEnumerable<Notice> AboutLostStates(SeaRecord record, Response response)
    {
        var storms = WholeStorms.Find(record, record[response.Variables[0]].Data, response.SeparationHours);
        var wavePeriods = record[response.Variables[1]].Data;
        var rows = storms.Severe.SelectMany(storm => storm.Rows);
        var share = rows.Average(row => double.IsNaN(wavePeriods[row]) ? 1.0 : 0.0);
        if (share > ToleratedWithoutResponse)
            yield return new(
                Incomplete,
                $"{Show.Percent(share)} of the states of the severe storms lack a period and so a response. Its "
                    + "extremes may be too low. Fill the periods, or use another record."
            );
    }

    private static Notice TooShortPeriod(double years) =>
        new(Incomplete, $"it has no {Show.Number(years)}-year extreme, which lies below the tail of its storms.");

    private static Warned<ResponseExtreme[]> NoExtremes(string cause) =>
        new([], [new(Incomplete, $"it has no T-year extreme, since {cause}")]);
}
