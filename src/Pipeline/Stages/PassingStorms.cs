namespace Metocean.Pipeline;

/// <summary>
/// The storms of one record beyond the tangents of a contour. However a T-year contour is defined, no tangent should be
/// passed by much more than one storm in T years.
/// </summary>
/// <param name="Expected">The years observed over the return period.</param>
/// <param name="Tangents">The number of tangents looked at.</param>
/// <param name="Exceeded">The storms beyond the tangent that most of them pass.</param>
/// <param name="State">Where that tangent touches the contour.</param>
/// <param name="AboveHighest">By variable, the storms above the contour's highest value; null for a direction.</param>
internal sealed record PassingStorms(double Expected, int Tangents, int Exceeded, double[] State, int?[] AboveHighest)
{
    private const int NormalsInPlane = 24;
    private const int NormalsInSpace = 48;

    /// <summary>A component of a unit normal, or a share of the contour's extent, that is only rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// At most the chance that a true contour has so many storms beyond any of the tangents (Bonferroni's bound).
    /// </summary>
    public double Chance => Math.Min(1, Tangents * StormCounts.ChanceOfAtLeast(Exceeded, Expected));

    public bool AreFarTooMany => Exceeded >= StormCounts.FarTooMany * Expected && Chance < StormCounts.RefutingChance;

    /// <summary>Counts the storms beyond each tangent; null if there is no state, or no tangent, to look at.</summary>
    /// <param name="contour">The contour.</param>
    /// <param name="years">Its return period.</param>
    /// <param name="record">The states that have all its variables.</param>
    /// <param name="outside">The rows outside it, among which are all that lie beyond a tangent.</param>
    public static PassingStorms? Count(Contour contour, double years, SeaRecord record, int[] outside)
    {
        double[][] points = [.. contour.Points];
        var extents = Kernels.Generate(record.Variables.Count, variable => Polygons.ExtentAlong(points, variable));
        var normals = ChooseNormals(record.Variables);
        if (record.Rows == 0 || normals.Length == 0)
            return null;

        var columns = record.Columns;
        var states = Array.ConvertAll(outside, row => Array.ConvertAll(columns, column => column[row]));
        var clock = Kernels.PickRows(Storms.ClockOf(record), outside);
        Tangent CountBeyond(double[] normal)
        {
            // Each variable is measured in the contour's extent, so that units do not matter.
            var weights = Kernels.Generate(normal.Length, i => extents[i] > 0 ? normal[i] / extents[i] : normal[i]);
            var touching = points.MaxBy(point => Kernels.Dot(weights, point)) ?? points[0];
            var level = Kernels.Dot(weights, touching) + Rounding;
            var projected = Array.ConvertAll(states, state => Kernels.Dot(weights, state));
            var peaks = Storms.LocalPeaks(clock, projected, Storms.UsualSeparation);
            return new(touching, peaks.Count(peak => projected[peak] > level));
        }

        int? CountAboveHighest(Variable variable, int index) =>
            IsCircular(variable) ? null : CountBeyond(Directions.AlongAxis(columns.Length, index, 1)).Storms;

        var mostPassed = normals.Select(CountBeyond).OrderByDescending(tangent => tangent.Storms).First();
        var expected = StormExposure.YearsOfRecord(record) / years;
        int?[] aboveHighest = [.. record.Variables.Select(CountAboveHighest)];
        return new(expected, normals.Length, mostPassed.Storms, mostPassed.State, aboveHighest);
    }

    /// <summary>The axes, and then normals spread evenly, over the variables that are no directions.</summary>
    private static double[][] ChooseNormals(IReadOnlyList<Variable> variables)
    {
        var linear = Kernels.IndicesWhere(variables.Count, index => !IsCircular(variables[index]));
        double[] AmongAllVariables(double[] normal)
        {
            var whole = new double[variables.Count];
            foreach (var (i, index) in linear.Index())
                whole[index] = normal[i];
            return whole;
        }

        var count = linear.Length == 2 ? NormalsInPlane : NormalsInSpace;
        var spread = linear.Length < 2 ? [] : Directions.EvenlySpread(linear.Length, count);
        var oblique = spread.Where(normal => normal.Count(component => Math.Abs(component) > Rounding) > 1);
        var axes = linear.Select(index => Directions.AlongAxis(variables.Count, index, 1));
        return [.. axes, .. oblique.Select(AmongAllVariables).Where(normal => FacesStorms(normal, variables))];
    }

    /// <summary>Beyond the other tangents lie calms: no variable rises, or the waves or the wind fall.</summary>
    private static bool FacesStorms(double[] normal, IReadOnlyList<Variable> variables)
    {
        var ofLoads = normal.Where(
            (_, index) => variables[index].Quantity is Quantity.WaveHeight or Quantity.WindSpeed
        );
        return normal.Any(component => component > Rounding) && ofLoads.All(component => component > -Rounding);
    }

    private static bool IsCircular(Variable variable) => variable.Quantity.IsDirection();

    /// <summary>Where a tangent touches the contour, and the number of storms beyond it.</summary>
    private sealed record Tangent(double[] State, int Storms);
}
