namespace Metocean.Pipeline;

/// <summary>The dispersion relation of linear waves, ω² = g·k·tanh(k·d).</summary>
internal static class Dispersion
{
    /// <summary>From this k·d on, the hyperbolic tangent is 1 to the last digit.</summary>
    private const double DeepWater = 20;

    /// <summary>The first guess is within 5 %, and each step doubles the digits that are right.</summary>
    private const int NewtonSteps = 4;

    /// <summary>The wave number in rad/m of a period in seconds, at a depth in metres that may be infinite.</summary>
    public static double WaveNumber(double period, double depth)
    {
        var frequency = Math.Tau / period;
        var inDeepWater = frequency * frequency / Physics.Gravity;
        var target = inDeepWater * depth;
        if (target > DeepWater)
            return inDeepWater;

        // Solves x·tanh(x) = target for x = k·d.
        var x = target / Math.Sqrt(Math.Tanh(target));
        for (var step = 0; step < NewtonSteps; step++)
        {
            var tanh = Math.Tanh(x);
            var slope = tanh + x * (1 - tanh * tanh);
            x -= (x * tanh - target) / slope;
        }
        return x / depth;
    }
}
