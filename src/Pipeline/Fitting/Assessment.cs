namespace Metocean.Pipeline;

/// <summary>
/// How far a distribution's quantiles lie from the observed ones, after Haselsteiner and Thoben (2019), eq. 6 to 8.
/// A figure is null where the record is too short to give it.
/// </summary>
internal sealed record Assessment(double Mae, double? MaeTail, double? MaeVeryTail, double? NormalizedOneYear)
{
    public static MethodNote Method { get; } = new("assessment",
        "MAE is the mean absolute error of the modelled quantiles at p = (i − 0.5)/n, in the variable's unit. The 1-year ratio is the modelled over the observed quantile at the rank of one year.",
        "Haselsteiner and Thoben (2019), arXiv:1911.12835, eq. 6 to 8.");

    public static Assessment? Of(Distribution distribution, Observed observed)
    {
        var values = observed.Sample.Values;
        var n = values.Length;
        if (n == 0) return null;
        double Predicted(int i) => 2 * i < n ? distribution.Quantile((i + 0.5) / n) : distribution.UpperQuantile((n - i - 0.5) / n);
        int FirstAbove(double p) => (int)Math.Floor(p * n - 0.5 + 1e-9) + 1;
        int tail = FirstAbove(0.99), veryTail = FirstAbove(0.999), oneYear = observed.PerYear > 1 ? FirstAbove(1 - 1 / observed.PerYear) : n;
        double sum = 0, tailSum = 0, veryTailSum = 0;
        for (var i = 0; i < n; i++)
        {
            var error = Math.Abs(values[i] - Predicted(i));
            sum += error;
            if (i >= tail) tailSum += error;
            if (i >= veryTail) veryTailSum += error;
        }
        return new(sum / n, tail < n ? tailSum / (n - tail) : null, veryTail < n ? veryTailSum / (n - veryTail) : null,
            oneYear < n && values[oneYear] > 0 ? Predicted(oneYear) / values[oneYear] : null);
    }
}
