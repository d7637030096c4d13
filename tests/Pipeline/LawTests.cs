namespace Metocean.Tests;

public class LawTests
{
    public static TheoryData<string> Families => [.. Bundled.Families.Select(family => family.Name)];

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_family_obeys_the_laws(string name) =>
        Assert.Equal("", string.Join('\n', Laws.Check(Bundled.FamilyNamed(name))));

    [Theory]
    [InlineData("", "")]
    [InlineData("tail", "Survival(UpperQuantile")]
    [InlineData("density", "not the slope")]
    [InlineData("support", "below the support")]
    public void The_laws_catch_a_flaw(string flaw, string complaint)
    {
        var broken = string.Join('\n', Laws.Check(new Exponential(flaw)));
        Assert.Contains(complaint, broken, StringComparison.Ordinal);
        Assert.Equal(flaw == "", broken == "");
    }

    private sealed class Exponential(string flaw)
        : Family("exponential", "", Pipeline.Parameter.Positive("scale", "", 2))
    {
        public override Distribution Create(ReadOnlySpan<double> parameters) => new Member(parameters[0], flaw);

        public override double[] Guess(Sample sample) => [3 * sample.Mean];
    }

    private sealed class Member(double scale, string flaw) : Distribution
    {
        public override double LogDensity(double x) =>
            x < 0 && flaw != "support"
                ? double.NegativeInfinity
                : -x / scale - (flaw == "density" ? 0 : Math.Log(scale));

        public override double Cdf(double x) => x < 0 ? 0 : -Special.Expm1(-x / scale);

        public override double Survival(double x) =>
            flaw == "tail" ? 1 - Cdf(x)
            : x < 0 ? 1
            : Math.Exp(-x / scale);

        public override double Quantile(double p) => -scale * Special.Log1p(-p);

        public override double UpperQuantile(double q) => -scale * Math.Log(q);
    }
}
