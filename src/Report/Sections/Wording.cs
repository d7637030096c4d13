namespace Metocean.Report;

/// <summary>Phrases that several sections share.</summary>
internal static class Wording
{
    /// <summary>The name of a fit's model, with its estimator or preset.</summary>
    public static string DescribeModel(FitOutcome fit)
    {
        var detail = fit.Fitted.Estimator ?? fit.Settings[FitKeys.Preset].Text;
        return string.IsNullOrEmpty(detail) ? fit.Model.Name : $"{fit.Model.Name}, {detail}";
    }

    /// <summary>What is counted, as results.json names it but with spaces.</summary>
    public static string DescribeCounting(Counting counting) => ResultsJson.CountingName(counting).Replace('-', ' ');
}
