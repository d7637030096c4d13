namespace Metocean.Pipeline;

/// <summary>
/// How far a distribution's quantiles lie from the observed ones, after Haselsteiner and Thoben (2019), eq. 6 to 8.
/// A figure is null where the record is too short to give it.
/// </summary>
internal sealed record Assessment(double Mae, double? MaeTail, double? MaeVeryTail, double? NormalizedOneYear)
{
    public static MethodNote Method { get; } =
        new(
            "assessment",
            "MAE is the mean absolute error of the modelled quantiles at p = (i − 0.5)/n, in the variable's unit. The 1-year ratio is the modelled over the observed quantile at the rank of one year.",
            "Haselsteiner and Thoben (2019), arXiv:1911.12835, eq. 6 to 8."
        );

    public static Assessment? Of(Distribution distribution, Observations observed)
    {
        var values = observed.Sample.Values;
        var n = values.Length;
        if (n == 0)
            return null;
        double Predicted(double i) =>
            2 * i < n ? distribution.Quantile((i + 0.5) / n) : distribution.UpperQuantile((n - i - 0.5) / n);
        int FirstAbove(double p) => (int)Math.Floor(p * n - 0.5 + 1e-9) + 1;
        int tail = FirstAbove(0.99),
            veryTail = FirstAbove(0.999),
            oneYear = observed.PerYear > 1 ? FirstAbove(1 - 1 / observed.PerYear) : n;
        double sum = 0,
            tailSum = 0,
            veryTailSum = 0;
        // Quantiles are smooth in the rank, so a cubic through four of them gives a run of ranks to nine digits.
        for (int first = 0, length; first < n; first += length)
        {
            length = 0.03 * Math.Min(first, n - first) is var reach && reach < 8 ? 1 : (int)reach;
            double step = (length - 1) / 3.0,
                q0 = Predicted(first),
                d1 = 0,
                d2 = 0,
                d3 = 0;
            if (length > 1)
            {
                double q1 = Predicted(first + step),
                    q2 = Predicted(first + 2 * step),
                    q3 = Predicted(first + 3 * step);
                (d1, d2, d3) = (q1 - q0, (q2 - 2 * q1 + q0) / 2, (q3 - 3 * q2 + 3 * q1 - q0) / 6);
            }
            for (var i = first; i < first + length; i++)
            {
                var t = i == first ? 0 : (i - first) / step;
                var error = Math.Abs(values[i] - q0 - t * (d1 + (t - 1) * (d2 + (t - 2) * d3)));
                sum += error;
                if (i >= tail)
                    tailSum += error;
                if (i >= veryTail)
                    veryTailSum += error;
            }
        }
        return new(
            sum / n,
            tail < n ? tailSum / (n - tail) : null,
            veryTail < n ? veryTailSum / (n - veryTail) : null,
            oneYear < n && values[oneYear] > 0 ? Predicted(oneYear) / values[oneYear] : null
        );
    }
}
