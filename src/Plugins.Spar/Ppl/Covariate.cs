namespace Metocean.Plugins.Spar;

/// <summary>A named part of a covariate's range, with the test of whether a value lies in it.</summary>
internal sealed record SectorRange(string Name, Func<double, bool> Holds);

/// <summary>A covariate of the PPL model.</summary>
/// <param name="Options">Its entry under <c>covariates:</c>.</param>
/// <param name="Variable">Its values in the record, within one period if it has one.</param>
/// <param name="Period">Its period, if it has one.</param>
internal sealed record Covariate(CovariateOptions Options, Variable Variable, double? Period)
{
    private const int SectorsWithPeriod = 8;
    private const int SectorsWithoutPeriod = 4;

    public string Name => Variable.Name;

    /// <summary>True for a season that is derived from the record's times.</summary>
    public bool IsFromTimes { get; private init; }

    /// <summary>The length that stands for one degree, when several covariates have to be comparable.</summary>
    public double Degree => (Period ?? Variable.Sample.Max - Variable.Sample.Min) / Degrees.FullCircle;

    /// <summary>Its axis in figures, with months for a season that comes from the times.</summary>
    public Axis Axis => IsFromTimes ? new(Name) { Ticks = [.. MiddlesOfMonths] } : Plots.AxisFor(Variable);

    private static IEnumerable<(double Position, string Text)> MiddlesOfMonths =>
        Almanac.Months.Select((month, i) => ((i + 0.5) * Degrees.FullCircle / Almanac.Months.Count, month));

    private bool IsSeason => Name == Season.Name;

    /// <summary>Finds a covariate among the record's variables, or else derives the season from its times.</summary>
    public static Fin<Covariate> FindInRecord(CovariateOptions options, SeaRecord record)
    {
        var loaded = record.Variables.FirstOrDefault(variable => variable.Name == options.Name);
        var variable = loaded ?? Season.FromTimes(record);
        if (variable is null)
        {
            return options.Setting.Mistake(
                "no-times",
                "the season comes from the times, and this record has none.",
                "Load a variable named season, from 0 to 360."
            );
        }
        if (variable.Sample.Min == variable.Sample.Max)
        {
            var cause = $"{options.Name} is constant, so nothing can depend on it.";
            return Problem.Analysis("constant-values", cause, "Leave it out.", options.Setting.Place);
        }

        var period = options.HasGivenPeriod ? options.GivenPeriod : DefaultPeriod(variable);
        var covariate = new Covariate(options, variable, period);
        var wrapped = Kernels.Map(variable.Data, covariate.WrapIntoPeriod);
        return covariate with { Variable = variable.WithValues(wrapped), IsFromTimes = loaded is null };
    }

    /// <summary>The same value within the first period, if there is one.</summary>
    public double WrapIntoPeriod(double value) => Period is { } period ? Kernels.WrapToPeriod(value, period) : value;

    /// <summary>
    /// How far apart two wrapped values lie, the shorter way round, in units of <see cref="Degree"/>.
    /// </summary>
    public double DegreesBetween(double first, double second)
    {
        var gap = Math.Abs(first - second);
        var shortest = Period is { } period ? Math.Min(gap, period - gap) : gap;
        return shortest / Degree;
    }

    /// <summary>Even values over its period, or else from its lowest value to its highest, with both ends.</summary>
    public double[] SpanRange(int count) =>
        Period is { } period
            ? Kernels.EvenlySpaced(0, period, count)
            : Kernels.EvenlySpaced(Variable.Sample.Min, Variable.Sample.Max, count);

    /// <summary>Its sectors, which together hold every value once.</summary>
    public IEnumerable<SectorRange> DivideIntoSectors()
    {
        var count = Options.Sectors ?? DefaultSectorCount();
        var sectors = Enumerable.Range(0, count);
        if (Period is { } period)
            return sectors.Select(i => SectorOfPeriod(i, count, period));
        var edges = SpanRange(count + 1);
        return sectors.Select(i => SectorBetweenEdges(i, edges));
    }

    /// <summary>A full circle in the variable's unit for a direction or the season, and else none.</summary>
    private static double? DefaultPeriod(Variable variable)
    {
        var isAngle = variable.Name == Season.Name || variable.Quantity.IsDirection();
        return isAngle ? Degrees.FullCircle / Units.ToBase(variable.Unit) : null;
    }

    /// <summary>The first and the last sector also hold whatever lies beyond them.</summary>
    private static SectorRange SectorBetweenEdges(int index, double[] edges)
    {
        int SectorOf(double value) => Math.Clamp(Kernels.CountUpTo(edges, value), 1, edges.Length - 1) - 1;
        return new(NameRange(edges[index], edges[index + 1]), value => SectorOf(value) == index);
    }

    private static string NameRange(double from, double to) => $"{Show.Number(from)} to {Show.Number(to)}";

    private int DefaultSectorCount()
    {
        if (IsSeason)
            return Season.Months;
        return Period is null ? SectorsWithoutPeriod : SectorsWithPeriod;
    }

    /// <summary>The season's first sector starts at zero; that of any other covariate is centred on zero.</summary>
    private SectorRange SectorOfPeriod(int index, int count, double period)
    {
        var shareBeforeZero = IsSeason ? 0 : 0.5;
        var from = Kernels.WrapToPeriod((index - shareBeforeZero) * period / count, period);
        var to = (index + 1 - shareBeforeZero) * period / count;
        var name = IsSeason && count == Season.Months ? Almanac.Months[index] : NameRange(from, to);

        int SectorOf(double value) => (int)(value / period * count + shareBeforeZero) % count;
        return new(name, value => SectorOf(value) == index);
    }
}
