namespace Metocean.Pipeline;

/// <summary>Looks for values that cannot be what the pipeline takes them for.</summary>
internal static class ValueScreening
{
    /// <summary>Even the steepest real sea states stay near a steepness of 0.1.</summary>
    private const double HighestMeanSteepness = 0.15;

    /// <summary>Seas are lower in metres than their wind is in m/s.</summary>
    private const double HighestMetresPerWindSpeed = 1.5;

    /// <summary>By how much a value may pass the top of its plausible range, in the base unit.</summary>
    private const double UpperTolerance = 1e-3;

    /// <summary>
    /// The warnings about a record's values. A missing-value code in a variable of known kind is an error, since every
    /// fit would be wrong. Anything less certain is a warning.
    /// </summary>
    public static Fin<Notice[]> ScreenValues(SeaRecord record, Place place)
    {
        List<Problem> problems = [];
        List<Notice> warnings = [];
        foreach (var variable in record.Variables)
        {
            var codes = FindLeftoverCodes(variable);
            if (codes.Length == 0)
            {
                if ((FindImplausibleRange(variable) ?? FindHighestSpike(record, variable)) is { } warning)
                    warnings.Add(warning);
                continue;
            }

            var cause = DescribeCodes(variable);
            var listed = Show.List(codes.Select(Show.Exact));
            var remedy = $"Remove it with the preprocess step missing: {{{variable.Name}: [{listed}]}}.";
            if (variable.Quantity is Quantity.Other or Quantity.Direction || codes is [MissingValueCodes.Ambiguous])
                warnings.Add(new("missing-value-code", $"{cause} {remedy}"));
            else
                problems.Add(
                    Problem.Input("missing-value-code", cause, $"{remedy} If it is real, set quantity: other.", place)
                );
        }

        if (problems.Count > 0)
            return Problem.Combine(problems);

        warnings.AddRange(FindSwappedColumns(record));
        warnings.AddRange(record.Variables.SelectMany(UnitScreening.FindUnknownUnit));
        if (DirectionScreening.FindOpposedDirections(record) is { } opposed)
            warnings.Add(opposed);
        return warnings.ToArray();
    }

    /// <summary>
    /// The usual codes that occur in a variable and stand well apart from its other values, as its file has them.
    /// </summary>
    public static double[] FindLeftoverCodes(Variable variable) =>
        [.. MissingValueCodes.FindIn(variable).Select(code => code.InFile).Distinct()];

    private static string DescribeCodes(Variable variable)
    {
        string WithCount(FoundCode code) =>
            $"{Show.Exact(code.InFile)} ({Show.Count(variable.Data.AsSpan().Count(code.Value), "time")})";
        var listed = Show.List(MissingValueCodes.FindIn(variable).Select(WithCount));
        return $"{variable.Name} holds {listed}, which looks like a code for a missing value.";
    }

    /// <summary>The values that a sea can have, in m, m/s, s or degrees.</summary>
    private static Bounds PlausibleRange(Quantity quantity) =>
        quantity switch
        {
            Quantity.Other => new(double.MinValue, double.MaxValue),
            Quantity.WaveHeight => new(0, 25),
            Quantity.WindSpeed => new(0, 90),
            _ when quantity.IsPeriod() => new(0, 45),
            _ => new(-180, 360),
        };

    /// <summary>A warning if a variable leaves the range that its quantity can have.</summary>
    private static Notice? FindImplausibleRange(Variable variable)
    {
        var summary = variable.Summary;
        var plausible = PlausibleRange(variable.Quantity);
        var toBase = Units.ToBase(variable.Unit);
        var isTooLow = summary.Min * toBase < plausible.Lower;
        var isTooHigh = summary.Max * toBase > plausible.Upper + UpperTolerance;
        if (!isTooLow && !isTooHigh)
            return null;

        return new(
            "implausible-values",
            $"{variable.Name} runs from {Show.Number(summary.Min)} to {variable.FormatValue(summary.Max)}, "
                + "which no sea does. Check its column and unit, or add a range step."
        );
    }

    /// <summary>A warning if the highest wave height or wind speed of a time series is a spike.</summary>
    private static Notice? FindHighestSpike(SeaRecord record, Variable variable)
    {
        if (record.Times is not { } times || record.HasGivenLength)
            return null;
        if (variable.Quantity is not (Quantity.WaveHeight or Quantity.WindSpeed))
            return null;

        var highest = variable.Summary.Max;
        var row = Array.IndexOf(variable.Data, highest);
        if (!new SpikeDetector(record, variable, jump: null).IsSpike(row))
            return null;

        return new(
            "spike",
            $"the highest {variable.Name}, {variable.FormatValue(highest)} at {record.Almanac.FormatTime(times[row])}, "
                + "is more than twice its neighbours. "
                + $"If it is a fault, remove it with the step spikes: {{{variable.Name}: auto}}."
        );
    }

    /// <summary>A warning for each period or wind speed that is too small for the wave height, on average.</summary>
    private static IEnumerable<Notice> FindSwappedColumns(SeaRecord record)
    {
        if (record.FindVariable(Quantity.WaveHeight) is not { } height)
            yield break;

        foreach (var other in record.Variables.Where(other => LooksSwapped(height, other)))
        {
            yield return new(
                "swapped-columns",
                $"{height.Name} averages {height.FormatValue(MeanOf(height))} "
                    + $"and {other.Name} {other.FormatValue(MeanOf(other))}, which no sea does. "
                    + "The columns look swapped, or a unit is wrong."
            );
        }
    }

    private static bool LooksSwapped(Variable height, Variable other)
    {
        var toMetres = Units.ToBase(height.Unit);
        if (other.Quantity.IsPeriod())
        {
            var waves = new HeightAndPeriod(Height: 0, Period: 1, toMetres);
            return waves.Steepness(MeanOf(height), MeanOf(other)) > HighestMeanSteepness;
        }
        if (other.Quantity != Quantity.WindSpeed)
            return false;

        var highestMetres = HighestMetresPerWindSpeed * MeanOf(other) * Units.ToBase(other.Unit);
        return MeanOf(height) * toMetres > highestMetres;
    }

    private static double MeanOf(Variable variable) => variable.Summary.Mean;
}
