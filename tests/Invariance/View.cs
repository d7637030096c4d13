using LanguageExt;

namespace Metocean.Tests;

/// <summary>One way to write down the same synthetic sea, and an analysis of it.</summary>
internal sealed record View
{
    private const int Years = 5;
    private const double ReturnPeriod = 2;
    private const int Tangents = 8;

    private static readonly RawRecord Sea = StormClimate.Light.DrawRecord(seed: 15, Years);
    private static readonly double[] Degrees = DrawDirections();

    public static View Plain { get; } = new();

    public static View OtherUnits { get; } =
        new()
        {
            HeightUnit = "cm",
            WindUnit = "knots",
            DirectionUnit = "rad",
        };

    /// <summary>The names also sort in the opposite order.</summary>
    public static View OtherNames { get; } =
        new()
        {
            Height = "zeta",
            Period = "mu2",
            Wind = "blow",
            Direction = "zz",
            Fit = "another",
            Contour = "yet-another",
        };

    public static View Turned { get; } = new() { Turn = 137 };

    public static View Swapped { get; } = new() { IsSwapped = true };

    public string Height { get; private init; } = "hs";
    public string Period { get; private init; } = "tz";
    public string Wind { get; private init; } = "v";
    public string Direction { get; private init; } = "direction";
    public string Fit { get; private init; } = "f";
    public double Turn { get; private init; }

    private string Contour { get; init; } = "c";
    private string HeightUnit { get; init; } = "m";
    private string WindUnit { get; init; } = "m/s";
    private string DirectionUnit { get; init; } = "deg";
    private bool IsSwapped { get; init; }

    /// <summary>Two items as a YAML list, in this view's order.</summary>
    public string List(string first, string second) => IsSwapped ? $"[{second}, {first}]" : $"[{first}, {second}]";

    /// <summary>Runs the keys of a fit, of a contour, or of both.</summary>
    public Fin<Study> Analyse(string fit, string contour)
    {
        var level = 6 / Units.ToBase(HeightUnit);
        var yaml = $$"""
            load: {path: memory, variables: { {{Height}}: {}, {{Period}}: {}, {{Wind}}: {}, {{Direction}}: {} } }
            assess: {return-periods: [{{ReturnPeriod}}], exceedances: [{ {{Height}}: {{level}}, {{Period}}: 8.5 }]}
            {{(fit is null ? "" : $"fit: {{{Fit}: {{{fit}}}}}")}}
            {{(contour is null ? "" : $"contour: {{{Contour}: {{{contour}}}}}")}}
            """;
        return Bind(yaml)
            .Bind(plan => Runner.Analyse(LoadStage.LoadRecords(plan, new Work(1, 1), CreateRecord(), source: null)));
    }

    /// <summary>The design values of a study, in metres and seconds, under names that all views share.</summary>
    public Dictionary<string, double> Measure(Study study)
    {
        Dictionary<string, double> numbers = [];
        foreach (var fit in study.Fits)
        {
            var variable = fit.Fitted.Margin?.Variable;
            if (variable?.Name == Height)
                numbers["return value"] = fit.At(ReturnPeriod) * Units.ToBase(HeightUnit);
            foreach (var exceedance in fit.Exceedances)
                numbers["exceedance"] = exceedance.Probability;
        }
        foreach (var set in study.Contours)
        {
            for (var tangent = 0; tangent < Tangents; tangent++)
                numbers[$"tangent {tangent}"] = MeasureReach(set, 2.0 * tangent / Tangents);
        }
        return numbers;
    }

    /// <summary>Directions about north, which veer across it as the waves grow.</summary>
    private static double[] DrawDirections()
    {
        var draws = new RandomDraws(2);
        return Kernels.Map(Sea.Variables[0].Data, height => 345 + 6 * height + 50 * draws.Normal());
    }

    /// <summary>How far a contour reaches at an angle, in half turns, from the axis of the wave height.</summary>
    private double MeasureReach(ContourSet set, double halfTurns)
    {
        var height = IsSwapped ? 1 : 0;
        var toBase = set.Variables.Select(variable => Units.ToBase(variable.Unit)).ToArray();
        var (sine, cosine) = double.SinCosPi(halfTurns);
        double Project(double[] point) =>
            cosine * point[height] * toBase[height] + sine * point[1 - height] * toBase[1 - height];

        return set.Curves[0].Contour.Points.Max(Project);
    }

    private RawRecord CreateRecord()
    {
        static Variable InUnit(string name, string unit, double[] values, Quantity quantity) =>
            new(name, unit, quantity, Kernels.Map(values, value => value / Units.ToBase(unit)));

        var directions = Kernels.Map(Degrees, direction => Kernels.WrapToPeriod(direction + Turn, 360));
        var draws = new RandomDraws(3);
        var winds = Kernels.Map(Sea.Variables[2].Data, wind => wind * Math.Exp(0.2 * draws.Normal()));
        Variable[] variables =
        [
            InUnit(Height, HeightUnit, Sea.Variables[0].Data, Quantity.WaveHeight),
            InUnit(Period, "s", Sea.Variables[1].Data, Quantity.ZeroCrossingPeriod),
            InUnit(Wind, WindUnit, winds, Quantity.WindSpeed),
            InUnit(Direction, DirectionUnit, directions, Quantity.WaveDirection),
        ];
        return new(variables, Sea.Times, Almanac.Gregorian);
    }
}
