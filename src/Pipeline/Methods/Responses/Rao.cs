namespace Metocean.Pipeline;

/// <summary>
/// The significant response 4·√m0 of a linear structure, with m0 = ∫ RAO(ω)²·S(ω) dω and the RAO linear between its
/// frequencies.
/// </summary>
internal static class Rao
{
    // The periods, in seconds, at which the response is tabulated. They are evenly spaced in their logarithm.
    private const int TabulatedPeriods = 1500;
    private const double ShortestPeriod = 0.3;
    private const double LongestPeriod = 100;

    // Each interval between two of the RAO's frequencies is split into steps: fewer, where it has many frequencies.
    private const int MostStepsPerInterval = 12;
    private const int MostSteps = 4000;

    /// <summary>The response to the wave height and period of a record, from the RAO in a file.</summary>
    public static Fin<Response> CreateResponse(ResponseOptions options, SeaRecord record, NumberFile file) =>
        from waves in FindWaves(options, record)
        from curve in RaoCurve.Read(file, options)
        let spectrum = new JonswapShape(options.PeakEnhancement)
        let function = Tabulate(curve, waves, spectrum)
        let coverage = new RaoCoverage(curve, waves, spectrum)
        select new Response(options, [waves.Height.Name, waves.Period.Name], function)
        {
            Unit = options.Unit ?? curve.ResponseUnit,
            CyclePeriod = new(() => TabulateCyclePeriod(curve, waves, spectrum)),
            Warnings = [.. RaoUnits.FindDoubts(file, options), .. coverage.FindDoubts(function)],
        };

    /// <summary>The one wave height and the one period among the variables named, or else in the record.</summary>
    private static Fin<WaveVariables> FindWaves(ResponseOptions options, SeaRecord record)
    {
        IEnumerable<Variable> candidates = options.Variables?.Select(name => record[name]) ?? record.Variables;
        Variable[] heights = [.. candidates.Where(variable => variable.Quantity == Quantity.WaveHeight)];
        Variable[] periods = [.. candidates.Where(IsSpectralPeriod)];
        if (heights.Length == 1 && periods.Length == 1)
            return new WaveVariables(heights[0], periods[0]);

        return options.Settings.Mistake(
            "not-a-sea-state",
            "an RAO needs one wave height and one zero-crossing or peak period.",
            "Name them with variables: [hs, tz], and say what they are with quantity: under load."
        );
    }

    private static bool IsSpectralPeriod(Variable variable) =>
        variable.Quantity is Quantity.ZeroCrossingPeriod or Quantity.PeakPeriod;

    /// <summary>
    /// The response as a function of height and period. It is proportional to the height, so one table over the period
    /// serves every sea state.
    /// </summary>
    private static Rays.StateFunction Tabulate(RaoCurve curve, WaveVariables waves, JonswapShape spectrum)
    {
        var quadrature = CreateQuadrature(curve);

        var logPeriods = Kernels.EvenlySpaced(Math.Log(ShortestPeriod), Math.Log(LongestPeriod), TabulatedPeriods);
        var perMetre = new double[logPeriods.Length];
        for (var i = 0; i < perMetre.Length; i++)
        {
            var peakFrequency = waves.PeakFrequency(Math.Exp(logPeriods[i]), spectrum);
            perMetre[i] = ResponsePerMetre(quadrature, spectrum, peakFrequency);
        }

        var toMetres = Units.ToBase(waves.Height.Unit);
        return state =>
        {
            var height = toMetres * state[0];
            var logPeriod = Math.Log(Math.Max(state[1], ShortestPeriod));
            return height * Kernels.Interpolate(logPeriods, perMetre, logPeriod);
        };
    }

    /// <summary>
    /// The response's mean zero-crossing period 2π·√(m0/m2), with m2 = ∫ ω²·RAO(ω)²·S(ω) dω, as a function of height
    /// and period. The height cancels.
    /// </summary>
    private static Rays.StateFunction TabulateCyclePeriod(RaoCurve curve, WaveVariables waves, JonswapShape spectrum)
    {
        var ofM0 = CreateQuadrature(curve);
        double[] weightsOfM2 = [.. ofM0.Weights.Zip(ofM0.Frequencies, (weight, omega) => weight * omega * omega)];
        var ofM2 = ofM0 with { Weights = weightsOfM2 };

        double CyclePeriodAt(double logPeriod)
        {
            var peakFrequency = waves.PeakFrequency(Math.Exp(logPeriod), spectrum);
            var rootOfM0 = ResponsePerMetre(ofM0, spectrum, peakFrequency);
            var rootOfM2 = ResponsePerMetre(ofM2, spectrum, peakFrequency);

            // Waves too short to move the structure at all would first do so at the RAO's highest frequency.
            var moves = rootOfM0 > 0 && rootOfM2 > 0;
            return moves ? Math.Tau * rootOfM0 / rootOfM2 : Math.Tau / curve.Frequencies[^1];
        }

        var logPeriods = Kernels.EvenlySpaced(Math.Log(ShortestPeriod), Math.Log(LongestPeriod), TabulatedPeriods);
        var cyclePeriods = Array.ConvertAll(logPeriods, CyclePeriodAt);
        return state =>
        {
            var logPeriod = Math.Log(Math.Clamp(state[1], ShortestPeriod, LongestPeriod));
            return Kernels.Interpolate(logPeriods, cyclePeriods, logPeriod);
        };
    }

    /// <summary>The midpoint rule over the RAO's range of frequencies.</summary>
    private static Quadrature CreateQuadrature(RaoCurve curve)
    {
        var frequencies = curve.Frequencies;
        var amplitudes = curve.Amplitudes;
        var steps = Math.Clamp(MostSteps / frequencies.Length, 1, MostStepsPerInterval);
        var midpoints = new double[(frequencies.Length - 1) * steps];
        var weights = new double[midpoints.Length];
        for (var node = 0; node < midpoints.Length; node++)
        {
            var interval = node / steps;
            var share = (node % steps + 0.5) / steps;
            var amplitude = double.Lerp(amplitudes[interval], amplitudes[interval + 1], share);
            var width = frequencies[interval + 1] - frequencies[interval];
            midpoints[node] = double.Lerp(frequencies[interval], frequencies[interval + 1], share);
            weights[node] = Math.Pow(amplitude, 2) * width / steps;
        }
        return new(midpoints, weights);
    }

    /// <summary>
    /// 4·√m0 for Hs = 1 m. The wave spectrum is S(ω) = (Hs/4)²·shape(ω/ωp)/(ωp·area), so the two fours cancel.
    /// </summary>
    private static double ResponsePerMetre(Quadrature quadrature, JonswapShape spectrum, double peakFrequency)
    {
        var (frequencies, weights) = quadrature;
        var sum = 0.0;
        for (var i = 0; i < frequencies.Length; i++)
            sum += weights[i] * spectrum.DensityAt(frequencies[i] / peakFrequency);
        return Math.Sqrt(sum / (peakFrequency * spectrum.Area));
    }

    /// <summary>The frequencies ω at which the spectrum is summed, each with its weight RAO(ω)²·Δω.</summary>
    private sealed record Quadrature(double[] Frequencies, double[] Weights);
}
