namespace Metocean.Plugins.Spar;

/// <summary>A function along a line of points, for a figure with its bootstrap band.</summary>
/// <param name="Name">The figure's name.</param>
/// <param name="Caption">Its caption.</param>
/// <param name="X">The axis across.</param>
/// <param name="Y">The axis up.</param>
/// <param name="Points">Where the function is taken: <see cref="PointCount"/> values across.</param>
/// <param name="ValueAt">The function.</param>
internal sealed record Profile(
    string Name,
    string Caption,
    Axis X,
    Axis Y,
    double[] Points,
    Func<double, double> ValueAt
)
{
    public const int PointCount = 73;

    /// <summary>What is drawn behind the curve.</summary>
    public Func<IEnumerable<Layer>> Background { get; init; } = () => [];

    /// <summary>The numbers for the bootstrap to follow: the values of one profile after another.</summary>
    public static IEnumerable<double> TrackedValues(IEnumerable<Profile> profiles) =>
        profiles.SelectMany(profile => profile.Points.Select(profile.ValueAt));

    /// <summary>The figures, with bands if the spreads of <see cref="TrackedValues"/> are given.</summary>
    public static IEnumerable<Figure> ToFigures(IEnumerable<Profile> profiles, Spread[] tracked)
    {
        Spread[] SpreadsOf(int profile) => [.. tracked.Skip(profile * PointCount).Take(PointCount)];
        return profiles.Select((profile, i) => profile.ToFigure(SpreadsOf(i)));
    }

    private Figure ToFigure(Spread[] spreads)
    {
        List<Layer> layers = [.. Background()];
        if (spreads.Length > 0)
        {
            var intervals = Points.Zip(spreads, (x, spread) => (x, spread.Lower, spread.Upper));
            layers.Add(Plots.Band("bootstrap interval", intervals));
        }
        layers.Add(Plots.Curve("estimate", Points, ValueAt));
        return new(Name, Caption, X, Y, layers);
    }
}
