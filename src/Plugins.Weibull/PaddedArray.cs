using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// An array read as whole vectors, the last of which is filled up. Only that one is copied, since a copy of a long
/// array would slow a fit noticeably.
/// </summary>
internal sealed class PaddedArray
{
    private readonly double[] items;
    private readonly int lastStart;
    private readonly Vector<double> last;

    /// <summary>Wraps at least one item.</summary>
    public PaddedArray(double[] items, double padding)
    {
        this.items = items;
        var width = Vector<double>.Count;
        lastStart = (items.Length - 1) / width * width;

        Span<double> lanes = stackalloc double[width];
        lanes.Fill(padding);
        items.AsSpan(lastStart).CopyTo(lanes);
        last = new Vector<double>(lanes);
    }

    /// <summary>The length with the padding.</summary>
    public int PaddedLength => lastStart + Vector<double>.Count;

    /// <summary>The vector that starts at an index, which is a multiple of the vector's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> VectorAt(int index) => index < lastStart ? new Vector<double>(items, index) : last;
}
