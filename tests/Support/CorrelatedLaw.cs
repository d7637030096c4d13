using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Metocean.Tests;

/// <summary>Variables of which every pair has the correlation 0.6, with known joint probabilities.</summary>
/// <param name="Name">What a table calls it.</param>
/// <param name="Freedom">Student's degrees of freedom; infinite for a Gaussian law.</param>
/// <param name="IsLogarithm">True if the law is that of twice the variables' logarithms.</param>
internal sealed record CorrelatedLaw(string Name, double Freedom, bool IsLogarithm)
{
    private const double Correlation = 0.6;

    public static CorrelatedLaw Gaussian { get; } = new("Gaussian", double.PositiveInfinity, IsLogarithm: false);

    public static CorrelatedLaw Student { get; } = new("Student t, 5 degrees", 5, IsLogarithm: false);

    public static CorrelatedLaw Lognormal { get; } = new("lognormal", double.PositiveInfinity, IsLogarithm: true);

    public static CorrelatedLaw[] All { get; } = [Gaussian, Student, Lognormal];

    /// <summary>The names of so many variables: a, b, c and so on.</summary>
    public static string[] NameVariables(int count) => [.. "abcdef"[..count].Select(letter => letter.ToString())];

    /// <summary>One column for each variable. All share one normal factor, and for Student's law one χ².</summary>
    public double[][] Draw(int variables, int rows, int seed)
    {
        var draws = new RandomDraws(seed);
        var source = new Random(seed);
        var shared = Kernels.Generate(rows, _ => Math.Sqrt(Correlation) * draws.Normal());
        var scales = Kernels.Generate(rows, _ =>
            double.IsFinite(Freedom) ? Math.Sqrt(Freedom / ChiSquared.Sample(source, Freedom)) : 1
        );
        double DrawValue(int row) => ToValue(scales[row] * (shared[row] + Math.Sqrt(1 - Correlation) * draws.Normal()));
        return [.. Enumerable.Range(0, variables).Select(_ => Kernels.Generate(rows, DrawValue))];
    }

    /// <summary>An entry of <c>exceedances:</c> in which so many variables all pass a level of the law.</summary>
    public string WriteExceedance(int variables, double level) =>
        $"{{{string.Join(", ", NameVariables(variables).Select(name => $"{name}: {ToValue(level)}"))}}}";

    /// <summary>The true probability of that entry, by quadrature over what the variables share.</summary>
    public double AllAbove(int variables, double level)
    {
        if (!double.IsFinite(Freedom))
            return AllNormalAbove(variables, level);
        double GivenSquare(double square) => AllNormalAbove(variables, level * Math.Sqrt(square / Freedom));
        return Integrate.GaussLegendre(square => ChiSquared.PDF(Freedom, square) * GivenSquare(square), 0, 60, 128);
    }

    private static double AllNormalAbove(int variables, double level)
    {
        double OneAbove(double shared) =>
            TailMath.NormalCdf((Math.Sqrt(Correlation) * shared - level) / Math.Sqrt(1 - Correlation));
        double Weighted(double shared) =>
            Math.Exp(-shared * shared / 2) / Math.Sqrt(Math.Tau) * Math.Pow(OneAbove(shared), variables);
        return Integrate.GaussLegendre(Weighted, -9, 9, 128);
    }

    private double ToValue(double level) => IsLogarithm ? Math.Exp(level / 2) : level;
}
