using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>
/// The curves of a three-variable contour where one variable has a given value. Their points have all three.
/// </summary>
internal sealed record ContourSlice(int Variable, double Value, IReadOnlyList<IReadOnlyList<double[]>> Parts);

/// <summary>Cuts through a contour: slices, and the design points that are read from them.</summary>
internal static class ContourSections
{
    /// <summary>By default, slices divide the range of the first variable into this many equal parts.</summary>
    private const int DefaultParts = 4;

    /// <summary>The significant digits to which the value of a default slice is rounded.</summary>
    private const int DefaultDigits = 2;

    /// <summary>The keys that every contour takes for its sections.</summary>
    public static OptionInfo[] Options => SectionOptions.Keys;

    /// <summary>The mistakes in those keys, for a contour of these variables.</summary>
    public static IEnumerable<Problem> FindMistakes(Setting contour, string[] variables) =>
        SectionOptions.FindMistakes(contour, variables);

    /// <summary>The slices of a three-variable contour, without those that miss it.</summary>
    public static ContourSlice[] CutSlices(Contour contour, IReadOnlyList<Variable> variables, Setting settings)
    {
        if (variables.Count != SectionOptions.SlicedDimension)
            return [];

        var wanted = SectionOptions.Read(settings, variables).Slices ?? [ChooseDefaultSlices(contour)];
        var planes = wanted.SelectMany(each => each.Values.Select(value => new SectionPlane(each.Variable, value)));
        var slices = planes
            .Distinct()
            .Select(plane => new ContourSlice(plane.Variable, plane.Value, plane.SliceSurface(contour)));
        return [.. slices.Where(slice => slice.Parts.Count > 0)];
    }

    /// <summary>The highest value of each variable, then the points that <c>at:</c> and <c>bins:</c> ask for.</summary>
    public static DesignPoint[] FindDesignPoints(Contour contour, IReadOnlyList<Variable> variables, Setting settings)
    {
        var options = SectionOptions.Read(settings, variables);
        return new DesignPointFinder(contour, variables).FindAll(options);
    }

    /// <summary>Round values of the first variable, spread evenly over the contour.</summary>
    private static SectionValues ChooseDefaultSlices(Contour contour)
    {
        var lowest = contour.Points.Min(point => point[0]);
        var highest = contour.Points.Max(point => point[0]);
        var values = new double[DefaultParts - 1];
        for (var i = 0; i < values.Length; i++)
        {
            var exact = double.Lerp(lowest, highest, (i + 1.0) / DefaultParts);
            values[i] = double.Parse(Show.Number(exact, DefaultDigits), CultureInfo.InvariantCulture);
        }
        return new(Variable: 0, values);
    }
}
