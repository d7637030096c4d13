namespace Metocean.Pipeline;

/// <summary>Cuts off the part of a contour where waves would be too steep to exist.</summary>
internal static class SteepnessLimit
{
    public static OptionInfo Option { get; } =
        new(
            "steepness-limit",
            OptionType.Probability,
            "Cuts the contour where 2π·Hs/(g·T²) exceeds this; 0.067 is a usual limit with Tz."
        );

    public static Fin<Contour> Apply(Contour contour, ContourRequest request) =>
        Apply(contour, request.Record.Variables, request.Options[Option.Name]);

    public static Fin<Contour> Apply(Contour contour, IReadOnlyList<Variable> variables, Setting limit)
    {
        if (!limit.IsSet)
            return contour;
        if (SeaState.FindIn(variables) is not { } waves)
            return limit.Mistake(
                "not-a-sea-state",
                "steepness-limit needs a wave height and a period.",
                "Remove it, or say which variables they are with quantity:."
            );
        double Room(double[] x) => waves.HeightAt(limit.Number, Math.Max(0, x[waves.Period])) - x[waves.Height];
        // Against the square of the period, the limit is a straight line.
        double[] Powered(double[] x, double power) =>
            Kernels.Generate(2, i => i == waves.Period ? Math.Pow(Math.Max(0, x[i]), power) : x[i]);
        var normal = Kernels.Generate(2, i => i == waves.Height ? 1 : -waves.HeightAt(limit.Number, 1));
        IReadOnlyList<double[]> Cut(IReadOnlyList<double[]> part) =>
            variables.Count > 2
                ? [.. part.Where(point => Room(point) >= 0)]
                :
                [
                    .. Polygons
                        .Dense(Polygons.Clipped([.. part.Select(point => Powered(point, 2))], normal, 0), 1500)
                        .Select(point => Powered(point, 0.5)),
                ];
        return contour with
        {
            Parts = [.. contour.Parts.Select(Cut).Where(part => part.Count > 2)],
            Depth = contour.Depth is { } depth ? x => Math.Min(depth(x), Room(x)) : null,
            ProbabilityOutside = null,
        };
    }
}
