using MathNet.Numerics.Distributions;

namespace Metocean.Benchmarks;

/// <summary>SPAR's return-level sets against the true ones of two elliptical laws, and against the share of real states outside. A further argument adds keys to the fit.</summary>
internal static class SparAccuracy
{
    public static void Run(string[] arguments)
    {
        string Pipeline(string load, string variables, params double[] probabilities) =>
            $"load: {load}\nfit: {{f: {{model: spar, variables: {variables}, {arguments.FirstOrDefault()}}}}}\n"
            + $"contour: {{c: {{fit: f, method: return-level-set, return-periods: [{string.Join(", ", probabilities.Select(p => 1 / (p * Physics.HoursPerYear)))}]}}}}";
        Row("law (100,000 points, correlation 0.6)", "rms error of the radius at 1e-4, for five seeds");
        foreach (var freedom in new[] { double.PositiveInfinity, 8 })
        {
            var truth = double.IsFinite(freedom)
                ? Math.Sqrt(freedom * (Math.Pow(1e-4, -2 / freedom) - 1))
                : Math.Sqrt(-2 * Math.Log(1e-4));
            Row(
                double.IsFinite(freedom) ? "Student t, 8 degrees" : "Gaussian",
                string.Join(
                    ", ",
                    Enumerable
                        .Range(1, 5)
                        .Select(seed =>
                        {
                            var (plan, draws) = (
                                Bind(
                                    Pipeline(
                                        "{path: memory, state-duration: 1h, variables: {x: 1, y: 2}}",
                                        "[x, y]",
                                        1e-4
                                    )
                                ),
                                new RandomDraws(seed)
                            );
                            var columns = Directions.ToColumns([
                                .. Enumerable
                                    .Range(0, 100_000)
                                    .Select(_ =>
                                    {
                                        double a = draws.Normal(),
                                            b = draws.Normal(),
                                            size = double.IsFinite(freedom)
                                                ? Math.Sqrt(freedom / Gamma.InvCDF(freedom / 2, 0.5, draws.Uniform()))
                                                : 1;
                                        return new[] { size * a, size * (0.6 * a + 0.8 * b) };
                                    }),
                            ]);
                            var record = new SeaRecord(
                                [new("x", "", Quantity.Other, columns[0]), new("y", "", Quantity.Other, columns[1])],
                                null,
                                Almanac.Gregorian,
                                1
                            );
                            var points = Runner
                                .Analyse(
                                    new Study(
                                        plan,
                                        new Work(1, Environment.ProcessorCount),
                                        new(record, [], record.Rows),
                                        null
                                    )
                                )
                                .ThrowIfFail()
                                .Contours[0]
                                .Curves[0]
                                .Contour.Points;
                            return Show.Percent(
                                Math.Sqrt(
                                    points.Average(p =>
                                        Math.Pow(double.Hypot(p[0], (p[1] - 0.6 * p[0]) / 0.8) / truth - 1, 2)
                                    )
                                )
                            );
                        })
                )
            );
        }
        Row("buoy", "states outside as a multiple of 1e-2, 1e-3 and 1e-4");
        foreach (var buoy in "AB")
        {
            var study = Analyse(
                    Pipeline(
                        $"{{path: '{DataFolder}/benchmark/{buoy}.txt', variables: {{hs: 2, tz: 3}}}}",
                        "[hs, tz]",
                        1e-2,
                        1e-3,
                        1e-4
                    )
                )
                .ThrowIfFail();
            Row(
                buoy,
                string.Join(
                    ", ",
                    study
                        .Contours[0]
                        .Curves.Select(curve =>
                            Show.Number(
                                curve.Outside.Length / (curve.Contour.ProbabilityOutside.Value * study.Record.Rows),
                                3
                            )
                        )
                )
            );
        }
    }
}
