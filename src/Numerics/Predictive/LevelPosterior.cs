namespace Metocean.Numerics;

/// <summary>
/// The posterior distribution of the excess that is passed with one probability. That excess is the scale times a
/// factor, so within a row of the grid its distribution is that of the scale.
/// </summary>
internal sealed class LevelPosterior
{
    private readonly PosteriorGrid grid;

    /// <summary>For each row, the grid's index of the excess at which its first cell starts.</summary>
    private readonly double[] starts;

    /// <summary>Takes a probability below one.</summary>
    public LevelPosterior(PosteriorGrid grid, double probability)
    {
        this.grid = grid;
        starts = new double[grid.Rows.Count];
        for (var i = 0; i < starts.Length; i++)
        {
            var row = grid.Rows[i];
            var factor = row.Blend.UpperQuantile(probability, row.Shape);

            // A cell reaches half a step to either side of its node.
            starts[i] = row.FirstScale - 0.5 + Math.Log(factor) / grid.LogScaleStep;
        }
    }

    /// <summary>The distribution function. A node's weight is spread evenly over its cell.</summary>
    public double Cdf(double excess)
    {
        if (!(excess > 0))
            return 0;

        var index = grid.IndexOfScale(excess);
        var weightsBelow = grid.WeightsBelow;
        var sum = 0.0;
        for (var row = 0; row < starts.Length; row++)
        {
            var below = weightsBelow[row];
            var cells = index - starts[row];
            if (cells >= below.Length - 1)
            {
                sum += below[^1];
            }
            else if (cells > 0)
            {
                var whole = (int)cells;
                sum += below[whole] + (cells - whole) * (below[whole + 1] - below[whole]);
            }
        }
        return sum;
    }
}
