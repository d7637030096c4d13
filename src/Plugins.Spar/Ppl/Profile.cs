namespace Metocean.Plugins.Spar;

/// <summary>A function along a line of points, for a figure with its bootstrap band.</summary>
internal sealed record Profile(string Name, string Caption, Axis X, Axis Y, double[] At, Func<double, double> Value)
{
    public const int Points = 73;

    /// <summary>What is drawn behind the curve.</summary>
    public Func<IEnumerable<Layer>> Behind { get; init; } = () => [];

    public static IEnumerable<double> Tracked(IEnumerable<Profile> profiles) =>
        profiles.SelectMany(profile => profile.At.Select(profile.Value));

    /// <summary>The figures, with bands if the spreads of <see cref="Tracked"/> are given.</summary>
    public static IEnumerable<Figure> Figures(IEnumerable<Profile> profiles, Spread[] tracked) =>
        profiles.Select(
            (profile, k) =>
                new Figure(
                    profile.Name,
                    profile.Caption,
                    profile.X,
                    profile.Y,
                    [
                        .. profile.Behind(),
                        .. tracked.Length == 0
                            ? []
                            : new[]
                            {
                                Plots.Band(
                                    "bootstrap interval",
                                    profile.At.Select(
                                        (x, i) => (x, tracked[k * Points + i].Lower, tracked[k * Points + i].Upper)
                                    )
                                ),
                            },
                        Plots.Curve("estimate", profile.At, profile.Value),
                    ]
                )
        );

    /// <summary>A QQ plot of excesses on the scale on which the model makes them standard exponential, for each of some groups.</summary>
    public static Figure Residuals(string name, string caption, IEnumerable<(string Label, double[] Hazards)> groups)
    {
        Layer[] layers =
        [
            .. groups
                .Where(group => group.Hazards.Length > 0)
                .Select(
                    (group, i) =>
                        Plots.Ranked(
                            i < 7 ? Mark.Points : Mark.Crosses,
                            group.Label,
                            Sample.FromValues(group.Hazards),
                            (x, q) => (-Math.Log(q), x),
                            0.3
                        ) with
                        {
                            Colour = i + 1,
                        }
                ),
        ];
        return new(
            name,
            caption + " Where points lie above the line, the model's tail is too light.",
            new("modelled excess (standard exponential)"),
            new("observed excess (standard exponential)"),
            [Plots.Diagonal(0, 10), .. layers]
        );
    }
}
