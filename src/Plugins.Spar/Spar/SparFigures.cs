namespace Metocean.Plugins.Spar;

/// <summary>The figures of a SPAR fit: its parts against the angle, and QQ plots of the radial excesses.</summary>
internal sealed class SparFigures(
    IReadOnlyList<Variable> variables,
    Exceedances exceedances,
    PenalisedTail tail,
    SparDistribution joint
)
{
    /// <summary>Figures tell directions apart by the first so many variables.</summary>
    private const int VariablesShown = 3;

    /// <summary>The directions fall into eight parts: sectors in a plane, and otherwise octants.</summary>
    private const int Parts = 8;

    private const int PartsPerFigure = 4;
    private const double SectorDegrees = Degrees.FullCircle / Parts;

    // A QQ plot's diagonal ends at this hazard, and its points are thinned to this spacing.
    private const double HighestHazard = 10;
    private const double RankSpacing = 0.3;

    private bool IsPlane => joint.Dimension == 2;

    /// <summary>The numbers for the bootstrap to follow.</summary>
    public IEnumerable<double> TrackedValues() => Profile.TrackedValues(ListProfiles());

    /// <summary>All figures, with bands if the spreads of <see cref="TrackedValues"/> are given.</summary>
    public IEnumerable<Figure> DrawFigures(Spread[] tracked) =>
        [
            .. Profile.ToFigures(ListProfiles(), tracked),
            .. tail.Curves.Select(curve => curve.ToFigure()),
            .. DrawQqPlots(),
        ];

    /// <summary>A QQ plot against the standard exponential distribution, for each group that is not empty.</summary>
    private static Figure DrawQqPlot(string name, string caption, IEnumerable<HazardGroup> groups)
    {
        var layers = groups.Where(group => group.Hazards.Length > 0).Select(DrawHazards);
        return new(
            name,
            caption + " Where points lie above the line, the model's tail is too light.",
            new("modelled excess (standard exponential)"),
            new("observed excess (standard exponential)"),
            [Plots.Diagonal(0, HighestHazard), .. layers]
        );
    }

    private static Layer DrawHazards(HazardGroup group, int index)
    {
        var sample = Sample.FromValues(group.Hazards);
        var points = Plots.Ranked(Mark.Points, group.Label, sample, (hazard, q) => (-Math.Log(q), hazard), RankSpacing);
        return points with { Colour = index + 1 };
    }

    private static bool IsLowInOctant(int octant, int variable) => (octant >> variable & 1) == 1;

    /// <summary>Against the angle in the plane of each pair of the first three variables.</summary>
    private IEnumerable<Profile> ListProfiles() =>
        from pair in Plots.AxisPairs(variables)
        let first = Math.Min(pair.X, pair.Y)
        let second = Math.Max(pair.X, pair.Y)
        where second < VariablesShown
        from profile in ProfilesInPlane(first, second)
        select profile;

    /// <summary>The angular density, threshold, scale and shape in the plane of two variables.</summary>
    private Profile[] ProfilesInPlane(int first, int second)
    {
        var prefix = IsPlane ? "" : $"{variables[first].Name}-{variables[second].Name}-";
        var others = IsPlane ? "" : ", with the other variables at the origin";
        var across = AngleAxis(variables[first], variables[second]);
        var angles = Kernels.EvenlySpaced(0, Degrees.FullCircle, Profile.PointCount);

        Profile AgainstAngle(string name, string subject, string title, Func<double, double> valueAt) =>
            new(prefix + name, $"{subject}{others}.", across, new(title), angles, valueAt);
        double DensityAt(double angle) => joint.Angles.RelativeDensity(DirectionInPlane(first, second, angle));
        RadialTail TailAt(double angle) => joint.TailAlong(DirectionInPlane(first, second, angle));

        var density = AgainstAngle(
            "angular-density",
            "The kernel estimate of the angle's density",
            "density, as a multiple of the even one",
            DensityAt
        );
        var threshold = AgainstAngle("threshold", "The threshold of the radius", "radius on the common scale", angle =>
            TailAt(angle).Threshold
        );
        var scale = AgainstAngle("scale", "The scale of the radial tail", "scale", angle => TailAt(angle).Scale);
        var shape = AgainstAngle("shape", "The shape of the radial tail", "shape", angle =>
            TailAt(angle).Relative.Shape
        );
        return [density, threshold with { Background = DrawStatesBeyond }, scale, shape];
    }

    private static Axis AngleAxis(Variable from, Variable towards)
    {
        var ticks = Enumerable.Range(0, Parts + 1).Select(i => SectorDegrees * i);
        return new($"angle from high {from.Name} towards high {towards.Name} (deg)")
        {
            Ticks = [.. ticks.Select(angle => (angle, $"{(int)angle}"))],
        };
    }

    /// <summary>The direction of the scores at an angle in degrees from one variable towards another.</summary>
    private double[] DirectionInPlane(int first, int second, double angle)
    {
        var offset = new double[joint.Dimension];
        offset[first] = double.CosPi(angle / Degrees.HalfCircle);
        offset[second] = double.SinPi(angle / Degrees.HalfCircle);
        var direction = new double[joint.Dimension];
        joint.Frame.OffsetToPolar(offset, direction);
        return direction;
    }

    /// <summary>The angle and radius of the states beyond the threshold, if they all lie in one plane.</summary>
    private IEnumerable<Layer> DrawStatesBeyond()
    {
        if (!IsPlane)
            return [];
        var radii = Kernels.Generate(exceedances.Count, i => exceedances.Thresholds[i] + exceedances.Excesses[i]);
        return [new(Mark.Cloud, "states beyond it", exceedances.Covariates[0], radii)];
    }

    /// <summary>One plot for all directions, and then some for their parts.</summary>
    private IEnumerable<Figure> DrawQqPlots()
    {
        var basis = new Basis(tail.Surface.Mesh, exceedances.Covariates);
        var relative = RadialTail.RelativeExcesses(exceedances, isSquared: joint.Frame.Scale.IsNormal);
        var hazards = Kernels.Generate(basis.Rows, row => tail.Surface.TailAtRow(basis, row).Hazard(relative[row]));
        yield return DrawQqPlot("qq", "All radial excesses against the model.", [new("all directions", hazards)]);

        const string Caption = "The radial excesses of some directions against the model.";
        var groups = Enumerable.Range(0, Parts).Select(part => PickPart(part, hazards));
        foreach (var (index, some) in groups.Chunk(PartsPerFigure).Index())
            yield return DrawQqPlot($"qq-local-{index + 1}", Caption, some);
    }

    private HazardGroup PickPart(int part, double[] hazards)
    {
        var rows = Kernels.IndicesWhere(hazards.Length, row => FindPart(row) == part);
        return new(DescribePart(part), Kernels.PickRows(hazards, rows));
    }

    /// <summary>
    /// An exceedance's sector, or its octant with one bit for each variable that is below the origin.
    /// </summary>
    private int FindPart(int row)
    {
        if (IsPlane)
            return (int)(exceedances.Covariates[0][row] / SectorDegrees + 0.5) % Parts;
        var rises = joint.Frame.ScoresPerRadius(exceedances.CovariatesOf(row));
        var octant = 0;
        for (var i = 0; i < VariablesShown; i++)
        {
            if (rises[i] < 0)
                octant |= 1 << i;
        }
        return octant;
    }

    private string DescribePart(int part)
    {
        if (IsPlane)
            return $"around {(int)SectorDegrees * part}°";
        string DescribeSide(Variable variable, int i) =>
            IsLowInOctant(part, i) ? $"low {variable.Name}" : $"high {variable.Name}";
        return Show.List(variables.Take(VariablesShown).Select(DescribeSide));
    }

    /// <summary>Some excesses on the scale on which the model makes them standard exponential.</summary>
    private sealed record HazardGroup(string Label, double[] Hazards);
}
