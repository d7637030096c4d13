using System.Buffers;

namespace Metocean.Plugins.Extremes;

/// <summary>
/// The space in which direct IFORM works: each variable transformed, and directions that are even once the cloud of
/// states has been made round. A response is roughly a product of powers of wave height and period, so on logarithms
/// its level lines are nearly the straight ones that the method assumes.
/// </summary>
internal sealed class Projection
{
    private const int DirectionsInPlane = 360;
    private const int DirectionsInSpace = 1000;

    /// <summary>Each variable of the record on its scale.</summary>
    private readonly double[][] transformed;

    private Projection(VariableScale[] scales, double[][] columns, double[][] normals)
    {
        Scales = scales;
        transformed = columns;
        Centre = [.. columns.Select(column => Kernels.Mean(column))];
        Deviations = [.. columns.Select(column => Kernels.StandardDeviation(column))];
        Normals = normals;
    }

    /// <summary>The scale of each variable.</summary>
    public VariableScale[] Scales { get; }

    /// <summary>The mean of the record on those scales.</summary>
    public double[] Centre { get; }

    /// <summary>Its standard deviation on each.</summary>
    public double[] Deviations { get; }

    /// <summary>The directions, each the normal of one tangent. The last are the axes, each up and then down.</summary>
    public double[][] Normals { get; }

    /// <summary>Chooses the scales and directions for a record.</summary>
    public static Fin<Projection> ForRecord(SeaRecord record, DirectIformOptions options) =>
        from scales in ChooseScales(record.Variables, options.Transforms)
        from projection in ChooseDirections(record, scales, options)
        select projection;

    /// <summary>The direction that is a variable's own axis.</summary>
    public int AxisOf(int variable, bool isRising) =>
        Normals.Length - 2 * (Scales.Length - variable) + (isRising ? 0 : 1);

    /// <summary>The variable whose rising axis a direction is, if any.</summary>
    public int? VariableRisingAlong(int direction)
    {
        for (var variable = 0; variable < Scales.Length; variable++)
        {
            if (AxisOf(variable, isRising: true) == direction)
                return variable;
        }
        return null;
    }

    /// <summary>For each direction, the storm peaks of the projected record, which is that of the request.</summary>
    public StormPeaks[] FindPeaks(ContourRequest request, double separationHours)
    {
        var finder = new StormFinder(request.Record, separationHours);
        var rows = request.Record.Rows;
        StormPeaks FindPeaksAlong(int direction)
        {
            // A fresh array for each direction costs more in page faults than the projection does in arithmetic.
            var buffer = ArrayPool<double>.Shared.Rent(rows);
            var projected = buffer.AsSpan(0, rows);
            ProjectInto(projected, transformed, Normals[direction]);
            var peaks = finder.FindPeaks(projected);
            ArrayPool<double>.Shared.Return(buffer);
            return peaks;
        }

        return request.MapInParallel("Projecting", Normals.Length, FindPeaksAlong);
    }

    /// <summary>A function that projects these states, one array for each variable, on a direction.</summary>
    public Func<int, double[]> ProjectStates(double[][] states)
    {
        double[][] columns = [.. states.Select((column, i) => Scales[i].TransformColumn(column))];
        return direction => ProjectColumns(columns, Normals[direction]);
    }

    /// <summary>The scale of each variable. A choice for any other variable is a mistake.</summary>
    private static Fin<VariableScale[]> ChooseScales(IReadOnlyList<Variable> variables, MapEntry<string>[] choices)
    {
        var stray = Array.Find(choices, choice => variables.All(variable => variable.Name != choice.Name));
        if (stray is not null)
        {
            var cause = $"{stray.Name} is no variable of this contour.";
            return Problem.Input("unknown-name", cause, "Remove it.", stray.Setting.NamePlace);
        }

        MapEntry<string>? ChoiceFor(Variable variable) => Array.Find(choices, choice => choice.Name == variable.Name);
        return variables.Select(variable => VariableScale.ForVariable(variable, ChoiceFor(variable))).Gather();
    }

    /// <summary>Spreads the directions over the transformed cloud, which must have a width in all of them.</summary>
    private static Fin<Projection> ChooseDirections(
        SeaRecord record,
        VariableScale[] scales,
        DirectIformOptions options
    )
    {
        var columns = TransformRecord(record, scales);
        var usualCount = scales.Length == 2 ? DirectionsInPlane : DirectionsInSpace;
        // A predictive value changes smoothly with the direction, so fewer will do.
        if (options.TailEstimator is null)
            usualCount /= 2;
        var normals = Directions.WhitenedNormals(columns, options.DirectionCount ?? usualCount);
        if (normals.Length == 0)
        {
            const string Cause = "one variable is constant, or follows from the others.";
            return Problem.Analysis("constant-values", Cause, "Leave it out.");
        }

        return new Projection(scales, columns, normals);
    }

    /// <summary>Each variable's values on its scale.</summary>
    private static double[][] TransformRecord(SeaRecord record, VariableScale[] scales) =>
        [.. record.Variables.Select((variable, i) => scales[i].TransformColumn(variable.Values))];

    /// <summary>The scalar product of each transformed state with the normal.</summary>
    private static double[] ProjectColumns(double[][] columns, double[] normal)
    {
        var projected = new double[columns[0].Length];
        ProjectInto(projected, columns, normal);
        return projected;
    }

    private static void ProjectInto(Span<double> projected, double[][] columns, double[] normal)
    {
        projected.Clear();
        for (var i = 0; i < columns.Length; i++)
            Kernels.AddScaled(projected, columns[i], normal[i]);
    }
}
