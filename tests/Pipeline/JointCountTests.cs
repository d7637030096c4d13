using MathNet.Numerics;

namespace Metocean.Tests;

public class JointCountTests
{
    private static readonly SeaRecord Decade = GaussianCounts.DrawRecord(2, years: 10, memoryHours: 24, seed: 1);

    [Fact]
    public void States_are_tallied_in_storms_two_days_apart()
    {
        long[] clock = [.. Enumerable.Range(0, 200).Select(hour => 3600L * hour)];
        Assert.Equal(new StormTally(4, 2, (9 + 1) / 4.0), StormTally.CountRows([0, 1, 49, 98], clock));
    }

    [Fact]
    public void Without_clusters_the_chance_is_that_of_a_poisson_count()
    {
        var law = new MathNet.Numerics.Distributions.Poisson(20);
        var midChance = 1 - law.CumulativeDistribution(32) + law.Probability(32) / 2;
        Near(midChance, new StormTally(32, 32, 1).ChanceOfAsMany(20), 0.15);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    public void The_modelled_states_of_a_pair_match_quadrature(int variables)
    {
        const double Rho = GaussianCounts.Correlation;
        var record = variables == 2 ? Decade : GaussianCounts.DrawRecord(variables, 5, 24, seed: 1);
        var counts = JointCounting.CompareModel(GaussianCounts.Given(variables, Rho), record, []).Counts;
        JointCount[] ofPair = [.. counts.Where(count => count.Event.Members is [0, 1])];
        Assert.True(ofPair.Length >= 4);
        foreach (var count in ofPair)
        {
            var levels = count.Event.Levels;
            double Density(double x) =>
                Math.Exp(-x * x / 2)
                / Math.Sqrt(Math.Tau)
                * Special.NormalCdf((Rho * x - levels[1]) / Math.Sqrt(1 - Rho * Rho));
            Near(record.Rows * Integrate.OnClosedInterval(Density, levels[0], 9), count.Modelled, 0.15);
            var columns = record.Columns;
            var above = Enumerable
                .Range(0, record.Rows)
                .Count(row => columns[0][row] > levels[0] && columns[1][row] > levels[1]);
            Assert.Equal(above, count.Observed.States);
        }
    }

    [Theory]
    [InlineData(0.3, "joint-too-low")]
    [InlineData(0.97, "joint-too-high")]
    public void A_wrong_dependence_is_warned_of_by_its_side(double correlation, string code)
    {
        var counting = JointCounting.CompareModel(GaussianCounts.Given(2, correlation), Decade, []);
        var warning = Assert.Single(counting.FindDoubts());
        Assert.Equal(code, warning.Code);
        Assert.Matches("x0 > .* and x1 > ", warning.Message);
    }

    [Fact]
    public void A_right_model_is_seldom_warned_of_though_its_hours_cluster() =>
        Assert.InRange(GaussianCounts.ShareWarned(2, years: 1, memoryHours: 24, records: 100, isFitted: true), 0, 0.05);

    [Fact]
    public void Rounded_values_do_not_bias_the_count()
    {
        var rounded = Decade.Variables.Select(each => each.WithValues(Kernels.Map(each.Data, Math.Round)));
        var model = GaussianCounts.Given(2, GaussianCounts.Correlation);
        var commonest = JointCounting.CompareModel(model, Decade with { Variables = [.. rounded] }, []).Counts[0];
        Near(commonest.Modelled, commonest.Observed.States, 0.2);
    }

    /// <summary>The storms of a year in the North Sea, for which a model once gave 19 hours.</summary>
    [Theory]
    [InlineData(19, "model-too-low")]
    [InlineData(50, "consistent")]
    [InlineData(140, "consistent")]
    [InlineData(400, "model-too-high")]
    public void A_few_storms_suffice_against_a_model_that_is_far_off(double modelled, string verdict)
    {
        var values = new double[8760];
        foreach (var (storm, hours) in new[] { 5, 4, 3, 19, 16, 35 }.Index())
            values.AsSpan(1000 * storm, hours).Fill(2);
        Variable[] variables = [Variable.FromValues("a", "", values), Variable.FromValues("b", "", values)];
        var record = new SeaRecord(variables, null, Almanac.Gregorian, 1);
        var count = JointCount.Compare(new(variables, [1, 1]), modelled / 8760, record, Storms.ClockOf(record));
        Assert.Equal(verdict, count.Verdict);
    }

    [Fact]
    public void A_model_that_cannot_be_compared_says_why()
    {
        var direction = Variable.FromValues("x1", "", Decade.Columns[1], Quantity.WaveDirection);
        JointCounting[] refusals =
        [
            JointCounting.CompareModel(new GivenJoint(null), Decade, []),
            JointCounting.CompareModel(new GivenJoint(new Broken(() => double.NaN)), Decade, []),
            JointCounting.CompareModel(new GivenJoint(new Broken(() => throw new NotSupportedException())), Decade, []),
            JointCounting.CompareModel(new GivenJoint(new Binormal(0.7)), Decade.WithVariable(direction), []),
        ];
        Assert.All(refusals, counting => Assert.Equal("no-joint-counts", Assert.Single(counting.FindDoubts()).Code));
        Assert.Equal(refusals.Length, refusals.DistinctBy(counting => counting.Note).Count());
    }

    [Theory]
    [InlineData("model: hierarchical, preset: omae2020-hs-tz")]
    [InlineData("model: spar")]
    [InlineData("model: conditional-extremes")]
    [InlineData("model: composite, years: 100")]
    public void Every_joint_model_is_compared_also_at_the_requested_levels(string model)
    {
        const string Assess = "assess: {exceedances: [{hs: 5, tz: 8}]}";
        var study = Run($"{Sites.Simulated(4)}\nfit: {{f: {{variables: [hs, tz], {model}}}}}\n{Assess}");
        var events = ResultsJson.FromStudy(study)["fits"]["f"]["jointCounts"]["events"].AsArray();
        Assert.True(events.Count >= 3);
        Assert.Equal(5, (double)events[^1]["above"]["hs"]);
        Near(study.Fits[0].Exceedances[0].Probability * study.Record.Rows, (double)events[^1]["modelled"]);
        Near((int)events[0]["observed"], (double)events[0]["modelled"], 0.35);
        Assert.DoesNotContain(study.Codes(), code => code.Contains("joint", StringComparison.Ordinal));
        Assert.Contains(ResultTables.ListFiles(study), file => file.Path == "tables/joint-counts.csv");
    }

    /// <summary>With a variable left free, an event reaches into the body, which SPAR does not model.</summary>
    [Fact]
    public void A_model_of_the_tail_is_not_blamed_for_its_body()
    {
        var columns = Simulation.DrawStates(new Binormal(0.6, 4), 20_000, correlation: 0, seed: 1).Value();
        var named = columns.Select((values, i) => ($"x{i}", values));
        var study = RunOn("fit: {f: {model: spar, variables: [x0, x1, x2, x3]}}", [.. named]);
        JointCount[] common = [.. study.Fits[0].JointCounting.Counts.Where(count => count.Observed.States > 150)];
        Assert.True(common.Length >= 7);
        Assert.All(common, count => Near(count.Observed.States, count.Modelled, 0.25));
    }

    private sealed class Broken(Func<double> value) : JointDistribution
    {
        public override int Dimension => 2;

        public override double LogDensity(ReadOnlySpan<double> x) => value();

        public override void FromNormal(ReadOnlySpan<double> u, Span<double> x) => x.Fill(value());
    }
}
