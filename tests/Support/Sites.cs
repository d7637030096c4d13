namespace Metocean.Tests;

/// <summary>Load sections that many tests use.</summary>
internal static class Sites
{
    public const string SeaState = "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz}";

    public const string Truth =
        "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, "
        + "fixed: {hs.alpha: 1.2, hs.beta: 1.1, hs.delta: 2.1, tz.c1: 3.2, tz.c2: 6.2, tz.c3: 0.04, tz.c4: 0.2, tz.c5: 0.5}}";

    public static string Simulated(double years, string correlation = "24h", string model = Truth) =>
        $"load: {{variables: {{hs: {{unit: m}}, tz: {{unit: s}}}}, simulate: {{years: {years}, correlation-time: {correlation}, from: {model}}}}}\n";

    public static string Buoy(string name) =>
        $"load: {{path: '${{METOCEAN_DATA}}/benchmark/{name}.txt', holdout: '${{METOCEAN_DATA}}/benchmark/{name}r.txt', variables: {{hs: 2, tz: 3}}}}\n";
}
