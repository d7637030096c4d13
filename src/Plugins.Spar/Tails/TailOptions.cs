namespace Metocean.Plugins.Spar;

/// <summary>The settings of a <see cref="PenalisedTail"/>.</summary>
/// <param name="ScalePenalty">The weight λ of the scale's roughness; null to choose it by cross-validation.</param>
/// <param name="WantsVaryingShape">True if the shape too is to vary between the nodes.</param>
/// <param name="ShapePenalty">The weight of the shape's roughness; null to choose it by cross-validation.</param>
/// <param name="ShapeBounds">The range of the shape.</param>
/// <param name="CrossValidation">How a penalty is chosen.</param>
/// <param name="Fixed">The parameters that keep a given value.</param>
internal sealed record TailOptions(
    double? ScalePenalty,
    bool WantsVaryingShape,
    double? ShapePenalty,
    Bounds ShapeBounds,
    CrossValidationOptions CrossValidation,
    MapEntry<double>[] Fixed
)
{
    private const string Automatic = "auto";
    private const string ConstantShape = "constant";
    private const string VaryingShape = "varying";

    private static readonly OptionType NonNegative = Scalars.CheckedNumber(
        "a number from 0 on",
        x => x >= 0 && double.IsFinite(x),
        () => new() { ["type"] = "number", ["minimum"] = 0 }
    );

    private static readonly OptionType<double?> PenaltyType = OptionType
        .OneOf(NonNegative, OptionType.Choice(Automatic))
        .ReadAs(penalty => penalty.OptionalNumber);

    private static readonly OptionKey<double?> PenaltyKey = OptionKey.WithDefault(
        "penalty",
        PenaltyType,
        Automatic,
        "The weight of the scale's roughness; auto chooses it by cross-validation."
    );

    private static readonly OptionKey<string> ShapeKey = OptionKey.WithDefault(
        "shape",
        OptionTypes.Choice(ConstantShape, VaryingShape),
        ConstantShape,
        "Whether the shape too varies between the nodes."
    );

    private static readonly OptionKey<double?> ShapePenaltyKey = OptionKey.WithDefault(
        "shape-penalty",
        PenaltyType,
        Automatic,
        "The weight of a varying shape's roughness."
    );

    /// <summary>The default is that of Barlow, Mackay, Eastoe and Jonathan (2022).</summary>
    private static readonly OptionKey<Bounds> ShapeBoundsKey = OptionKey.WithDefault(
        "shape-bounds",
        OptionTypes.Range.WithRule(CheckShapeBounds),
        "[-0.5, 0]",
        "The range of the shape."
    );

    private static readonly OptionKey<CrossValidationOptions> CrossValidationKey = OptionKey.WithDefault(
        "cross-validation",
        CrossValidationOptions.Type,
        "{}",
        "How a penalty is chosen when none is given."
    );

    private static readonly OptionKey<MapEntry<double>[]> FixedKey = OptionKey.WithFallback(
        "fixed",
        OptionTypes.MapOf(OptionType.Text, OptionTypes.Number),
        [],
        "Parameters that keep a given value, named as in the results: shape, scale.1."
    );

    /// <summary>All keys of a tail.</summary>
    public static OptionInfo[] Keys => ListKeys(ShapeBoundsKey);

    /// <summary>The keys of a tail whose shape is constant and whose parameters are all free.</summary>
    public static OptionInfo[] BasicKeys => [PenaltyKey, ShapeBoundsKey, CrossValidationKey];

    /// <summary>True if the shape has a value for each node. Fixing the one shape rules that out.</summary>
    public bool HasVaryingShape => WantsVaryingShape && FixedValue(TailSurface.ShapeName) is null;

    /// <summary>True if the scale or the shape is fixed at some node.</summary>
    public bool FixesNodes => Fixed.Any(entry => entry.Name != TailSurface.ShapeName);

    /// <summary>All keys of a tail, with another default for the range of the shape.</summary>
    public static OptionInfo[] KeysWithShapeBounds(string yaml) =>
        ListKeys(ShapeBoundsKey.ToOptionInfo() with { Default = yaml });

    /// <summary>Reads the settings of a fit that lists <see cref="BasicKeys"/> at least.</summary>
    public static TailOptions Read(Setting fit) =>
        new(
            fit.Get(PenaltyKey),
            fit.Get(ShapeKey) == VaryingShape,
            fit.Get(ShapePenaltyKey),
            fit.Get(ShapeBoundsKey),
            fit.Get(CrossValidationKey),
            fit.Get(FixedKey)
        );

    /// <summary>The settings that depart from one free shape within the usual bounds, and from free scales.</summary>
    public static IEnumerable<Setting> FindConstraints(Setting fit)
    {
        var options = Read(fit);
        if (options.WantsVaryingShape)
            yield return fit[ShapeKey];
        if (options.ShapeBounds is not { Lower: -0.5, Upper: 0 })
            yield return fit[ShapeBoundsKey];
        if (options.Fixed.Length > 0)
            yield return fit[FixedKey];
    }

    /// <summary>The value that a parameter keeps; null if it is free.</summary>
    public double? FixedValue(string parameter) => Array.Find(Fixed, entry => entry.Name == parameter)?.Value;

    private static OptionInfo[] ListKeys(OptionInfo shapeBounds) =>
        [PenaltyKey, ShapeKey, ShapePenaltyKey, shapeBounds, CrossValidationKey, FixedKey];

    private static IEnumerable<Problem> CheckShapeBounds(Setting range)
    {
        var bounds = OptionTypes.Range.Read(range);
        if (bounds.Lower >= ParetoTail.LowestShape && bounds.Upper <= ParetoTail.HighestShape)
            return [];
        var cause = $"the shape must stay between {ParetoTail.LowestShape} and {ParetoTail.HighestShape}.";
        return [range.Mistake("bad-value", cause, "Narrow the bounds.")];
    }
}
