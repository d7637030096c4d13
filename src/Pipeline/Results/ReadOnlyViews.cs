using System.Collections;
using System.Collections.ObjectModel;

namespace Metocean.Pipeline;

/// <summary>What <see cref="Results"/> hands out in place of the study's own collections.</summary>
internal static class ReadOnlyViews
{
    /// <summary>A copy that cannot be cast back to an array or a list, and so written to.</summary>
    public static ReadOnlyCollection<T> CopyList<T>(IEnumerable<T> items) => new([.. items]);

    /// <summary>The same contour, through which its points, warnings and details cannot be changed.</summary>
    public static Contour ProtectContour(Contour contour) =>
        contour with
        {
            Parts = CopyList<IReadOnlyList<double[]>>(contour.Parts.Select(part => new CopiedPoints(part))),
            Warnings = CopyList(contour.Warnings),
            Details = CopyList(contour.Details),
            Methods = CopyList(contour.Methods),
            Posterior = contour.Posterior is { } posterior ? ProtectPosterior(posterior) : null,
        };

    private static ContourPosterior ProtectPosterior(ContourPosterior posterior) =>
        new(
            posterior.Level,
            ProtectContour(posterior.Lower),
            ProtectContour(posterior.Median),
            ProtectContour(posterior.Upper)
        );

    /// <summary>An array cannot be made read-only, so each read of a point gives a copy.</summary>
    private sealed class CopiedPoints(IReadOnlyList<double[]> points) : IReadOnlyList<double[]>
    {
        public int Count => points.Count;

        public double[] this[int index] => [.. points[index]];

        public IEnumerator<double[]> GetEnumerator()
        {
            for (var index = 0; index < Count; index++)
                yield return this[index];
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
