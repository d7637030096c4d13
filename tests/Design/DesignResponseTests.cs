namespace Metocean.Tests;

/// <summary>The T-year extremes of RAO responses.</summary>
public class DesignResponseTests : ThroughTheTool
{
    private const string Design = $"fit: {{storms: {TriangularStorms.TrueFit}}}\ndesign: {{fit: storms}}\n";

    private static readonly (double[] Hs, double[] Tz) Record = TriangularStorms.DrawRecord(years: 8, seed: 1);

    [Fact]
    public void Simulated_single_cycles_confirm_the_50_year_amplitude()
    {
        // The response is Hs itself with cycles of 20 s, and its tail is the true one.
        const double CycleSeconds = 20;
        const int Years = 15_000;
        var record = RunOn(Design, ("hs", Record.Hs), ("tz", Record.Tz)).Design.Sea;
        var cyclePeriods = Kernels.Generate(Record.Hs.Length, _ => CycleSeconds);
        var tail = PeakRates.FromMargin(record.Adopted.Margin);
        var maxima = ResponseCycles.JoinStorms(record.Storms, cyclePeriods, tail, lowestRate: 0.02);

        var draws = new RandomDraws(11);
        List<double> largest = [];
        for (var storm = 0; storm < Years * TriangularStorms.PerYear; storm++)
        {
            var amplitude = 0.0;
            foreach (var (hs, _) in TriangularStorms.DrawStorm(draws, lowestPeak: 7).Where(state => state.Hs > 7))
            {
                var rarest = 1.0;
                for (var cycle = 0; cycle < 3600 / CycleSeconds; cycle++)
                    rarest = Math.Min(rarest, draws.Uniform());
                amplitude = Math.Max(amplitude, hs / 4 * Math.Sqrt(-2 * Math.Log(rarest)));
            }
            largest.Add(amplitude);
        }

        Near(
            largest.OrderDescending().ElementAt(Years / 50),
            maxima.LevelAt(0.02, ResponseCycles.Exceedance).Value,
            0.015
        );
    }

    [Fact]
    public void An_RAO_of_one_gives_the_linear_crest_and_a_narrow_one_its_own_period()
    {
        var flat = Enumerable.Range(1, 400).Select(node => $"{node * 0.05} 1");
        Write("flat.rao", $"# rad/s\n{string.Join('\n', flat)}");
        Write("narrow.rao", "# rad/s\n0.49 0\n0.5 1\n0.51 0");
        var load = LoadColumns("1h", ("hs", Record.Hs), ("tz", Record.Tz));
        var yaml = $$"""
            {{load}}
            fit: {a: {model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive} }
            response: {surface: {rao: flat.rao}, narrow: {rao: narrow.rao}, plain: {formula: 2 * hs} }
            design: {fit: a, crests: rayleigh}
            """;

        var design = ResultsOf(yaml)["design"];
        var narrow = Run(
            yaml.Replace("columns.csv", PathOf("columns.csv"), StringComparison.Ordinal)
                .Replace("rao: ", $"rao: {PathOf("")}/", StringComparison.Ordinal)
        )
            .Responses[1]
            .Response;

        var surface = design["responses"]["surface"]["values"][1];
        Near(Number(design["values"][1]["hs"]), Number(surface["significant"]), 0.005);
        Near(Number(design["values"][1]["crest"]), Number(surface["amplitude"]), 0.005);
        Near(Math.Tau / 0.5, narrow.CyclePeriod.Value([5, 8]), 0.001);
        Assert.Null(design["responses"]["plain"]);
        Assert.True(File.Exists(PathOf("out/tables/design-responses.csv")));
    }
}
