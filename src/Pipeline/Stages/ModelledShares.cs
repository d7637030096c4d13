namespace Metocean.Pipeline;

/// <summary>
/// A fit's probabilities of many joint events at once, to about a tenth. That is enough to hold them against a count,
/// and far cheaper than an integral for each. Nothing here draws on a seed that another result uses.
/// </summary>
internal static class ModelledShares
{
    /// <summary>The points of the integral for two variables.</summary>
    private const int PointsInPlane = 8192;

    private const int MostPoints = 65_536;

    /// <summary>The mean squared length that is added to the normal vectors, which puts many into the tails.</summary>
    private const double AddedSquaredLength = 8;

    /// <summary>A model that is not valid for more than this share of its states has no probabilities.</summary>
    private const double MostInvalidShare = 0.01;

    // A long record is simulated for this multiple of the observed one, within a limit.
    private const int RecordMultiple = 10;
    private const int MostChunks = 30;

    /// <summary>The probability of each event for one state; null where the model says nothing.</summary>
    public static Fin<double?[]> FindEach(FittedModel model, JointEvent[] events, SeaRecord record)
    {
        // A model of the tail alone has only a stand-in for the body, and knows best how to do without it.
        if (model.Joint is { TailProbability: >= 1 } joint)
            return joint.Dimension == record.Variables.Count ? Integrate(joint, events) : OtherVariables();
        if (model.LongRecord is { } simulated)
            return record.Variables.Count == 2 ? CountSimulated(simulated, events, record.Rows) : OtherVariables();

        List<double?> shares = [];
        foreach (var each in events)
        {
            if (!model.ExceedanceProbability(each.Levels).Failed(out var share, out var error))
                shares.Add(share);
            else if (Problem.In(error) is [{ Key: "inside-threshold" }])
                shares.Add(null);
            else
                return error;
        }
        return shares.ToArray();
    }

    private static Problem OtherVariables() =>
        Problem.Analysis("not-joint", "the model's states do not have the variables of the fit.", "");

    private static double?[] CountSimulated(LongRecord simulated, JointEvent[] events, int observedRows)
    {
        var wantedChunks = Math.Ceiling((double)RecordMultiple * observedRows / simulated.RowsPerChunk);
        var chunks = (int)Math.Min(wantedChunks, MostChunks);
        var counts = new double[events.Length];
        for (var chunk = 0; chunk < chunks; chunk++)
        {
            var states = simulated.SimulateChunk(chunk);
            for (var i = 0; i < events.Length; i++)
                counts[i] += events[i].FindRows(states).Length;
        }
        return Array.ConvertAll(counts, count => (double?)(count / chunks / simulated.RowsPerChunk));
    }

    /// <summary>Importance sampling on an even sequence of points, which needs no seed.</summary>
    private static Fin<double?[]> Integrate(JointDistribution joint, JointEvent[] events)
    {
        var dimension = joint.Dimension;
        var count = Math.Min(PointsInPlane * (dimension - 1) * (dimension - 1), MostPoints);
        var widening = Math.Sqrt(1 + AddedSquaredLength / dimension);
        var primes = ListPrimes(dimension);
        double[][] columns = [.. primes.Select(_ => new double[count])];
        var weights = new double[count];
        var normal = new double[dimension];
        var state = new double[dimension];
        var invalidShare = 0.0;
        for (var point = 0; point < count; point++)
        {
            for (var i = 0; i < dimension; i++)
                normal[i] = widening * Special.NormalQuantile(MirrorDigits(point + 1, primes[i]));
            weights[point] = DensityRatio(normal, widening) / count;
            joint.FromNormal(normal, state);
            for (var i = 0; i < dimension; i++)
                columns[i][point] = state[i];

            invalidShare += Array.Exists(state, double.IsNaN) ? weights[point] : 0;
            if (invalidShare > MostInvalidShare)
                return joint.Explain(state);
        }

        return Array.ConvertAll(events, each => (double?)Kernels.PickRows(weights, each.FindRows(columns)).Sum());
    }

    /// <summary>The standard normal density at a point, over the widened one.</summary>
    private static double DensityRatio(double[] normal, double widening)
    {
        var narrowing = 1 - 1 / (widening * widening);
        return Math.Pow(widening, normal.Length) * Math.Exp(-narrowing * Kernels.Dot(normal, normal) / 2);
    }

    /// <summary>The first so many prime numbers.</summary>
    private static int[] ListPrimes(int count)
    {
        List<int> primes = [];
        for (var candidate = 2; primes.Count < count; candidate++)
        {
            if (primes.TrueForAll(prime => candidate % prime != 0))
                primes.Add(candidate);
        }
        return [.. primes];
    }

    /// <summary>A coordinate of Halton's sequence: the digits of an index, mirrored at the point.</summary>
    private static double MirrorDigits(int index, int radix)
    {
        var mirrored = 0.0;
        var place = 1.0;
        for (var rest = index; rest > 0; rest /= radix)
        {
            place /= radix;
            mirrored += place * (rest % radix);
        }
        return mirrored;
    }
}
