namespace Metocean.Tests;

/// <summary>Two copulas with known joint tails, drawn on standard normal margins.</summary>
internal static class Copulas
{
    private static readonly Distribution Normal = Bundled.FamilyNamed("normal").Create([0, 1]);

    public static double Level(double exceedance) => Normal.UpperQuantile(exceedance);

    /// <summary>The Gaussian copula has correlation 0.6 and is asymptotically independent; the logistic one has α = 0.5 and is dependent.</summary>
    public static (string, double[])[] Draw(string copula, int count, int seed = 1)
    {
        var draws = new RandomDraws(seed);
        double[] Pair()
        {
            double a = draws.Normal(),
                b = draws.Normal();
            if (copula == "gaussian")
                return [a, 0.6 * a + 0.8 * b];
            // 1/(2a²) is positive stable with index 1/2, the frailty of the logistic copula.
            return Kernels.Generate(2, _ =>
                Normal.Quantile(Math.Exp(-Math.Sqrt(-Math.Log(draws.Uniform()) * 2 * a * a)))
            );
        }
        var columns = Directions.ToColumns([.. Enumerable.Range(0, count).Select(_ => Pair())]);
        return [("x", columns[0]), ("y", columns[1])];
    }

    /// <summary>The probability that both variables exceed the level which each exceeds with probability <paramref name="q"/>.</summary>
    public static double Both(string copula, double q) =>
        copula == "logistic"
            ? 2 * q - 1 + Math.Pow(1 - q, Math.Sqrt(2))
            : q
                * Kernels
                    .Generate(20_000, i => Normal.Survival((Level(q) - 0.6 * Level(q * (i + 0.5) / 20_000)) / 0.8))
                    .Average();
}
