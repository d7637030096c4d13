namespace Metocean.Pipeline;

/// <summary>One variable of a record.</summary>
public sealed class Variable
{
    private Sample? sample;

    internal Variable(string name, string unit, Quantity quantity, double[] data)
    {
        Name = name;
        Unit = unit;
        Quantity = quantity;
        Data = data;
    }

    /// <summary>Its name in the pipeline.</summary>
    public string Name { get; }

    /// <summary>Its unit; empty if it has none or none is known.</summary>
    public string Unit { get; }

    /// <summary>One value for each row, with NaN for a missing one.</summary>
    public ReadOnlySpan<double> Values => Data;

    /// <summary>The values that are not missing, sorted.</summary>
    public Sample Sample => sample ??= Sample.Of(Data);

    /// <summary>The name with the unit, for an axis or a heading.</summary>
    public string Label => Unit == "" ? Name : $"{Name} ({Unit})";

    internal Quantity Quantity { get; }

    /// <summary>The label, after what it measures if that is known.</summary>
    internal string Title => Quantities.Known.FirstOrDefault(known => known.Quantity == Quantity) is { } usual ? $"{usual.Key.Replace('-', ' ')}, {Label}" : Label;

    /// <summary>Shared between records, so never written to.</summary>
    internal double[] Data { get; }

    internal Variable With(double[] data) => new(Name, Unit, Quantity, data);

    /// <summary>A value with the unit, for a message.</summary>
    internal string Format(double value) => $"{Show.Number(value)} {Unit}".TrimEnd();
}
