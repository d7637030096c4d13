namespace Metocean.Pipeline;

/// <summary>The bootstrap of one fit: intervals for its parameters, return values and joint exceedances.</summary>
internal sealed class FitBootstrap
{
    private readonly FitOutcome fit;
    private readonly bool keepsRefits;

    /// <summary>The return periods that are followed: those asked for, and then those of the figures' curve.</summary>
    private readonly double[] periods;

    private FitBootstrap(FitOutcome fit, bool keepsRefits)
    {
        this.fit = fit;
        this.keepsRefits = keepsRefits;
        double[] asked = [.. fit.ReturnValues.Select(value => value.Years)];
        var ofCurve = fit.Fitted.Margin is { } margin ? Bootstrap.CurveYears(margin, asked) : [];
        periods = [.. asked.Union(ofCurve)];
    }

    /// <summary>Adds intervals to a fit that has its return values and exceedances.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="options">How to resample its record.</param>
    /// <param name="work">The study's own, from whose seed the resamples follow.</param>
    /// <param name="keepsRefits">True if a contour will need the fit to each resample.</param>
    public static Fin<Warned<FitOutcome>> AddIntervals(
        FitOutcome fit,
        BootstrapOptions options,
        Work work,
        bool keepsRefits
    )
    {
        var bootstrap = new FitBootstrap(fit, keepsRefits);
        return from results in Bootstrap.RepeatOnResamples(
                fit.Request.Record,
                options,
                work,
                fit.Subject,
                bootstrap.RefitToResample
            )
            select new Warned<FitOutcome>(bootstrap.WithIntervals(results), results.Warnings);
    }

    private Fin<Replicate> RefitToResample(BootstrapDraw draw)
    {
        var original = fit.Request with { Work = draw.Work };
        var request = new RefitRequest(fit.Model, original, draw.DrawResample());
        return from refit in fit.Fitted.Refit(request)
            from model in RequireConvergence(refit)
            select new Replicate(FollowedNumbers(model), keepsRefits ? model.ForContours() : null);
    }

    /// <summary>A refit that did not converge counts as a failed resample.</summary>
    private static Fin<FittedModel> RequireConvergence(FittedModel model)
    {
        var stalled = model.Warnings.FirstOrDefault(warning => warning.Code == "not-converged");
        return stalled is null ? model : Problem.Analysis(stalled.Code, stalled.Message, "");
    }

    /// <summary>The numbers of the fit or of a refit, with NaN for one that it does not have.</summary>
    private Followed<double> FollowedNumbers(FittedModel model)
    {
        var margin = model.Margin;
        double ReturnValueAt(double years) => margin?.ReturnValue(years) ?? double.NaN;
        double ProbabilityOf(Exceedance asked) =>
            asked.Note is null
                ? Exceedance.ProbabilityAbove(model, fit.Settings, asked.Levels).IfFail(double.NaN)
                : double.NaN;

        return new(
            Parameters: [.. model.Parameters.Select(parameter => parameter.Value)],
            ReturnValues: [.. periods.Select(ReturnValueAt)],
            Exceedances: [.. fit.Exceedances.Select(ProbabilityOf)],
            Tracked: [.. model.TrackedNumbers()]
        );
    }

    private FitOutcome WithIntervals(BootstrapResults<Replicate> results)
    {
        var spreads = FollowedSpreads(results);
        var byPeriod = FiniteSpreadsByPeriod(spreads.ReturnValues);
        var refits = Array.ConvertAll(results.ByResample, replicate => replicate?.Refit);
        return fit with
        {
            Uncertainty = new(results.Run, spreads.Parameters, byPeriod, spreads.Tracked, refits),
            ReturnValues = [.. fit.ReturnValues.Select(value => WithInterval(value, byPeriod))],
            Exceedances = results.Run.IsUsable
                ? [.. fit.Exceedances.Zip(spreads.Exceedances, WithSpread)]
                : fit.Exceedances,
        };
    }

    private Followed<Spread> FollowedSpreads(BootstrapResults<Replicate> results)
    {
        var estimates = FollowedNumbers(fit.Fitted);
        var replicates = results.Successes.Select(replicate => replicate.Numbers);
        Spread[] SpreadsOf(Func<Followed<double>, double[]> kind) =>
            results.Run.SpreadsAround(kind(estimates), replicates.Select(kind));

        return new(
            SpreadsOf(numbers => numbers.Parameters),
            SpreadsOf(numbers => numbers.ReturnValues),
            SpreadsOf(numbers => numbers.Exceedances),
            SpreadsOf(numbers => numbers.Tracked)
        );
    }

    private Dictionary<double, Spread> FiniteSpreadsByPeriod(Spread[] spreads)
    {
        Dictionary<double, Spread> byPeriod = [];
        for (var i = 0; i < spreads.Length; i++)
        {
            var width = spreads[i].Upper - spreads[i].Lower;
            if (double.IsFinite(width))
                byPeriod.Add(periods[i], spreads[i]);
        }
        return byPeriod;
    }

    private static ReturnValue WithInterval(ReturnValue value, Dictionary<double, Spread> byPeriod)
    {
        if (!byPeriod.TryGetValue(value.Years, out var spread))
            return value;
        return value with { Lower = spread.Lower, Upper = spread.Upper };
    }

    private static Exceedance WithSpread(Exceedance exceedance, Spread spread) =>
        double.IsFinite(spread.Error) ? exceedance with { Spread = spread } : exceedance;

    /// <summary>The numbers that a bootstrap follows, or their spreads.</summary>
    private sealed record Followed<T>(T[] Parameters, T[] ReturnValues, T[] Exceedances, T[] Tracked);

    /// <summary>What is kept of one resample: its numbers, and its fit if a contour needs it.</summary>
    private sealed record Replicate(Followed<double> Numbers, FittedModel? Refit);
}
