namespace Metocean.Plugins.Spar;

/// <summary>The settings of a <see cref="PolarFrame"/>.</summary>
/// <param name="IsLaplace">True for Laplace margins, false for standardised ones, and null to go by skewness.</param>
/// <param name="MarginTail">The share of the values in each tail of a Laplace margin.</param>
/// <param name="Origin">The centre, if it is given.</param>
/// <param name="IsL1">True for the L1 norm, false for L2, and null to go by the margins.</param>
internal sealed record PolarOptions(bool? IsLaplace, double MarginTail, GivenOrigin? Origin, bool? IsL1)
{
    private const string Automatic = "auto";
    private const string Laplace = "laplace";
    private const string Median = "median";
    private const string L1 = "l1";

    private static readonly OptionKey<bool?> MarginsKey = OptionKey.WithDefault(
        "margins",
        OptionType.Choice(Automatic, "standardised", Laplace).ReadAs(ReadIsLaplace),
        Automatic,
        "The common scale of the variables; auto takes laplace if one of them is skewed."
    );

    private static readonly OptionType PointType = new ListType(OptionType.Number, 2, SparOptions.MostVariables);

    private static readonly OptionKey<GivenOrigin?> OriginKey = OptionKey.Optional(
        "origin",
        OptionType.OneOf(OptionType.Choice("mean", Median), PointType).ReadAs(ReadOrigin),
        "The centre, in the variables' units: their mean by default, and their median on Laplace margins."
    );

    private static readonly OptionKey<bool?> NormKey = OptionKey.OptionalValue(
        "norm",
        OptionType.Choice(L1, "l2").ReadAs(norm => norm.Text == L1),
        "The radius: l2 by default, and l1 for two variables on Laplace margins."
    );

    /// <summary>The keys, in the order in which they are listed.</summary>
    public static OptionInfo[] Keys => [MarginsKey, MarginKeys.Tail, OriginKey, NormKey, .. MarginEstimator.Keys];

    public static PolarOptions Read(Setting fit) =>
        new(fit.Get(MarginsKey), fit.Get(MarginKeys.Tail), fit.Get(OriginKey), fit.Get(NormKey));

    /// <summary>Standardised variables have no margins to estimate.</summary>
    public static IEnumerable<Problem> FindMistakes(Setting fit)
    {
        if (fit.Get(MarginsKey) != false || !MarginEstimator.IsPredictive(fit))
            yield break;
        const string Cause = "estimator: predictive needs Laplace margins.";
        yield return fit[MarginsKey].Mistake("bad-value", Cause, "Remove margins, or the estimator.");
    }

    private static bool? ReadIsLaplace(Setting margins) => margins.Text == Automatic ? null : margins.Text == Laplace;

    private static GivenOrigin ReadOrigin(Setting origin)
    {
        var point = origin.Kind == SettingKind.List ? origin.Numbers : null;
        return new(point, origin.Text == Median, origin);
    }
}

/// <summary>The origin that the user asks for.</summary>
/// <param name="Point">A value for each variable; null for the mean or the median.</param>
/// <param name="IsMedian">True for the median.</param>
/// <param name="Setting">The origin as written, for the place of a mistake.</param>
internal sealed record GivenOrigin(double[]? Point, bool IsMedian, Setting Setting);
