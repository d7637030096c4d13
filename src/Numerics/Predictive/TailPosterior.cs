namespace Metocean.Numerics;

/// <summary>
/// What the excesses of one threshold say of the tail above it. The predictive probability of an excess is the average
/// over the posterior (Coles and Powell 1996; Coles 2001, section 9.1).
/// </summary>
internal sealed class TailPosterior
{
    /// <summary>Terms of the average with less weight than this are left out.</summary>
    private const double NegligibleWeight = 1e-9;

    private readonly PosteriorGrid grid;
    private readonly Lazy<PosteriorGrid> quantileGrid;

    /// <summary>The average as a sum of plain tails, since each blend is a sum of two.</summary>
    private readonly TailSum terms;

    /// <summary>Integrates the posterior of ascending excesses above zero, of which a year brings so many.</summary>
    public TailPosterior(double[] excesses, double excessesPerYear, TailPrior prior, Resolution resolution)
    {
        PosteriorGrid Integrate(double step) => new(excesses, excessesPerYear, prior, step, resolution.GroupShare);

        grid = Integrate(resolution.Step);
        quantileGrid = new(() =>
            resolution.QuantileStep == resolution.Step ? grid : Integrate(resolution.QuantileStep)
        );
        terms = CollectTerms();
    }

    /// <summary>The posterior mean of the first population's shape.</summary>
    public double MeanShape => grid.Rows.Sum(row => row.Shape * row.Weights.Sum());

    /// <summary>The posterior mean of its scale.</summary>
    public double MeanScale =>
        grid.Rows.Sum(row => row.Weights.Select((weight, i) => weight * grid.ScaleAt(row.FirstScale + i)).Sum());

    /// <summary>The posterior probability that there is a second population.</summary>
    public double SecondPopulation => grid.Rows.Where(row => row.Blend.Share > 0).Sum(row => row.Weights.Sum());

    /// <summary>The predictive probability that an excess is above <paramref name="y"/>.</summary>
    public double Survival(double y) => terms.Survival(y);

    /// <summary>The predictive density of an excess.</summary>
    public double Density(double y) => terms.Density(y);

    /// <summary>
    /// The posterior distribution function of the excess that is passed with a probability below one. That excess is
    /// the scale times a factor, so within a row its distribution is that of the scale.
    /// </summary>
    public Func<double, double> CdfOfUpperQuantile(double probability)
    {
        var fine = quantileGrid.Value;
        var rows = fine.Rows;
        var factors = Kernels.Generate(rows.Count, i => rows[i].Blend.UpperQuantile(probability, rows[i].Shape));
        return excess =>
        {
            var sum = 0.0;
            for (var i = 0; i < factors.Length && excess > 0; i++)
                sum += WeightBelow(rows[i], fine.IndexOfScale(excess / factors[i]));
            return sum;
        };
    }

    /// <summary>A node's weight is spread evenly over its cell.</summary>
    private static double WeightBelow(PosteriorRow row, double scaleIndex)
    {
        var cells = Math.Clamp(scaleIndex - row.FirstScale + 0.5, 0, row.Weights.Length);
        var whole = (int)cells;
        var sum = 0.0;
        for (var i = 0; i < whole; i++)
            sum += row.Weights[i];
        return whole < row.Weights.Length ? sum + (cells - whole) * row.Weights[whole] : sum;
    }

    private TailSum CollectTerms()
    {
        Dictionary<ParetoTail, double> weights = [];
        foreach (var (shape, blend, firstScale, rowWeights) in grid.Rows)
        {
            for (var i = 0; i < rowWeights.Length; i++)
            {
                if (rowWeights[i] < NegligibleWeight)
                    continue;
                var scale = grid.ScaleAt(firstScale + i);
                Add(new ParetoTail(scale, shape), (1 - blend.Share) * rowWeights[i]);
                if (blend.Share > 0)
                    Add(new ParetoTail(blend.Ratio * scale, 0), blend.Share * rowWeights[i]);
            }
        }
        return new(weights);

        void Add(ParetoTail tail, double weight) => weights[tail] = weights.GetValueOrDefault(tail) + weight;
    }
}
