namespace Metocean.Numerics;

/// <summary>
/// What the excesses of one threshold say of the tail above it. The predictive probability of an excess is the average
/// over the posterior (Coles and Powell 1996; Coles 2001, section 9.1).
/// </summary>
internal sealed class TailPosterior
{
    private readonly PosteriorGrid grid;
    private readonly Lazy<PosteriorGrid> quantileGrid;
    private readonly TailSum terms;

    /// <summary>Integrates the posterior of ascending excesses above zero, of which a year brings so many.</summary>
    public TailPosterior(double[] excesses, double excessesPerYear, TailPrior prior, Resolution resolution)
    {
        PosteriorGrid Integrate(double step) => new(excesses, excessesPerYear, prior, step, resolution.GroupShare);

        grid = Integrate(resolution.Step);
        quantileGrid = new(() =>
            resolution.QuantileStep == resolution.Step ? grid : Integrate(resolution.QuantileStep)
        );
        terms = TailSum.FromPosterior(grid);
    }

    /// <summary>The posterior mean of the first population's shape.</summary>
    public double MeanShape => grid.Rows.Sum(row => row.Shape * row.Weights.Sum());

    /// <summary>The posterior mean of its scale.</summary>
    public double MeanScale => grid.Rows.Sum(SumScales);

    /// <summary>The posterior probability that there is a second population.</summary>
    public double SecondPopulation => grid.Rows.Where(row => row.Blend.Share > 0).Sum(row => row.Weights.Sum());

    /// <summary>The predictive probability that an excess is above <paramref name="y"/>.</summary>
    public double Survival(double y) => terms.Survival(y);

    /// <summary>The predictive density of an excess.</summary>
    public double Density(double y) => terms.Density(y);

    /// <summary>
    /// The posterior distribution function of the excess that is passed with a probability below one.
    /// </summary>
    public Func<double, double> CdfOfUpperQuantile(double probability) =>
        new LevelPosterior(quantileGrid.Value, probability).Cdf;

    /// <summary>The sum of a row's scales times their weights, by Horner's rule.</summary>
    private double SumScales(PosteriorRow row)
    {
        var ratio = Math.Exp(grid.LogScaleStep);
        var sum = 0.0;
        for (var i = row.Weights.Length - 1; i >= 0; i--)
            sum = sum * ratio + row.Weights[i];
        return sum * grid.ScaleAt(row.FirstScale);
    }
}
