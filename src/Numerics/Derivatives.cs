namespace Metocean.Numerics;

/// <summary>A function's value, gradient and Hessian (by rows) at a point.</summary>
internal sealed record Derivatives(double Value, double[] Gradient, double[] Hessian)
{
    /// <summary>A value whose derivatives are all zero, to be filled in.</summary>
    public static Derivatives StartFromValue(double value, int size) =>
        new(value, new double[size], new double[size * size]);

    /// <summary>The entry of the Hessian in row i and column j.</summary>
    public double SecondDerivative(int i, int j) => Hessian[i * Gradient.Length + j];

    /// <summary>Fills in an entry of the Hessian and its mirror image.</summary>
    public void SetSecondDerivative(int i, int j, double value)
    {
        Hessian[i * Gradient.Length + j] = value;
        Hessian[j * Gradient.Length + i] = value;
    }
}
