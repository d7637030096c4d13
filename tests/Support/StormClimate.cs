namespace Metocean.Tests;

/// <summary>Storms that arrive at random, with generalized Pareto peaks.</summary>
internal sealed record StormKind(double PerYear, double Threshold, double Scale, double Shape)
{
    public ParetoTail Tail => new(Scale, Shape);
}

/// <summary>
/// A synthetic climate whose return values are known. Each storm is a triangle over a bounded background, in a
/// three-hourly record of hs, tz, a wind speed v of three times hs, and the kind of the storm that sets hs.
/// </summary>
internal sealed record StormClimate(string Name, StormKind[] Kinds)
{
    /// <summary>The load section of a pipeline for <see cref="Analyse"/>.</summary>
    public const string Load =
        "load: {path: memory, variables: {hs: {unit: m}, tz: {unit: s}, v: {unit: m/s}, kind: {}}}\n";

    public const double WindPerMetre = 3;

    private const int RowsPerYear = 2922;
    private const int StepSeconds = 3 * 3600;

    /// <summary>The rows on either side of a storm's peak.</summary>
    private const int Flank = 10;

    public static StormClimate Light { get; } = new("light", [new(20, 3, 1.3, -0.1)]);

    public static StormClimate Heavy { get; } = new("heavy", [new(20, 3, 0.7, 0.15)]);

    public static StormClimate Hurricane { get; } = new("hurricane", [new(20, 2.5, 0.7, -0.1), new(0.7, 4, 2.2, 0)]);

    public static StormClimate[] All { get; } = [Light, Heavy, Hurricane];

    /// <summary>The true number of storms a year whose peak Hs exceeds a level.</summary>
    public double StormsAbove(double level) =>
        Kinds.Sum(kind => kind.PerYear * kind.Tail.Survival(level - kind.Threshold));

    /// <summary>The true Hs that one storm passes in so many years.</summary>
    public double ReturnValue(double years) => Roots.FindBetween(level => StormsAbove(level) - 1 / years, 1, 100);

    /// <summary>
    /// The true number of states a year whose Hs exceeds a level above the background. A row at some distance from a
    /// peak does so if that peak passes the level over the row's share of it. Storms seldom overlap at rare levels.
    /// </summary>
    public double StatesAbove(double level) =>
        Enumerable.Range(-Flank, 2 * Flank + 1).Sum(offset => StormsAbove(level / ShareOfPeak(offset)));

    /// <summary>The true Hs that one state passes in so many years, for methods that count sea states.</summary>
    public double ReturnValueOfStates(double years) =>
        Roots.FindBetween(level => StatesAbove(level) - 1 / years, 1, 100);

    /// <summary>Runs a plan that starts with <see cref="Load"/> on a record of this climate.</summary>
    public LanguageExt.Fin<Study> Analyse(Plan plan, int seed, int years = 30, int threads = 1) =>
        Runner.Analyse(
            LoadStage.LoadRecords(plan, new Work(plan.Seed, threads), DrawRecord(seed, years), source: null)
        );

    public RawRecord DrawRecord(int seed, int years)
    {
        var draws = new RandomDraws(seed);
        var rows = years * RowsPerYear;
        var hs = Kernels.Map(DrawCorrelated(draws, rows, 0.92), u => 0.2 + 2.3 * Math.Pow(Special.NormalCdf(u), 1.5));
        var kinds = new double[rows];
        for (var kind = 0; kind < Kinds.Length; kind++)
            AddStorms(draws, kind, hs, kinds);

        var scatter = DrawCorrelated(draws, rows, 0.9);
        double PeriodAt(int row) =>
            (3.6 + 5.8 * Math.Sqrt(hs[row] / Physics.Gravity))
            * Math.Exp((0.03 + 0.25 / (1 + 0.5 * hs[row])) * scatter[row]);

        var start = Almanac.Gregorian.StartOfDay(1990, 1, 1);
        long[] times = [.. Enumerable.Range(0, rows).Select(row => start + (long)row * StepSeconds)];
        Variable[] variables =
        [
            Variable.FromValues("hs", "m", hs),
            Variable.FromValues("tz", "s", Kernels.Generate(rows, PeriodAt)),
            Variable.FromValues("v", "m/s", Kernels.Map(hs, height => WindPerMetre * height), Quantity.WindSpeed),
            Variable.FromValues("kind", "", kinds),
        ];
        return new(variables, times, Almanac.Gregorian);
    }

    private static double ShareOfPeak(int offset) => 1 - Math.Abs(offset) / (Flank + 1.0);

    /// <summary>Standard normal values with this correlation from one to the next.</summary>
    private static double[] DrawCorrelated(RandomDraws draws, int rows, double memory)
    {
        var values = new double[rows];
        var innovation = Math.Sqrt(1 - memory * memory);
        for (var row = 1; row < rows; row++)
            values[row] = memory * values[row - 1] + innovation * draws.Normal();
        return values;
    }

    private void AddStorms(RandomDraws draws, int index, double[] hs, double[] kinds)
    {
        var kind = Kinds[index];
        double DrawGap() => -Math.Log(draws.Uniform()) * RowsPerYear / kind.PerYear;

        for (var centre = Flank + DrawGap(); centre < hs.Length - Flank; centre += DrawGap())
        {
            var peak = kind.Threshold + kind.Tail.UpperQuantile(draws.Uniform());
            for (var offset = -Flank; offset <= Flank; offset++)
            {
                var row = (int)centre + offset;
                var height = peak * ShareOfPeak(offset);
                if (height <= hs[row])
                    continue;
                hs[row] = height;
                kinds[row] = index;
            }
        }
    }
}
