namespace Metocean.Plugins.Extremes;

/// <summary>The scale on which direct IFORM projects one variable.</summary>
/// <param name="Name">The transform, as users write it.</param>
/// <param name="Forward">From the variable's own unit to this scale.</param>
/// <param name="Back">The inverse.</param>
/// <param name="Floor">The lowest physical value on this scale; minus infinity if there is none.</param>
internal sealed record VariableScale(string Name, Func<double, double> Forward, Func<double, double> Back, double Floor)
{
    public const string None = "none";
    public const string Log = "log";
    public const string Sqrt = "sqrt";

    /// <summary>The scale that the user chose, if the values allow it, or else the usual one.</summary>
    public static Fin<VariableScale> ForVariable(Variable variable, MapEntry<string>? choice)
    {
        var sample = variable.Sample;
        var allowsTransform = sample.Min >= 0 && sample.Max > 0;
        if (choice is null)
        {
            var isWave = variable.Quantity == Quantity.WaveHeight || variable.Quantity.IsPeriod();
            return isWave && allowsTransform ? Logarithmic(sample) : Linear(sample);
        }

        if (choice.Value == None)
            return Linear(sample);
        if (allowsTransform)
            return choice.Value == Log ? Logarithmic(sample) : SquareRoot();

        var lowest = variable.FormatValue(sample.Min);
        var cause = $"{variable.Name} goes down to {lowest}, so it has no {choice.Value}.";
        return choice.Setting.Mistake("bad-value", cause, "Use none.");
    }

    /// <summary>A column of values on this scale.</summary>
    public double[] TransformColumn(ReadOnlySpan<double> values)
    {
        var transformed = new double[values.Length];
        for (var row = 0; row < values.Length; row++)
            transformed[row] = Forward(values[row]);
        return transformed;
    }

    /// <summary>One value on this scale; NaN if it is negative and the scale has no place for it.</summary>
    public double TransformOrNaN(double value) => value < 0 && Name != None ? double.NaN : Forward(value);

    /// <summary>A coordinate in the variable's own unit, kept within its physical range.</summary>
    public double ToOwnUnit(double coordinate) => Back(Math.Max(coordinate, Floor));

    /// <summary>A variable that was never seen below zero is taken to end there.</summary>
    private static VariableScale Linear(Sample sample)
    {
        var floor = sample.Min >= 0 ? 0 : double.NegativeInfinity;
        return new(None, x => x, z => z, floor);
    }

    /// <summary>A calm has no logarithm, and counts as the lowest value above zero.</summary>
    private static VariableScale Logarithmic(Sample sample)
    {
        var leastPositive = sample.Above(0).Min;
        return new(Log, x => Math.Log(x == 0 ? leastPositive : x), Math.Exp, double.NegativeInfinity);
    }

    private static VariableScale SquareRoot() => new(Sqrt, Math.Sqrt, z => z * z, Floor: 0);
}
