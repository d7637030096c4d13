namespace Metocean.Report;

/// <summary>Names for the values of <see cref="Layer.Colour"/>.</summary>
internal static class Ink
{
    /// <summary>For observations and guides.</summary>
    public const int Grey = 0;

    /// <summary>For the model, or the first of several curves.</summary>
    public const int Blue = 1;

    /// <summary>For what must stand out, such as the holdout.</summary>
    public const int Vermilion = 2;

    public const int Black = 7;

    /// <summary>The colour of one of several curves, which are counted from 0.</summary>
    public static int ForCurve(int index) => Blue + index;

    /// <summary>As <see cref="ForCurve"/>, but skipping the colour that marks the holdout.</summary>
    public static int ForCurveBesideHoldout(int index) => index == 0 ? Blue : Vermilion + index;
}
