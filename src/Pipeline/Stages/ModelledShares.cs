namespace Metocean.Pipeline;

/// <summary>
/// A fit's probabilities of many joint events at once, to about a tenth. That is enough to hold them against a count,
/// and far cheaper than an integral for each. Nothing here draws on a seed that another result uses.
/// </summary>
internal static class ModelledShares
{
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

    private static Fin<double?[]> Integrate(JointDistribution joint, JointEvent[] events)
    {
        var points = TailPoints.ForDimension(joint.Dimension);
        var weights = points.Weights;
        var count = weights.Length;
        double[][] columns = [.. Enumerable.Range(0, joint.Dimension).Select(_ => new double[count])];
        var state = new double[joint.Dimension];
        var invalidShare = 0.0;
        for (var point = 0; point < count; point++)
        {
            joint.FromNormal(points.NormalAt(point), state);
            for (var i = 0; i < state.Length; i++)
                columns[i][point] = state[i];

            invalidShare += Kernels.CountValid(state) < state.Length ? weights[point] : 0;
            if (invalidShare > MostInvalidShare)
                return joint.Explain(state);
        }
        return Array.ConvertAll(events, each => (double?)points.WeightOf(each.FindRows(columns)));
    }
}
