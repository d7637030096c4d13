namespace Metocean.Pipeline;

/// <summary>The predictive return values of a response's own storm peaks.</summary>
internal static class PredictedResponse
{
    /// <summary>The values of the periods that have one, or a warning that says why there are none.</summary>
    public static Warned<ResponseValue[]> FindReturnValues(SeaRecord whole, Response response, double[] periods)
    {
        var complete = whole.Complete(response.Variables);
        var series = ObservedResponse.ComputeSeries(response.Evaluate, complete.Columns);
        var estimated = EstimateTail(whole, complete, response, series)
            .Map(tail => new Warned<ResponseValue[]>([.. ListValues(tail.Value, periods)], tail.Warnings));
        return estimated.IfFail(error =>
            new([], [.. Problem.In(error).Select(problem => new Notice(problem.Key, problem.Message))])
        );
    }

    /// <summary>The predictive tail of a response's storm peaks, with the doubts about it.</summary>
    /// <param name="whole">The record.</param>
    /// <param name="complete">Its rows that have all the response's variables.</param>
    /// <param name="response">The response.</param>
    /// <param name="series">Its value in each of those rows.</param>
    public static Fin<Warned<PredictiveLevels>> EstimateTail(
        SeaRecord whole,
        SeaRecord complete,
        Response response,
        double[] series
    )
    {
        var exposure = new StormExposure(complete, series);
        var peaks = new StormPeaks(Storms.ClockOf(complete), series, response.SeparationHours, exposure);
        return from method in PredictiveMethod.ForRecord(response.Settings, complete, whole, Resolution.Fine)
            from levels in method.Estimate(peaks, rescale: peak => peak)
            select new Warned<PredictiveLevels>(levels, PredictiveDoubts.FindDoubts(levels, method.Settings));
    }

    private static IEnumerable<ResponseValue> ListValues(PredictiveLevels levels, double[] periods) =>
        from years in periods
        let value = levels.ReturnValue(years)
        where value is not null
        select new ResponseValue(years, ResponseSources.StormPeaks, null, Counting.Storms, value.Value)
        {
            Posterior = levels.Interval(years),
        };
}
