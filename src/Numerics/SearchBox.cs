namespace Metocean.Numerics;

/// <summary>Limits on each coordinate. Equal limits fix it.</summary>
internal sealed record SearchBox(double[] Lower, double[] Upper)
{
    /// <summary>The nearest point within the limits.</summary>
    public double[] Clamp(double[] x) => Kernels.Generate(x.Length, i => Math.Clamp(x[i], Lower[i], Upper[i]));

    /// <summary>True if the limits leave coordinate i no room.</summary>
    public bool IsFixed(int i) => Lower[i] == Upper[i];

    /// <summary>True if coordinate i of the point lies on a limit, and the move would push it through.</summary>
    public bool BlocksMove(double[] x, int i, double move)
    {
        if (move < 0)
            return x[i] <= Lower[i];
        return move > 0 && x[i] >= Upper[i];
    }
}
