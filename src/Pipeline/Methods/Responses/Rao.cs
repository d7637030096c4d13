namespace Metocean.Pipeline;

/// <summary>The significant response 4·√m0 of a linear structure, with m0 = ∫ RAO(ω)²·S(ω) dω and the RAO linear between its frequencies.</summary>
internal static class Rao
{
    private const int Periods = 1500,
        StepsPerInterval = 12;
    private const double Shortest = 0.3,
        Longest = 100;

    public static Fin<Response> From(Setting settings, SeaRecord record, NumberFile file)
    {
        var candidates = settings["variables"].IsSet
            ? settings["variables"].Texts.Select(name => record[name]).ToArray()
            : record.Variables;
        Variable[] heights = [.. candidates.Where(each => each.Quantity == Quantity.WaveHeight)],
            periods =
            [.. candidates.Where(each => each.Quantity is Quantity.ZeroCrossingPeriod or Quantity.PeakPeriod)];
        if (heights.Length != 1 || periods.Length != 1)
            return settings.Mistake(
                "not-a-sea-state",
                "an RAO needs one wave height and one zero-crossing or peak period.",
                "Name them with variables: [hs, tz], and say what they are with quantity: under load."
            );
        var (gamma, toMetres) = (
            settings["spectrum"].Text == "jonswap" ? settings["gamma"].OptionalNumber ?? 3.3 : 1,
            Units.ToBase(heights[0].Unit)
        );
        return Amplitudes(settings["heading"], file)
            .Map(amplitudes =>
            {
                // The response is proportional to the wave height, so one table over the period serves every sea state.
                var logs = Kernels.EvenlySpaced(Math.Log(Shortest), Math.Log(Longest), Periods);
                var perMetre = PerMetre(
                    [.. file.Rows.Select(row => row.Values[0])],
                    amplitudes,
                    Kernels.Map(logs, Math.Exp),
                    gamma,
                    periods[0].Quantity == Quantity.PeakPeriod
                );
                var stated = file.Comment("UNIT")?.Trim(' ', ':') ?? "";
                return new Response(settings, [heights[0].Name, periods[0].Name], state =>
                    toMetres * state[0] * Kernels.Interpolate(logs, perMetre, Math.Log(Math.Max(state[1], Shortest)))
                )
                {
                    Unit =
                        settings["unit"].IsSet ? settings["unit"].Text
                        : stated.EndsWith("/m", StringComparison.Ordinal) ? stated[..^2]
                        : "",
                };
            });
    }

    /// <summary>The JONSWAP spectrum against frequency over peak frequency, unscaled; with γ = 1 it is that of Pierson and Moskowitz.</summary>
    private static double Shape(double x, double gamma) =>
        x <= 0.1 ? 0
        : 1 / (x * x) is var q && gamma == 1 ? q * q / x * Math.Exp(-1.25 * q * q)
        : Shape(x, 1) * Math.Pow(gamma, Math.Exp(-0.5 * Math.Pow((x - 1) / (x <= 1 ? 0.07 : 0.09), 2)));

    private static double[] PerMetre(
        double[] frequencies,
        double[] amplitudes,
        double[] periods,
        double gamma,
        bool arePeak
    )
    {
        // The Pierson-Moskowitz moments are known, which leaves only the enhanced peak to integrate.
        double m0 = 0.2,
            m2 = 0.25 * Math.Sqrt(Math.PI / 1.25);
        foreach (var x in Kernels.EvenlySpaced(0.3, 2, 1701))
            (m0, m2) = (
                m0 + 0.001 * (Shape(x, gamma) - Shape(x, 1)),
                m2 + 0.001 * x * x * (Shape(x, gamma) - Shape(x, 1))
            );
        var steps = Math.Max(1, Math.Min(StepsPerInterval, 4000 / frequencies.Length));
        double Between(double[] values, int at) =>
            double.Lerp(values[at / steps], values[at / steps + 1], (at % steps + 0.5) / steps);
        var omegas = Kernels.Generate((frequencies.Length - 1) * steps, at => Between(frequencies, at));
        var weights = Kernels.Generate(omegas.Length, at =>
            Math.Pow(Between(amplitudes, at), 2) * (frequencies[at / steps + 1] - frequencies[at / steps]) / steps
        );
        return Kernels.Map(periods, period =>
        {
            double peak = Math.Tau / period * (arePeak ? 1 : Math.Sqrt(m0 / m2)),
                sum = 0;
            for (var i = 0; i < omegas.Length; i++)
                sum += weights[i] * Shape(omegas[i] / peak, gamma);
            return Math.Sqrt(sum / (peak * m0));
        });
    }

    /// <summary>A file has frequency and amplitude (and perhaps a phase), or a #HEADING line and an amplitude for each heading.</summary>
    private static Fin<double[]> Amplitudes(Setting heading, NumberFile file)
    {
        double[] headings =
        [
            .. (file.Comment("HEADING") ?? "")
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word =>
                    double.TryParse(word, System.Globalization.CultureInfo.InvariantCulture, out var degrees)
                        ? degrees
                        : double.NaN
                )
                .Where(double.IsFinite),
        ];
        var width = 1 + Math.Max(1, headings.Length);
        if (file.Rows.Count < 2)
            return Problem.Input(
                "bad-rao",
                "an RAO needs two frequencies or more.",
                "Check that it is the right file.",
                file.Place
            );
        if (
            file
                .Rows.Where(
                    (row, i) =>
                        row.Values.Length < width
                        || row.Values.Length > 2 * width - 1
                        || row.Values.Contains(double.NaN)
                        || row.Values[0] <= (i == 0 ? -1e-300 : file.Rows[i - 1].Values[0])
                )
                .FirstOrDefault() is
            { Values: not null } bad
        )
            return Problem.Input(
                "bad-rao",
                $"this row does not hold a rising frequency and {Show.Count(width - 1, "amplitude")}.",
                "Give frequencies in rad/s, and list several headings on a #HEADING line.",
                file.Place with
                {
                    Line = bad.Line,
                }
            );
        if (
            headings.Length > 1
            && (
                headings.Skip(1).Where((each, i) => each <= headings[i]).Any()
                || !(heading.OptionalNumber >= headings[0] && heading.Number <= headings[^1])
            )
        )
            return heading.Mistake(
                "bad-heading",
                $"the RAO has headings from {Show.Number(headings[0])} to {Show.Number(headings[^1])} degrees.",
                "Set heading: to one in that range; in the file they must rise."
            );
        return file
            .Rows.Select(row =>
                headings.Length > 1
                    ? Kernels.Interpolate(headings, row.Values.AsSpan(1, headings.Length), heading.Number)
                    : row.Values[1]
            )
            .ToArray();
    }
}
