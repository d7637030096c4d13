namespace Metocean.Pipeline;

/// <summary>Looks for values that cannot be what the pipeline takes them for.</summary>
internal static class ValueScreening
{
    private static readonly double[] Codes =
    [
        9.99,
        99,
        99.9,
        99.99,
        999,
        999.9,
        999.99,
        9999,
        9999.9,
        99999,
        999999,
        32767,
        32768,
    ];

    /// <summary>A code in a variable of known kind is an error, since every fit would be wrong. Anything less certain is a warning.</summary>
    public static Fin<Notice[]> Of(SeaRecord record, Place place)
    {
        List<Problem> problems = [];
        List<Notice> warnings = [];
        foreach (var variable in record.Variables)
        {
            var codes = LeftoverCodes(variable);
            var cause =
                $"{variable.Name} holds {Show.List(codes.Select(code => $"{Show.Exact(code)} ({Show.Count(variable.Data.AsSpan().Count(code), "time")})"))}, which looks like a code for a missing value.";
            var remedy =
                $"Remove it with the preprocess step missing: {{{variable.Name}: [{Show.List(codes.Select(Show.Exact))}]}}.";
            if (codes.Length == 0)
                warnings.AddRange(Implausible(record, variable));
            else if (variable.Quantity == Quantity.Other || codes is [9.99])
                warnings.Add(new("missing-value-code", $"{cause} {remedy}"));
            else
                problems.Add(
                    Problem.Input("missing-value-code", cause, $"{remedy} If it is real, set quantity: other.", place)
                );
        }
        return problems.Count > 0 ? Problem.All(problems) : (Notice[])[.. warnings, .. Swapped(record)];
    }

    /// <summary>The usual codes that occur in a variable and stand well apart from its other values.</summary>
    public static double[] LeftoverCodes(Variable variable)
    {
        double low = double.PositiveInfinity,
            high = double.NegativeInfinity;
        SortedSet<double> found = [];
        foreach (var x in variable.Data)
        {
            var size = Math.Abs(x);
            if (x is -9 or -1 or -9.9 || (size >= 9.99 && (size >= 1e15 || Array.IndexOf(Codes, size) >= 0)))
                found.Add(x);
            else if (!double.IsNaN(x))
                (low, high) = (Math.Min(low, x), Math.Max(high, x));
        }
        return
        [
            .. found
                .Where(code =>
                    variable.Quantity.IsDirection() ? Math.Abs(code) > 360
                    : code < 0
                        ? (low >= 0 && (code != -1 || variable.Quantity != Quantity.Other))
                            || (code < -90 && low > 0.6 * code)
                    : high < 0.6 * code
                        && (
                            code != 9.99
                            || (variable.Quantity == Quantity.WaveHeight && variable.Data.AsSpan().Count(code) > 2)
                        )
                )
                .Take(8),
        ];
    }

    private static IEnumerable<Notice> Implausible(SeaRecord record, Variable variable)
    {
        var (_, min, _, max) = Kernels.Summarise(variable.Data);
        var (lowest, highest) = variable.Quantity switch
        {
            Quantity.Other => (double.MinValue, double.MaxValue),
            Quantity.WaveHeight => (0, 25),
            Quantity.WindSpeed => (0, 90),
            _ => variable.Quantity.IsPeriod() ? (0, 45.0) : (-180.0, 360.0),
        };
        if (min * Units.ToBase(variable.Unit) < lowest || max * Units.ToBase(variable.Unit) > highest + 1e-3)
            yield return new(
                "implausible-values",
                $"{variable.Name} runs from {Show.Number(min)} to {variable.FormatValue(max)}, which no sea does. Check its column and unit, or add a range step."
            );
        else if (
            record is { Times: { } times, HasGivenLength: false }
            && variable.Quantity is Quantity.WaveHeight or Quantity.WindSpeed
            && Array.IndexOf(variable.Data, max) is var row
            && SensorFaults.IsSpike(record, variable, null)(row)
        )
        {
            yield return new(
                "spike",
                $"the highest {variable.Name}, {variable.FormatValue(max)} at {record.Almanac.Format(times[row])}, is more than twice its neighbours. "
                    + $"If it is a fault, remove it with the step spikes: {{{variable.Name}: auto}}."
            );
        }
    }

    private static IEnumerable<Notice> Swapped(SeaRecord record)
    {
        static double Mean(Variable variable) => Kernels.Summarise(variable.Data).Mean;
        if (record.FindVariable(Quantity.WaveHeight) is not { } height)
            yield break;
        // Even the steepest real sea states stay near a steepness of 0.1, and seas are lower in metres than their wind is in m/s.
        foreach (
            var other in record.Variables.Where(other =>
                other.Quantity.IsPeriod()
                    ? new SeaState(0, 1, Units.ToBase(height.Unit)).Steepness(Mean(height), Mean(other)) > 0.15
                    : other.Quantity == Quantity.WindSpeed
                        && Mean(height) * Units.ToBase(height.Unit) > 1.5 * Mean(other) * Units.ToBase(other.Unit)
            )
        )
        {
            yield return new(
                "swapped-columns",
                $"{height.Name} averages {height.FormatValue(Mean(height))} and {other.Name} {other.FormatValue(Mean(other))}, which no sea does. The columns look swapped, or a unit is wrong."
            );
        }
    }
}
