using System.Collections.Concurrent;

namespace Metocean.Tests;

/// <summary>The adopted values of <c>design:</c>.</summary>
public class DesignTests : ThroughTheTool
{
    private const string Fit = $"fit: {{storms: {TriangularStorms.TrueFit}}}\nassess: {{return-periods: [1, 50]}}\n";
    private const string Predictive = "{model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive}";

    private static readonly ConcurrentDictionary<string, Study> Studies = new();
    private static readonly (double[] Hs, double[] Tz) Record = TriangularStorms.DrawRecord(years: 8, seed: 1);

    [Theory]
    [InlineData("", double.PositiveInfinity)]
    [InlineData(", depth: 30", 30)]
    public void Simulated_single_waves_confirm_the_50_year_wave_and_crest(string keys, double depth)
    {
        var row = Adopt(keys).Rows[1];

        var (height, crest) = SimulateLargestWaves(depth, years: 15_000, period: 50);

        Near(height, row.OfStorms.Height, 0.015);
        Near(crest, row.OfStorms.Crest, 0.015);
        Assert.True(row.OfStorms.Height > row.OfState.Height && row.OfStorms.Crest > row.OfState.Crest);
    }

    [Fact]
    public void The_periods_are_those_of_the_storms_steepness()
    {
        var row = Adopt().Rows[1];
        double TzOf(double steepness) => Math.Sqrt(Math.Tau * row.Hs.Value / (9.81 * steepness));

        Near([TzOf(0.05925), TzOf(0.0525), TzOf(0.04575)], [row.Tz.Low, row.Tz.Median, row.Tz.High], 0.02);
        Near(row.Tz.Median / 0.7777, row.Tp.Median);
        Near(11.1 * Math.Sqrt(row.Hs.Value / 9.81), row.WavePeriods.Value.Lower, 1e-12);
    }

    [Fact]
    public void Feet_other_names_and_a_peak_period_give_the_same_waves()
    {
        const double Foot = 0.3048;
        var feet = Array.ConvertAll(Record.Hs, hs => hs / Foot);
        var tp = Array.ConvertAll(Record.Tz, tz => tz * new PeriodRatios(3.3).Factor(PeriodType.Tz, PeriodType.Tp));
        var inMetres = RunOn(
            $"fit: {{a: {Predictive}}}\ndesign: {{fit: a, depth: 25}}",
            ("hs", Record.Hs),
            ("tz", Record.Tz)
        );
        var load = LoadColumns("1h", ("tp", tp), ("hs", feet))
            .Replace("hs: {}", "hs: {unit: ft}", StringComparison.Ordinal);

        var inFeet = ResultsOf($"{load}\nfit: {{b: {Predictive}}}\ndesign: {{fit: b, depth: 25}}")["design"]["values"][
            1
        ];

        var expected = inMetres.Design.Rows[1];
        Near(expected.OfStorms.Height, Foot * Number(inFeet["hmax"]), 1e-5);
        Near(expected.OfStorms.Crest, Foot * Number(inFeet["crest"]), 1e-5);
        Near(expected.Tz.High, Number(inFeet["tz"]["high"]), 1e-5);
        Near(expected.Tp.Median, Number(inFeet["period"]["median"]), 1e-5);
        Assert.StartsWith(
            "years,hs (ft),",
            File.ReadAllText(PathOf("out/tables/design.csv")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Another_state_duration_changes_hs_and_not_the_storms_highest_wave()
    {
        var hourly = Adopt().Rows[1];
        var longer = Adopt(", state-duration: 3h").Rows[1];
        var shorter = Adopt(", state-duration: 20min").Rows[1];

        // Three hours around a peak are lower by 2/3 of an hour's rise, whose mean over 12 to 47 hours is 0.039.
        Near(1 - 2.0 / 3 * 0.039, longer.Hs.Value / hourly.Hs.Value, 0.004);
        var waves = 3600 / hourly.Tz.Median;
        Near(Math.Sqrt(Math.Log(waves) / Math.Log(waves / 3)), shorter.Hs.Value / hourly.Hs.Value, 1e-9);
        Assert.Equal(hourly.OfStorms, longer.OfStorms);
    }

    [Fact]
    public void Rayleigh_gives_higher_waves_and_lower_crests()
    {
        var usual = Adopt().Rows[1].OfStorms;
        var linear = Adopt(", heights: rayleigh, crests: rayleigh").Rows[1].OfStorms;

        Near(linear.Height / 2, linear.Crest, 1e-6);
        Assert.True(linear.Height > usual.Height && linear.Crest < usual.Crest);
    }

    [Fact]
    public void Shallow_water_is_warned_of_and_deep_water_is_not()
    {
        Assert.Superset(
            new HashSet<string> { "breaking", "formula-range" },
            Analyse(", depth: 10").Codes().ToHashSet()
        );
        Assert.Empty(Analyse(", depth: 60").Codes().Intersect(["breaking", "formula-range"]));
    }

    [Fact]
    public void Without_a_period_it_gives_hs_and_says_what_is_missing()
    {
        var study = RunOn(Fit + "design: {fit: storms}", ("hs", Record.Hs));

        Assert.All(study.Design.Rows, row => Assert.True(row.Hs is not null && row.OfStorms is null));
        Assert.Contains(study.Warnings, each => each.Message.Contains("no wave period", StringComparison.Ordinal));
    }

    [Fact]
    public void A_histogram_is_not_told_to_load_a_period()
    {
        var study = Run(
            "load: {histogram: {variable: hs, edges: [0, 1, 2, 3, 5], counts: [1200, 900, 300, 40]}, years: 3}\n"
                + "fit: {all: {model: weibull, variable: hs}}\ndesign: {fit: all}"
        );

        Assert.Contains(study.Warnings, each => each.Message.Contains("a histogram shows", StringComparison.Ordinal));
    }

    [Fact]
    public void Periods_that_are_lost_in_storms_are_filled_with_a_warning()
    {
        var gappy = Kernels.Generate(Record.Tz.Length, row => row % 3 == 0 ? double.NaN : Record.Tz[row]);

        var study = RunOn(Fit + "design: {fit: storms}", ("hs", Record.Hs), ("tz", gappy));

        Assert.Contains("periods-filled", study.Codes());
        Near(Adopt().Rows[1].OfStorms.Height, study.Design.Rows[1].OfStorms.Height, 0.003);
    }

    [Theory]
    [InlineData("{fit: storm}", "storms")]
    [InlineData("{depth: 30}", "adopts no fit")]
    [InlineData("{fit: storms, contour: c}", "'c'")]
    [InlineData("{wind: storms}", "no wind speed")]
    [InlineData("{fit: storms, period: hs}", "no wave period")]
    [InlineData("{fit: storms, heights: forristall-long-crested}", "forristall")]
    public void A_mistake_is_named(string design, string words)
    {
        var problems = TryOn($"{Fit}design: {design}", ("hs", Record.Hs), ("tz", Record.Tz)).Problems();

        Assert.Contains(words, Assert.Single(problems).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_can_give_the_distribution_of_single_waves()
    {
        const string Source = """
            using System.Composition;
            using Metocean.Pipeline;

            [Export(typeof(ShortTermDistribution))]
            public sealed class Doubled() : ShortTermDistribution("doubled", WaveMeasure.Crest, "Twice Rayleigh's.")
            {
                public override double Exceedance(double metres, ShortTermState state) =>
                    Math.Exp(-2 * Math.Pow(metres / state.Hs, 2));
            }
            """;
        Write("Doubled.dll", Compiler.Build("Doubled", Source));
        var load = LoadColumns("1h", ("hs", Record.Hs[..20_000]), ("tz", Record.Tz[..20_000]));

        var results = ResultsOf(
            $"plugins: [Doubled.dll]\n{load}\n{Fit}design: {{fit: storms, heights: rayleigh, crests: doubled}}"
        );

        var row = results["design"]["values"][1];
        Near(Number(row["hmax"]), Number(row["crest"]), 1e-9);
    }

    [DataFact]
    public void On_buoy_A_the_modelled_one_year_wave_is_that_of_its_storms()
    {
        var design = Run($"{Sites.Buoy("A")}fit: {{storms: {Predictive}}}\ndesign: {{fit: storms}}").Design;

        var observed = design.Sea.JoinStorms(tail: null, lowestRate: 1).LevelAt(1, design.Sea.Heights.Exceedance);

        Assert.Equal(10.14, observed.Value, 0.01);
        Near(10.14, design.Rows[0].OfStorms.Height, 0.05);
    }

    [DataFact]
    public void An_adopted_joint_model_gives_its_own_periods()
    {
        var row = Run($"{Sites.Buoy("A")}fit: {{sea: {Sites.SeaState}}}\ndesign: {{fit: sea}}").Design.Rows[1];

        Near([10.86, 8.78, 9.69, 10.69], [row.Hs.Value, row.Period.Low, row.Period.Median, row.Period.High]);
    }

    private static Study Analyse(string keys) =>
        Studies.GetOrAdd(keys, _ => RunOn($"{Fit}design: {{fit: storms{keys}}}", ("hs", Record.Hs), ("tz", Record.Tz)));

    private static DesignBasis Adopt(string keys = "") => Analyse(keys).Design;

    /// <summary>Draws the highest wave and crest of each high state of each storm, by Forristall's formulas.</summary>
    private static (double Height, double Crest) SimulateLargestWaves(double depth, int years, int period)
    {
        var draws = new RandomDraws(7);
        List<double> heights = [];
        List<double> crests = [];
        for (var storm = 0; storm < years * TriangularStorms.PerYear; storm++)
        {
            var (height, crest) = (0.0, 0.0);
            foreach (var (hs, tz) in TriangularStorms.DrawStorm(draws, lowestPeak: 7).Where(state => state.Hs > 7))
            {
                // The largest of N waves has the exceedance 1 − U^(1/N).
                var exponent = -Math.Log(1 - Math.Pow(draws.Uniform(), tz / 3600));
                var tm01 = tz * 0.8348 / 0.7777;
                var s = Math.Tau * hs / (9.81 * tm01 * tm01);
                var u = hs / Math.Pow(Dispersion.WaveNumber(tm01, depth), 2) / Math.Pow(depth, 3);
                var scale = 0.3536 + 0.2568 * s + 0.08 * u;
                var shape = 2 - 1.7912 * s - 0.5302 * u + 0.284 * u * u;
                height = Math.Max(height, hs / 4 * Math.Pow(8.42 * exponent, 1 / 2.126));
                crest = Math.Max(crest, scale * hs * Math.Pow(exponent, 1 / shape));
            }
            heights.Add(height);
            crests.Add(crest);
        }
        return (
            heights.OrderDescending().ElementAt(years / period),
            crests.OrderDescending().ElementAt(years / period)
        );
    }
}
