namespace Metocean.Pipeline;

internal static class Sorting
{
    /// <summary>Sorts values without NaN in ascending order.</summary>
    public static void Sort(double[] values) => Array.Sort(values);
}
