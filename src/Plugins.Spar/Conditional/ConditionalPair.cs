namespace Metocean.Plugins.Spar;

/// <summary>A variable with its margin, and its values on the Laplace scale.</summary>
internal sealed record ScoredVariable(Variable Variable, LaplaceMargin Margin, double[] Scores)
{
    public string Name => Variable.Name;
}

/// <summary>The model of one variable given that another is extreme.</summary>
/// <param name="Given">The conditioning variable.</param>
/// <param name="Other">The variable that is modelled.</param>
/// <param name="Part">The model of all variables given that one, with its threshold.</param>
/// <param name="Model">The model of this one.</param>
internal sealed record ConditionalPair(
    ScoredVariable Given,
    ScoredVariable Other,
    Conditioned Part,
    HeffernanTawn Model
)
{
    // The ends of the range that tables and figures show around the median.
    public const double LowQuantile = 0.05;
    public const double Median = 0.5;
    public const double HighQuantile = 0.95;

    /// <summary>What its parameters are named after, as in <c>tz|hs</c>.</summary>
    public string Name => $"{Other.Name}|{Given.Name}";

    /// <summary>The distribution of the residual Z.</summary>
    public Sample Residuals { get; } = Sample.FromValues(Model.Residuals);

    /// <summary>A quantile of the other variable, in its own unit, when the conditioning one has this score.</summary>
    public double QuantileGiven(double score, double probability)
    {
        var otherScore = Model.Predict(score, Residuals.Quantile(probability));
        return Other.Margin.FromLaplace(otherScore);
    }
}
