namespace Metocean.Plugins.Spar;

/// <summary>
/// Y = a·X + X^b·Z for X above a threshold, on Laplace margins (Heffernan and Tawn 2004). a and b maximise a Gaussian
/// working likelihood under the constraints of Keef, Papastathopoulos and Tawn (2013), and Z keeps its empirical
/// distribution.
/// </summary>
/// <param name="A">The slope a, from −1 to 1.</param>
/// <param name="B">The power b of the spread.</param>
/// <param name="Residuals">The Z of each fitted pair.</param>
internal sealed record HeffernanTawn(double A, double B, double[] Residuals)
{
    public const string Paper =
        "Heffernan and Tawn (2004), A conditional approach for multivariate extreme values, JRSS B 66; "
        + "Keef, Papastathopoulos and Tawn (2013), Estimation of the conditional distribution of a multivariate "
        + "variable given that one of its components is large, J. Multivariate Analysis 115.";

    private const double LowestB = -1;
    private const double HighestB = 0.99;

    // The first grid of b runs from its lowest value in steps of 0.1.
    private const double CoarseStep = 0.1;
    private const double CoarseEnd = 0.9;
    private const int CoarsePoints = 20;
    private const double FinestStep = 1e-5;

    /// <summary>True if b ended on one of its bounds.</summary>
    public bool IsOnBound => B is <= LowestB or >= HighestB;

    /// <summary>Fits pairs in which every x is above zero.</summary>
    public static HeffernanTawn Fit(double[] x, double[] y)
    {
        var likelihood = new WorkingLikelihood(x, y);
        var b = FindBestB(likelihood);
        var a = likelihood.MaximiseOverA(b).A;
        return new(a, b, likelihood.FindResiduals(a, b));
    }

    /// <summary>The Y that goes with an X and a residual Z.</summary>
    public double Predict(double x, double residual) => A * x + Math.Pow(x, B) * residual;

    /// <summary>The residual Z that takes an X to a Y.</summary>
    public double ResidualOf(double x, double y) => (y - A * x) / Math.Pow(x, B);

    /// <summary>
    /// The constraints put kinks in the profile likelihood, so b is found on ever finer grids. At b = 0 some a is
    /// always allowed.
    /// </summary>
    private static double FindBestB(WorkingLikelihood likelihood)
    {
        double MisfitAt(double b) => likelihood.MaximiseOverA(b).Misfit;

        var coarseGrid = Kernels.EvenlySpaced(LowestB, CoarseEnd, CoarsePoints).Append(0);
        var best = coarseGrid.MinBy(MisfitAt);
        var bestMisfit = MisfitAt(best);
        for (var step = CoarseStep / 2; step > FinestStep; step /= 2)
        {
            double[] neighbours = [Math.Max(LowestB, best - step), Math.Min(HighestB, best + step)];
            foreach (var b in neighbours)
            {
                var misfit = MisfitAt(b);
                if (misfit < bestMisfit)
                {
                    best = b;
                    bestMisfit = misfit;
                }
            }
        }
        return best;
    }
}
