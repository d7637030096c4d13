using System.Runtime.CompilerServices;

namespace Metocean.Pipeline;

/// <summary>One variable of a record.</summary>
public sealed class Variable
{
    private readonly Resampled? source;
    private double[]? data;
    private SortedValues? sorted;
    private Sample? resampledSample;

    /// <summary>Boxed, so that no thread can see half of it.</summary>
    private StrongBox<ValidValueSummary>? summary;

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
        Name = original.Name;
        Unit = original.Unit;
        Quantity = original.Quantity;
        BinEdges = original.BinEdges;
        source = new(original, resample);
    }

    /// <summary>Its name in the pipeline.</summary>
    public string Name { get; }

    /// <summary>Its unit; empty if it has none or none is known.</summary>
    public string Unit { get; }

    /// <summary>What it measures.</summary>
    public Quantity Quantity { get; }

    /// <summary>One value for each row, with NaN for a missing one.</summary>
    public ReadOnlySpan<double> Values => Data;

    /// <summary>The values that are not missing, sorted.</summary>
    public Sample Sample => source is null ? Sorted.Sample : resampledSample ??= source.ToSample();

    /// <summary>The row of each value of <see cref="Sample"/>.</summary>
    public ReadOnlySpan<int> RowsByValue => RowOrder;

    /// <summary>The name with the unit, for an axis or a heading.</summary>
    public string Label => Unit == "" ? Name : $"{Name} ({Unit})";

    /// <summary>The label, after what it measures if that is known.</summary>
    public string Title
    {
        get
        {
            var known = Quantities.Known.FirstOrDefault(each => each.Quantity == Quantity);
            if (Quantity == Quantity.WaveHeight)
                return $"significant wave height, {Label}";
            if (Quantity == Quantity.ZeroCrossingPeriod)
                return $"zero-crossing period, {Label}";
            return known is null ? Label : $"{known.Key.Replace('-', ' ')}, {Label}";
        }
    }

    /// <summary>Shared between records, so never written to.</summary>
    internal double[] Data => data ??= source?.GatherRows() ?? [];

    /// <summary>The count, range and mean of the values that are not missing.</summary>
    internal ValidValueSummary Summary => (summary ??= new(Kernels.Summarise(Data))).Value;

    /// <summary>True if no value is missing.</summary>
    internal bool IsComplete => Summary.Count == Data.Length;

    internal int[] RowOrder => Sorted.Rows;

    /// <summary>The bin edges, if the values only stand for a <see cref="Histogram"/>.</summary>
    internal double[]? BinEdges { get; init; }

    /// <summary>What loading did to the numbers of its files.</summary>
    internal LoadChanges Changes { get; init; } = LoadChanges.None;

    private SortedValues Sorted => sorted ??= SortValues();

    /// <summary>A variable with a copy of these values, of which NaN marks a missing one.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="unit">Its unit, or empty.</param>
    /// <param name="values">One value for each row.</param>
    /// <param name="quantity">What it measures; what its name suggests by default.</param>
    public static Variable FromValues(
        string name,
        string unit,
        ReadOnlySpan<double> values,
        Quantity? quantity = null
    ) => new(name, unit, quantity ?? Quantities.Recognise(name), values.ToArray());

    /// <summary>A value with the unit, for a message.</summary>
    public string FormatValue(double value) => $"{Show.Number(value)} {Unit}".TrimEnd();

    /// <summary>The same variable with other values, whose array it takes over.</summary>
    internal Variable WithValues(double[] values) =>
        new(Name, Unit, Quantity, values) { BinEdges = BinEdges, Changes = Changes };

    private SortedValues SortValues()
    {
        var (values, rows) = Sorting.Sort(Data);
        return new(Sample.FromSorted(values, BinEdges), rows);
    }

    private sealed record SortedValues(Sample Sample, int[] Rows);

    private sealed record Resampled(Variable Original, Resample Resample)
    {
        public Sample ToSample() => Original.Sample.InResample(Resample, Original.RowOrder);

        public double[] GatherRows() => Kernels.PickRows(Original.Data, Resample.Rows);
    }
}
