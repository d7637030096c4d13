namespace Metocean.Pipeline;

/// <summary>The storm peaks of a response in a record, and the return values that follow from them alone.</summary>
internal sealed class ObservedResponse
{
    /// <summary>The share of the peaks, from the highest, to which the tail is fitted.</summary>
    private const double TailShare = 0.1;

    private const double LowestShape = -0.5;
    private const double HighestShape = 0.5;

    private readonly StormPeaks peaks;

    public ObservedResponse(SeaRecord whole, Response response)
    {
        var record = whole.Complete(response.Variables);
        var series = ComputeSeries(response.Evaluate, record.Columns);
        var exposure = new StormExposure(record, series);
        peaks = new StormPeaks(Storms.ClockOf(record), series, response.SeparationHours, exposure);
    }

    /// <summary>The response in every row of columns that hold its variables; NaN where it is not finite.</summary>
    public static double[] ComputeSeries(Rays.StateFunction function, double[][] columns)
    {
        var series = new double[columns[0].Length];
        var state = new double[columns.Length];
        for (var row = 0; row < series.Length; row++)
        {
            for (var i = 0; i < state.Length; i++)
                state[i] = columns[i][row];
            var value = function(state);
            series[row] = double.IsFinite(value) ? value : double.NaN;
        }
        return series;
    }

    /// <summary>The return values of a tail fitted to the peaks, or a warning that there are too few.</summary>
    public Warned<ResponseValue[]> ValuesFromTail(double[] periods)
    {
        if (peaks.FitTail(TailShare, LowestShape, HighestShape) is not { } tail)
            return new([], [new("too-few-storms", "the record has too few storms to fit the tail of their response.")]);
        var values =
            from years in periods
            let value = tail.ReturnValue(years)
            where double.IsFinite(value)
            select new ResponseValue(years, ResponseSources.StormPeaks, null, Counting.Storms, value);
        return new([.. values], WarnOfBound(tail));
    }

    /// <summary>The observed peak whose rank gives each return period, where the record holds that rank.</summary>
    public IEnumerable<ResponseValue> ValuesByRank(double[] periods, string source) =>
        from years in periods
        let value = peaks.ObservedValue(years)
        where value is not null
        select new ResponseValue(years, source, null, Counting.Storms, value.Value);

    private static Notice[] WarnOfBound(PeakTail tail)
    {
        if (!tail.IsOnLowestShape && !tail.IsOnHighestShape)
            return [];
        var bound = tail.IsOnHighestShape ? HighestShape : LowestShape;
        var meaning = tail.IsOnHighestShape
            ? "The peaks ask for a heavier tail, so its long return values may be too low."
            : "The tail ends sharply there, just above the highest peak, which a longer record may pass.";
        var message =
            $"the shape of the tail of its storm peaks ended on its bound, {Show.Number(bound)}. {meaning} "
            + "Look at the highest peaks, and compare with the response's other values.";
        return [new("on-bound", message)];
    }
}
