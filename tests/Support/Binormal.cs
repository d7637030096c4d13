namespace Metocean.Tests;

/// <summary>Standard normal variables of which each has the same correlation with the one before: the model with closed forms.</summary>
internal sealed class Binormal(double correlation, int dimension = 2) : JointDistribution
{
    private readonly double rest = Math.Sqrt(1 - correlation * correlation);

    public override int Dimension => dimension;

    public override bool IsRosenblatt => true;

    /// <summary>The Mahalanobis distance from the origin.</summary>
    public double Radius(ReadOnlySpan<double> x)
    {
        Span<double> u = stackalloc double[dimension];
        ToNormal(x, u);
        return Math.Sqrt(Kernels.Dot(u, u));
    }

    public override double LogDensity(ReadOnlySpan<double> x) =>
        -Math.Pow(Radius(x), 2) / 2 - dimension * Math.Log(Math.Tau) / 2 - (dimension - 1) * Math.Log(rest);

    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        for (var i = 0; i < dimension; i++)
            x[i] = i == 0 ? u[0] : correlation * x[i - 1] + rest * u[i];
    }

    public override void ToNormal(ReadOnlySpan<double> x, Span<double> u)
    {
        for (var i = 0; i < dimension; i++)
            u[i] = i == 0 ? x[0] : (x[i] - correlation * x[i - 1]) / rest;
    }
}

/// <summary>A fit that is nothing but a joint distribution.</summary>
internal sealed class GivenJoint(JointDistribution joint) : FittedModel
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [];

    public override int SampleSize => 0;

    public override JointDistribution Joint => joint;

    /// <summary>The contour of a method, with its default options, for a probability per state.</summary>
    public Contour Contour(string method, double probability)
    {
        var record = new SeaRecord(
            [.. Enumerable.Range(0, joint.Dimension).Select(i => new Variable($"x{i}", "", Quantity.Other, [0]))],
            null,
            Almanac.Gregorian,
            1
        );
        var (drawer, none) = (Bundled.ContourMethodNamed(method), Setting.Unset(new Place("")));
        var options = new CheckScope(none, []).Resolve(OptionType.Group([.. drawer.Options]), none).Value();
        return drawer
            .Draw(new(record, this, [1 / (probability * record.StatesPerYear)], options, new Work(1, 2)))
            .Value()[0];
    }
}
