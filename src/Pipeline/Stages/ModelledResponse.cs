namespace Metocean.Pipeline;

/// <summary>The return values of a response that follow from a joint model directly, without a contour.</summary>
internal static class ModelledResponse
{
    /// <summary>A return period whose probability for one sea state reaches this gets no value.</summary>
    private const double HighestProbability = 0.25;

    /// <summary>None for a fit that is not joint, or that lacks a variable of the response.</summary>
    public static Fin<ResponseValue[]> FindReturnValues(
        Study study,
        FitOutcome fit,
        Response response,
        double[] periods
    )
    {
        if (response.ForVariables(FitSettings.VariableNames(fit.Settings)) is not { } function)
            return Array.Empty<ResponseValue>();

        if (fit.Fitted.LongRecord is { } storms)
            return from peaks in PeaksOfSimulatedStorms(storms, function, periods, response.SeparationHours, study.Work)
                select periods.Zip(peaks, (years, peak) => ValueOfFit(fit, years, Counting.Storms, peak)).ToArray();

        if (fit.Fitted.Joint is { } joint)
            return QuantilesOfStates(fit, joint, function, periods, study.Record.StatesPerYear);
        return Array.Empty<ResponseValue>();
    }

    /// <summary>The storm peak of the response that has each return period in a long simulated record.</summary>
    private static Fin<double[]> PeaksOfSimulatedStorms(
        LongRecord storms,
        Rays.StateFunction function,
        double[] periods,
        double separationHours,
        Work work
    )
    {
        Func<int, double[]> OnlySeries(double[][] columns) => _ => ObservedResponse.ComputeSeries(function, columns);
        var bySeries = storms.ReturnValues(1, OnlySeries, periods, separationHours, isDraft: false, work);
        return bySeries.Map(values => values[0]);
    }

    /// <summary>The response that one sea state exceeds with the probability of each return period.</summary>
    private static Fin<ResponseValue[]> QuantilesOfStates(
        FitOutcome fit,
        JointDistribution joint,
        Rays.StateFunction function,
        double[] periods,
        double statesPerYear
    )
    {
        double Probability(double years) => 1 / (years * statesPerYear);
        var rays = new Rays(joint, Probability(periods.Max()), isDraft: false);
        var values =
            from years in periods
            where Probability(years) < HighestProbability
            let quantile = rays.UpperQuantile(function, Probability(years))
            select quantile.Map(value => ValueOfFit(fit, years, RowCounting.ForRecord(fit.Request.Record), value));
        return values.Gather();
    }

    private static ResponseValue ValueOfFit(FitOutcome fit, double years, Counting counts, double value) =>
        new(years, ResponseSources.JointModel, fit.Name, counts, value);
}
