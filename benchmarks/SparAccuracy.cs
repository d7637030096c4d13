using MathNet.Numerics.Distributions;
using Metocean.Tests;

namespace Metocean.Benchmarks;

/// <summary>
/// SPAR's return-level sets against the true ones of two elliptical laws, and against the share of real states outside.
/// Then its joint probabilities in two to five variables against the true ones.
/// </summary>
internal static class SparAccuracy
{
    private const int Points = 100_000;
    private const int Seeds = 5;
    private const int SeedsOfProbabilities = 3;
    private const double Exceedance = 1e-4;
    private const double Correlation = 0.6;

    /// <summary>√(1 − correlation²).</summary>
    private const double ResidualScale = 0.8;

    /// <summary>The levels that all variables pass together.</summary>
    private static readonly double[] Levels = [2.5, 3.2];

    /// <summary>Prints the tables. An argument adds keys to the fit.</summary>
    public static void Run(string[] arguments)
    {
        var fitKeys = arguments.FirstOrDefault();
        PrintRow("law (100,000 points, correlation 0.6)", "rms error of the radius at 1e-4, for five seeds");
        PrintRow("Gaussian", ListRadiusErrors(freedom: double.PositiveInfinity, fitKeys));
        PrintRow("Student t, 8 degrees", ListRadiusErrors(freedom: 8, fitKeys));
        PrintRow("buoy", "states outside as a multiple of 1e-2, 1e-3 and 1e-4");
        PrintRow("A", ListStatesOutside("A", fitKeys));
        PrintRow("B", ListStatesOutside("B", fitKeys));

        int[] dimensions = [2, 3, 4, 5];
        PrintRow(["law", "level", .. dimensions.Select(dimension => $"{dimension} variables")]);
        foreach (var law in CorrelatedLaw.All)
        {
            var ranges = Array.ConvertAll(dimensions, dimension => ListRangesOfRatios(law, dimension, fitKeys));
            foreach (var (i, level) in Levels.Index())
                PrintRow([law.Name, Show.Number(level), .. ranges.Select(ofDimension => ofDimension[i])]);
        }
    }

    /// <summary>For each level, the range over seeds of the modelled probability as a multiple of the true one.</summary>
    private static string[] ListRangesOfRatios(CorrelatedLaw law, int dimension, string fitKeys)
    {
        var names = CorrelatedLaw.NameVariables(dimension);
        var columns = string.Join(", ", names.Select((name, i) => $"{name}: {i + 1}"));
        var entries = string.Join(", ", Levels.Select(level => law.WriteExceedance(dimension, level)));
        var plan = BindPlan(
            $$"""
            load: {path: memory, state-duration: 1h, variables: { {{columns}} } }
            fit: {f: {model: spar, variables: [{{string.Join(", ", names)}}], {{fitKeys}} } }
            assess: {exceedances: [{{entries}}]}
            """
        );

        FitOutcome FitWithSeed(int seed)
        {
            var values = law.Draw(dimension, Points, seed);
            Variable[] variables = [.. names.Zip(values, (name, own) => new Variable(name, "", Quantity.Other, own))];
            return AnalyseRecord(plan, new SeaRecord(variables, null, Almanac.Gregorian, 1)).Fits[0];
        }

        var fits = Enumerable.Range(1, SeedsOfProbabilities).Select(FitWithSeed).ToArray();
        string DescribeRange(double level, int i)
        {
            var ratios = Array.ConvertAll(fits, fit => fit.Exceedances[i].Probability / law.AllAbove(dimension, level));
            return $"{ratios.Min():F2}–{ratios.Max():F2}";
        }

        return [.. Levels.Select(DescribeRange)];
    }

    private static Study AnalyseRecord(Plan plan, SeaRecord record)
    {
        var work = new Work(1, Environment.ProcessorCount);
        var loaded = new Study(plan, work, new PreparedRecord(record, [], record.Rows), null);
        return Runner.Analyse(loaded).ThrowIfFail();
    }

    /// <summary>A pipeline with a return-level set for each probability that an hourly state lies outside.</summary>
    private static string WritePipeline(string load, string variables, string fitKeys, params double[] probabilities)
    {
        var periods = probabilities.Select(probability => 1 / (probability * Physics.HoursPerYear));
        return $$"""
            load: {{load}}
            fit: {f: {model: spar, variables: {{variables}}, {{fitKeys}} } }
            contour: {c: {fit: f, method: return-level-set, return-periods: [{{string.Join(", ", periods)}}] } }
            """;
    }

    /// <summary>The error for each seed, for Student's law. With infinite degrees of freedom it is Gaussian.</summary>
    private static string ListRadiusErrors(double freedom, string fitKeys)
    {
        var errors = Enumerable.Range(1, Seeds).Select(seed => Show.Percent(RmsRadiusError(freedom, seed, fitKeys)));
        return string.Join(", ", errors);
    }

    private static double RmsRadiusError(double freedom, int seed, string fitKeys)
    {
        const string Load = "{path: memory, state-duration: 1h, variables: {x: 1, y: 2}}";
        var plan = BindPlan(WritePipeline(Load, "[x, y]", fitKeys, Exceedance));
        var contour = AnalyseRecord(plan, SimulateRecord(freedom, seed)).Contours[0].Curves[0].Contour;
        var trueRadius = TrueRadius(freedom);
        var errors = contour.Points.Select(point => UncorrelatedRadius(point) / trueRadius - 1);
        return Math.Sqrt(errors.Average(error => Math.Pow(error, 2)));
    }

    /// <summary>The radius outside which the uncorrelated law has the probability <see cref="Exceedance"/>.</summary>
    private static double TrueRadius(double freedom)
    {
        if (double.IsFinite(freedom))
            return Math.Sqrt(freedom * (Math.Pow(Exceedance, -2 / freedom) - 1));
        return Math.Sqrt(-2 * Math.Log(Exceedance));
    }

    /// <summary>The distance of a point from the origin, once the correlation is taken out.</summary>
    private static double UncorrelatedRadius(double[] point) =>
        double.Hypot(point[0], (point[1] - Correlation * point[0]) / ResidualScale);

    private static SeaRecord SimulateRecord(double freedom, int seed)
    {
        var draws = new RandomDraws(seed);
        var xs = new double[Points];
        var ys = new double[Points];
        for (var i = 0; i < Points; i++)
        {
            var first = draws.Normal();
            var second = draws.Normal();

            // Student's law is a Gaussian one, scaled by √(ν / χ²).
            var scale = 1.0;
            if (double.IsFinite(freedom))
                scale = Math.Sqrt(freedom / Gamma.InvCDF(freedom / 2, 0.5, draws.Uniform()));
            xs[i] = scale * first;
            ys[i] = scale * (Correlation * first + ResidualScale * second);
        }
        Variable[] variables = [new("x", "", Quantity.Other, xs), new("y", "", Quantity.Other, ys)];
        return new SeaRecord(variables, null, Almanac.Gregorian, 1);
    }

    /// <summary>The states of a buoy outside each set, as a multiple of the number expected.</summary>
    private static string ListStatesOutside(string buoy, string fitKeys)
    {
        var load = $"{{path: '{DataFolder}/benchmark/{buoy}.txt', variables: {{hs: 2, tz: 3}}}}";
        var study = Analyse(WritePipeline(load, "[hs, tz]", fitKeys, 1e-2, 1e-3, 1e-4)).ThrowIfFail();
        var multiples =
            from curve in study.Contours[0].Curves
            let expected = curve.Contour.ProbabilityOutside.Value * study.Record.Rows
            select Show.Number(curve.Outside.Length / expected, 3);
        return string.Join(", ", multiples);
    }
}
