namespace Metocean.Tests;

/// <summary>The law suite passes sound joint models, and names each fault that is put into one.</summary>
public class JointLawsTests
{
    private const string MarginOfSample = "margins[0].Estimation, margins[0].Distribution)";

    [Fact]
    public void The_sample_is_sound() => Assert.Empty(JointLaws.Check(CopulaSample.CreateModel(CopulaSample.Image)));

    [Theory]
    [InlineData(" - Math.Log(spread)", "", "but FromNormal implies")]
    [InlineData("(score - ExpectedScore(i, u)) / correlation.Factor(i, i)", "score", "ToNormal(FromNormal")]
    [InlineData("public override void ToNormal", "public new void ToNormal", "does not override ToNormal")]
    [InlineData(MarginOfSample, "margins[1].Distribution)", "its Margin is not the distribution of hs")]
    [InlineData(
        MarginOfSample,
        "margins[0].Estimation.Family.Create([2, 1.55]))",
        "its Margin is not the distribution of hs"
    )]
    [InlineData("public override Margin Margin", "public new Margin Margin", "it has no Margin")]
    [InlineData("-furthest, furthest);", "-furthest, furthest) + Random.Shared.NextDouble() / 1e3;", "from its Seed")]
    [InlineData("[years, .. state]", "[.. state]", "has 3 columns, but a row has 2 cells")]
    public void A_fault_in_the_sample_is_named(string sound, string faulty, string expected)
    {
        Assert.Contains(sound, CopulaSample.Source);
        var source = CopulaSample.Source.Replace(sound, faulty, StringComparison.Ordinal);
        var line = Assert.Single(JointLaws.Check(CopulaSample.CreateModel(Compiler.Build("Faulty", source))));
        Assert.StartsWith("gaussian-copula: ", line);
        Assert.Contains(expected, line);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void A_distribution_without_a_Rosenblatt_transform_may_be_sound(int dimension) =>
        Assert.Empty(JointLaws.CheckDistribution(new Reversed(new(0.6, dimension), new(0.6, dimension))));

    [Theory]
    [InlineData(0.6, 0.3)]
    [InlineData(0, 0)]
    [InlineData(-0.6, 0)]
    public void Its_density_must_be_that_of_its_states(double correlation, double logFactor)
    {
        var joint = new Reversed(new(0.6), new(correlation), logFactor);
        Assert.Contains("the density gives a box", Assert.Single(JointLaws.CheckDistribution(joint)));
    }

    [Fact]
    public void It_may_not_claim_a_Rosenblatt_transform()
    {
        var joint = new Reversed(new(0.6), new(0.6), claimsRosenblatt: true);
        Assert.Contains("no Rosenblatt transform", Assert.Single(JointLaws.CheckDistribution(joint)));
    }

    /// <summary>Takes its normal values in reverse: the same states, by a transform that is not triangular.</summary>
    private sealed class Reversed(
        Binormal states,
        Binormal density,
        double logFactor = 0,
        bool claimsRosenblatt = false
    ) : JointDistribution
    {
        public override int Dimension => states.Dimension;

        public override bool IsRosenblatt => claimsRosenblatt;

        public override double LogDensity(ReadOnlySpan<double> x) => density.LogDensity(x) + logFactor;

        public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
        {
            Span<double> reversed = [.. u];
            reversed.Reverse();
            states.FromNormal(reversed, x);
        }

        public override void ToNormal(ReadOnlySpan<double> x, Span<double> u)
        {
            states.ToNormal(x, u);
            u.Reverse();
        }
    }
}
