using Metocean.Pipeline;

namespace Samples;

/// <summary>
/// The states x whose normal scores zᵢ = Φ⁻¹(Fᵢ(xᵢ)) are z = L u, for independent standard normal u. It holds no
/// record, since the bootstrap keeps one for each resample.
/// </summary>
internal sealed class CopulaDistribution(Distribution[] margins, Correlation correlation) : JointDistribution
{
    public override int Dimension => margins.Length;

    // L is lower triangular, so each variable depends only on its own normal value and on earlier ones.
    public override bool IsRosenblatt => true;

    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        for (var i = 0; i < Dimension; i++)
        {
            var score = ExpectedScore(i, u) + correlation.Factor(i, i) * u[i];
            x[i] = margins[i].FromNormal(score);
        }
    }

    public override void ToNormal(ReadOnlySpan<double> x, Span<double> u)
    {
        for (var i = 0; i < Dimension; i++)
        {
            var score = margins[i].ToNormal(x[i]);
            u[i] = (score - ExpectedScore(i, u)) / correlation.Factor(i, i);
        }
    }

    /// <summary>f(x) = Π fᵢ(xᵢ) φ(uᵢ) / (φ(zᵢ) Lᵢᵢ).</summary>
    public override double LogDensity(ReadOnlySpan<double> x)
    {
        Span<double> u = stackalloc double[Dimension];
        var sum = 0.0;
        for (var i = 0; i < Dimension; i++)
        {
            // Outside the support the answer is negative infinity. NaN would say that the model is not valid there.
            var score = margins[i].ToNormal(x[i]);
            if (double.IsInfinity(score))
                return double.NegativeInfinity;

            var spread = correlation.Factor(i, i);
            u[i] = (score - ExpectedScore(i, u)) / spread;
            var logCopula = (score * score - u[i] * u[i]) / 2 - Math.Log(spread);
            sum += margins[i].LogDensity(x[i]) + logCopula;
        }
        return sum;
    }

    /// <summary>The mean of a variable's score, given the normal values of the variables before it.</summary>
    private double ExpectedScore(int variable, ReadOnlySpan<double> u)
    {
        var sum = 0.0;
        for (var earlier = 0; earlier < variable; earlier++)
            sum += correlation.Factor(variable, earlier) * u[earlier];
        return sum;
    }
}
