namespace Metocean.Plugins.Spar;

/// <summary>
/// Chooses the sphere's mesh for the threshold by cross-validation. The tail is a multiple of the threshold, so a mesh
/// that is finer than the cloud needs turns noise into large errors of rare probabilities.
/// </summary>
internal static class ThresholdMesh
{
    /// <summary>
    /// Of these meshes, the one that best predicts the even stretches of the record from the odd ones, and the reverse.
    /// </summary>
    public static Mesh Choose(SphereMesh[] meshes, PolarStates states, int[] stretchOfRow, double quantile, Work work)
    {
        if (meshes is [var only])
            return only;
        PolarStates TakeHalf(int parity) =>
            states.PickRows(Kernels.IndicesWhere(stretchOfRow.Length, row => stretchOfRow[row] % 2 == parity));

        var even = TakeHalf(0);
        var odd = TakeHalf(1);
        double Score(Mesh mesh) => HeldOutLoss(mesh, even, odd, quantile) + HeldOutLoss(mesh, odd, even, quantile);

        var losses = work.MapInParallel(null, meshes.Length, (index, _) => Score(meshes[index]));
        return meshes[Array.IndexOf(losses, losses.Min())];
    }

    /// <summary>The loss of quantile regression (Koenker 2005), in the logarithm of the radius.</summary>
    private static double HeldOutLoss(Mesh mesh, PolarStates fitted, PolarStates heldOut, double quantile)
    {
        var surface = QuantileSurface.Fit(mesh, fitted.MeshPoints, fitted.Radii, quantile, earlier: null).Surface;
        var basis = new Basis(mesh, heldOut.MeshPoints);
        var loss = 0.0;
        for (var row = 0; row < basis.Rows; row++)
        {
            // Radii are positive, so the surface holds logarithms.
            var residual = Math.Log(heldOut.Radii[row]) - basis.Interpolate(row, surface.Values);
            loss += residual * (residual > 0 ? quantile : quantile - 1);
        }
        return loss;
    }
}
