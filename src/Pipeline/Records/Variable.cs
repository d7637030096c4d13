namespace Metocean.Pipeline;

/// <summary>One variable of a record.</summary>
public sealed class Variable
{
    private readonly (Variable Original, Resample Resample)? source;
    private Tuple<Sample, int[]>? sorted;
    private Sample? resampled;
    private double[]? data;

    internal Variable(string name, string unit, Quantity quantity, double[] data)
    {
        Name = name;
        Unit = unit;
        Quantity = quantity;
        this.data = data;
    }

    /// <summary>A variable in a resample. Its rows are gathered only if they are asked for.</summary>
    internal Variable(Variable original, Resample resample)
    {
        (Name, Unit, Quantity, BinEdges) = (original.Name, original.Unit, original.Quantity, original.BinEdges);
        source = (original, resample);
    }

    /// <summary>Its name in the pipeline.</summary>
    public string Name { get; }

    /// <summary>Its unit; empty if it has none or none is known.</summary>
    public string Unit { get; }

    /// <summary>One value for each row, with NaN for a missing one.</summary>
    public ReadOnlySpan<double> Values => Data;

    /// <summary>The values that are not missing, sorted.</summary>
    public Sample Sample =>
        source is var (original, resample)
            ? resampled ??= original.Sample.RepeatRows(original.RowOrder, resample.Counts)
            : Sorted().Item1;

    /// <summary>The name with the unit, for an axis or a heading.</summary>
    public string Label => Unit == "" ? Name : $"{Name} ({Unit})";

    internal Quantity Quantity { get; }

    /// <summary>The label, after what it measures if that is known.</summary>
    internal string Title =>
        Quantities.Known.FirstOrDefault(known => known.Quantity == Quantity) is { } usual
            ? $"{usual.Key.Replace('-', ' ')}, {Label}"
            : Label;

    /// <summary>Shared between records, so never written to.</summary>
    internal double[] Data =>
        data ??= source is var (original, resample) ? Kernels.Pick(original.Data, resample.Rows) : [];

    /// <summary>The row of each value of <see cref="Sample"/>.</summary>
    internal int[] RowOrder => Sorted().Item2;

    /// <summary>The bin edges, if the values only stand for a <see cref="Histogram"/>.</summary>
    internal double[]? BinEdges { get; init; }

    internal Variable WithValues(double[] values) => new(Name, Unit, Quantity, values) { BinEdges = BinEdges };

    /// <summary>A value with the unit, for a message.</summary>
    internal string FormatValue(double value) => $"{Show.Number(value)} {Unit}".TrimEnd();

    private Tuple<Sample, int[]> Sorted()
    {
        if (sorted is not null)
            return sorted;
        var (values, rows) = Sorting.Sort(Data);
        return sorted = new(Sample.FromSorted(values, BinEdges), rows);
    }
}
