namespace Metocean.Plugins.Spar;

/// <summary>
/// Y = a·X + X^b·Z for X above a threshold, on Laplace margins (Heffernan and Tawn 2004). a and b maximise a Gaussian working
/// likelihood under the constraints of Keef, Papastathopoulos and Tawn (2013), and Z keeps its empirical distribution.
/// </summary>
internal sealed record HeffernanTawn(double A, double B, double[] Residuals)
{
    public const string Paper =
        "Heffernan and Tawn (2004), A conditional approach for multivariate extreme values, JRSS B 66; "
        + "Keef, Papastathopoulos and Tawn (2013), Estimation of the conditional distribution of a multivariate variable given that one of its components is large, J. Multivariate Analysis 115.";

    public const double LowestB = -1,
        HighestB = 0.99;

    /// <summary>The constraints hold from this Laplace value on, or from the highest observed if that is higher.</summary>
    private const double Far = 10;

    public double Given(double x, int residual) => A * x + Math.Pow(x, B) * Residuals[residual];

    /// <summary>Fits pairs in which every x is above zero.</summary>
    public static HeffernanTawn Fit(double[] x, double[] y)
    {
        var logs = Kernels.Map(x, Math.Log);
        double meanLog = Kernels.Mean(logs),
            from = Math.Max(Far, x.Max());
        Sample below = Sample.FromValues(Kernels.Generate(x.Length, i => y[i] - x[i])),
            above = Sample.FromValues(Kernels.Generate(x.Length, i => y[i] + x[i]));
        double[] u = new double[x.Length],
            v = new double[x.Length];

        // For a given b the misfit is a parabola in a, so the best a is the allowed one nearest to its vertex.
        (double A, double Misfit) Profile(double b)
        {
            for (var i = 0; i < x.Length; i++)
                (u[i], v[i]) = (x[i] * Math.Exp(-b * logs[i]), y[i] * Math.Exp(-b * logs[i]));
            double meanU = Kernels.Mean(u),
                meanV = Kernels.Mean(v);
            double uu = Kernels.Dot(u, u) / x.Length - meanU * meanU,
                uv = Kernels.Dot(u, v) / x.Length - meanU * meanV,
                vv = Kernels.Dot(v, v) / x.Length - meanV * meanV;
            bool Allowed(double a)
            {
                double lowest = double.MaxValue,
                    highest = double.MinValue;
                for (var i = 0; i < u.Length; i++)
                    (lowest, highest) = (Math.Min(lowest, v[i] - a * u[i]), Math.Max(highest, v[i] - a * u[i]));
                return StaysBelow(a, b, lowest, below.Min, from)
                    && StaysBelow(a, b, highest, below.Max, from)
                    && StaysBelow(-a, b, -lowest, -above.Min, from)
                    && StaysBelow(-a, b, -highest, -above.Max, from);
            }
            var best = uu > 0 ? Math.Clamp(uv / uu, -1, 1) : 0;
            if (!Allowed(best))
            {
                var inside = Kernels
                    .EvenlySpaced(-1, 1, 41)
                    .OrderBy(a => Math.Abs(a - best))
                    .FirstOrDefault(Allowed, double.NaN);
                best = double.IsNaN(inside)
                    ? inside
                    : Roots.Between(a => Allowed(a) ? 1 : -1, inside, 1, best, -1, 1e-6);
            }
            return (
                best,
                double.IsNaN(best)
                    ? double.MaxValue
                    : Math.Log(Math.Max(vv - 2 * best * uv + best * best * uu, 1e-300)) / 2 + b * meanLog
            );
        }

        // The constraints put kinks in the profile, so b is found on ever finer grids. At b = 0 some a is always allowed.
        var (power, step) = (Kernels.EvenlySpaced(LowestB, 0.9, 20).Append(0).MinBy(b => Profile(b).Misfit), 0.1);
        for (var misfit = Profile(power).Misfit; (step /= 2) > 1e-5; )
        {
            foreach (var b in new[] { Math.Max(LowestB, power - step), Math.Min(HighestB, power + step) })
                if (Profile(b).Misfit is var trial && trial < misfit)
                    (power, misfit) = (b, trial);
        }
        var slope = Profile(power).A;
        return new(slope, power, Kernels.Generate(x.Length, i => v[i] - slope * u[i]));
    }

    /// <summary>True if the quantile a·x + x^b·z never passes x + z⁺, the same quantile under perfect dependence, from some x on.</summary>
    private static bool StaysBelow(double a, double b, double z, double perfect, double from)
    {
        double Room(double x) => (1 - a) * x - Math.Pow(x, b) * z + perfect;
        var turn = b * z <= 0 ? from : Math.Clamp(Math.Pow(b * z / Math.Max(1 - a, 1e-300), 1 / (1 - b)), from, 1e12);
        return Math.Min(Room(from), Room(turn)) >= -1e-9;
    }
}
