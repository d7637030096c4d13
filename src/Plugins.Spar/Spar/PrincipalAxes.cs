using MathNet.Numerics.LinearAlgebra;

namespace Metocean.Plugins.Spar;

/// <summary>
/// Coordinates in which a cloud is round: its principal components, each divided by its standard deviation. The ridge
/// of correlated variables then lies on the first axis, where every mesh has a node. The data alone orders and points
/// the axes, so they do not depend on the order of the variables.
/// </summary>
internal sealed class PrincipalAxes
{
    /// <summary>A cloud is flat if its least variance is below this share of its greatest.</summary>
    private const double FlatVarianceShare = 1e-5;

    /// <summary>One unit vector for each axis, with a component for each variable.</summary>
    private readonly double[][] axes;

    private readonly double[] deviations;

    private PrincipalAxes(double[][] axes, double[] deviations)
    {
        this.axes = axes;
        this.deviations = deviations;
        LogJacobian = -deviations.Sum(Math.Log);
    }

    /// <summary>The logarithm of the round volume for each unit of the original one.</summary>
    public double LogJacobian { get; }

    /// <summary>The axes of the variables themselves, which change nothing.</summary>
    public static PrincipalAxes Unturned(int dimension)
    {
        var axes = Enumerable.Range(0, dimension).Select(axis => Directions.AlongAxis(dimension, axis, 1));
        return new([.. axes], Kernels.Generate(dimension, _ => 1));
    }

    /// <summary>The axes of a cloud with one column for each variable, the longest first; null if it is flat.</summary>
    public static PrincipalAxes? Fit(double[][] columns)
    {
        var centred = Array.ConvertAll(columns, SubtractMean);
        double Covariance(int i, int j) => Kernels.Dot(centred[i], centred[j]) / centred[i].Length;

        var eigen = Matrix<double>.Build.Dense(columns.Length, columns.Length, Covariance).Evd(Symmetricity.Symmetric);
        var variances = eigen.EigenValues.Real().ToArray();
        if (!(variances.Min() > FlatVarianceShare * variances.Max()))
            return null;

        int[] longestFirst = [.. Enumerable.Range(0, columns.Length).OrderByDescending(axis => variances[axis])];
        var axes = longestFirst.Select(axis => PointToLongTail(eigen.EigenVectors.Column(axis).ToArray(), centred));
        return new([.. axes], Array.ConvertAll(longestFirst, axis => Math.Sqrt(variances[axis])));
    }

    /// <summary>Gives a vector's round coordinates.</summary>
    public void ToRound(ReadOnlySpan<double> vector, Span<double> round)
    {
        for (var axis = 0; axis < axes.Length; axis++)
            round[axis] = Kernels.Dot(axes[axis], vector) / deviations[axis];
    }

    /// <summary>One variable's component of a vector that is given in round coordinates.</summary>
    public double FromRound(ReadOnlySpan<double> round, int variable)
    {
        var sum = 0.0;
        for (var axis = 0; axis < axes.Length; axis++)
            sum += axes[axis][variable] * deviations[axis] * round[axis];
        return sum;
    }

    /// <summary>The round unit vector along which a variable rises fastest.</summary>
    public double[] SteepestDirection(int variable) =>
        Directions.ToUnitLength(Kernels.Generate(axes.Length, axis => axes[axis][variable] * deviations[axis]));

    private static double[] SubtractMean(double[] column)
    {
        var mean = Kernels.Mean(column);
        return Kernels.Map(column, value => value - mean);
    }

    /// <summary>An eigenvector's sign is arbitrary. This takes the one along which the skewness is positive.</summary>
    private static double[] PointToLongTail(double[] axis, double[][] columns)
    {
        var along = new double[columns[0].Length];
        for (var i = 0; i < columns.Length; i++)
            Kernels.AddScaled(along, columns[i], axis[i]);
        return Kernels.Skewness(along) < 0 ? Directions.ScaleVector(axis, -1) : axis;
    }
}
