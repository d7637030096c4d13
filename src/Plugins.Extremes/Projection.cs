namespace Metocean.Plugins.Extremes;

/// <summary>
/// The space in which direct IFORM works: each variable transformed, and directions that are even once the cloud of states has
/// been made round. A response is roughly a product of powers of wave height and period, so on logarithms its level lines are
/// nearly the straight ones that the method assumes.
/// </summary>
internal sealed class Projection
{
    private readonly (Func<double, double> Forward, Func<double, double> Back, double Floor)[] scales;
    private readonly double[] centre;

    private Projection(SeaRecord record, (Func<double, double>, Func<double, double>, double)[] scales, int directions)
    {
        this.scales = scales;
        var columns = Forward(record.Columns);
        (centre, Normals) = (
            [.. columns.Select(column => Kernels.Mean(column))],
            Directions.WhitenedNormals(columns, directions)
        );
    }

    public static IReadOnlyList<string> Transforms { get; } = ["none", "log", "sqrt"];

    public double[][] Normals { get; }

    public static Fin<Projection> Of(SeaRecord record, Setting options)
    {
        if (
            options["transform"]
                .Children.FirstOrDefault(entry => record.Variables.All(variable => variable.Name != entry.Name)) is
            { } stray
        )
            return Problem.Input(
                "unknown-name",
                $"{stray.Name} is no variable of this contour.",
                "Remove it.",
                stray.NamePlace
            );
        return record
            .Variables.Select(variable => Scale(variable, options["transform"][variable.Name]))
            .Gather()
            .Map(scales => new Projection(
                record,
                scales,
                (int)(options["directions"].OptionalNumber ?? (scales.Length == 2 ? 360 : 1000))
            ))
            .Bind(projection =>
                projection.Normals.Length > 0
                    ? Fin<Projection>.Succ(projection)
                    : Problem.Analysis(
                        "constant-values",
                        "one variable is constant, or follows from the others.",
                        "Leave it out."
                    )
            );
    }

    /// <summary>A function that projects these states on the normal with a given index.</summary>
    public Func<int, double[]> Along(double[][] states)
    {
        var columns = Forward(states);
        return normal =>
        {
            var projected = new double[columns[0].Length];
            for (var i = 0; i < columns.Length; i++)
                Kernels.AddScaled(projected, columns[i], Normals[normal][i]);
            return projected;
        };
    }

    /// <summary>The contour with these return values along the normals, which keeps to the variables' physical range.</summary>
    public Fin<Contour> Contour(double[] limits)
    {
        var floors = Kernels.IndicesWhere(scales.Length, i => double.IsFinite(scales[i].Floor));
        var region = new HalfSpaces(
            [.. Normals, .. floors.Select(i => Directions.Axes(scales.Length)[2 * i + 1])],
            [.. limits, .. floors.Select(i => -scales[i].Floor)],
            centre
        );
        if (!region.HoldsCentre)
            return Problem.Analysis(
                "short-return-period",
                "the return period is shorter than the time between storms.",
                "Use a longer one."
            );
        double[][] points =
        [
            .. region
                .Boundary()
                .Select(z => Kernels.Generate(z.Length, i => scales[i].Back(Math.Max(z[i], scales[i].Floor)))),
        ];
        return new Contour([scales.Length == 2 ? Polygons.Canonical(points) : points])
        {
            Depth = state =>
                region.Depth(
                    Kernels.Generate(state.Length, i =>
                        state[i] < 0 && scales[i].Forward(-1) != -1 ? double.NaN : scales[i].Forward(state[i])
                    )
                ),
        };
    }

    private double[][] Forward(double[][] columns) =>
        [.. columns.Select((column, i) => Kernels.Map(column, scales[i].Forward))];

    private static Fin<(Func<double, double>, Func<double, double>, double)> Scale(Variable variable, Setting transform)
    {
        var (sample, isWave) = (
            variable.Sample,
            variable.Quantity == Quantity.WaveHeight || variable.Quantity.IsPeriod()
        );
        var name =
            transform.IsSet ? transform.Text
            : isWave && sample.Min >= 0 && sample.Max > 0 ? "log"
            : "none";
        if (name != "none" && (sample.Min < 0 || sample.Max == 0))
            return transform.Mistake(
                "bad-value",
                $"{variable.Name} goes down to {variable.FormatValue(sample.Min)}, so it has no {name}.",
                "Use none."
            );
        // A calm has no logarithm, and counts as the lowest value above zero.
        var least = name == "log" ? sample.Above(0).Min : 0;
        return name switch
        {
            "log" => (x => Math.Log(x == 0 ? least : x), Math.Exp, double.NegativeInfinity),
            "sqrt" => (Math.Sqrt, z => z * z, 0),
            _ => ((Func<double, double>, Func<double, double>, double))
                (x => x, z => z, sample.Min >= 0 ? 0 : double.NegativeInfinity),
        };
    }
}
