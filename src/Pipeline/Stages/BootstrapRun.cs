namespace Metocean.Pipeline;

/// <summary>How a bootstrap went.</summary>
/// <param name="Samples">The number of resamples that were drawn.</param>
/// <param name="Failed">How many of them gave no result.</param>
/// <param name="Blocks">The number of blocks in the record.</param>
/// <param name="BlockHours">The length of a block; null for single rows.</param>
/// <param name="Level">The confidence level of the intervals.</param>
internal sealed record BootstrapRun(int Samples, int Failed, int Blocks, double? BlockHours, double Level)
{
    private const int FewestResults = 5;
    private const double HoursPerDay = 24;

    /// <summary>True if enough resamples gave a result for there to be intervals.</summary>
    public bool IsUsable => Samples - Failed >= Math.Max(FewestResults, Samples / 2);

    /// <summary>The run in a few words, for a caption.</summary>
    public string Description
    {
        get
        {
            var intervals = $"{Show.Percent(Level)} intervals from {Show.Count(Samples)} resamples";
            var failures = Failed > 0 ? $", of which {Failed} failed" : "";
            return $"{intervals} of {Show.Count(Blocks)} {DescribeBlocks()}{failures}";
        }
    }

    /// <summary>The warning that some resamples failed, if any did.</summary>
    public Notice[] WarnOfFailures(string? firstFailure)
    {
        if (Failed == 0)
            return [];
        var consequence = IsUsable ? "the intervals may be too narrow" : "there are no intervals";
        var message = $"{Failed} of {Samples} resamples failed, so {consequence}. The first failure: {firstFailure}";
        return [new("resamples-failed", message)];
    }

    /// <summary>The spread of each of some numbers; none if the run is not usable.</summary>
    /// <param name="estimates">The numbers from the record itself.</param>
    /// <param name="replicates">The same numbers from each resample that gave a result.</param>
    public Spread[] SpreadsAround(double[] estimates, IEnumerable<double[]> replicates)
    {
        if (!IsUsable)
            return [];
        double[][] byResample = [.. replicates];
        var spreads = new Spread[estimates.Length];
        for (var k = 0; k < spreads.Length; k++)
        {
            var values = Array.ConvertAll(byResample, numbers => numbers[k]);
            spreads[k] = Spread.FromReplicates(estimates[k], values, Level, Blocks);
        }
        return spreads;
    }

    private string DescribeBlocks() =>
        BlockHours switch
        {
            null => "single rows",
            Physics.HoursPerYear => "whole years",
            double hours => $"blocks of {Show.Number(hours / HoursPerDay, 3)} days",
        };
}
