namespace Metocean.Pipeline;

/// <summary>The warnings that put a design value in doubt.</summary>
internal static class GraveWarnings
{
    public static readonly IReadOnlyList<WarningKind> Kinds =
    [
        new(
            "adopted-fails",
            Gravity.Grave,
            "The adopted fit or contour fails its backtest.",
            "Adopt one that holds in the backtest."
        ),
        new(
            "backtest-exceeded",
            Gravity.Grave,
            "In the backtest, far too many storms pass a fit or contour.",
            "Prefer a model that holds in the backtest."
        ),
        new(
            "best-fit-tail",
            Gravity.Grave,
            "A tail is a best fit to few years of storms, and is likely too low.",
            "Compare with `estimator: predictive`."
        ),
        new(
            "beyond-upper-end",
            Gravity.Grave,
            "The record or the holdout holds a value that the model rules out.",
            "Use a model whose tail reaches it."
        ),
        new(
            "breaking",
            Gravity.Grave,
            "The highest wave is too high for the depth, or too steep, and would break.",
            "The values are not cut; use a model of the surf zone."
        ),
        new(
            "circular-variable",
            Gravity.Grave,
            "A plugin was given a direction, and does not say that it allows for that.",
            "Use a model or method that takes directions."
        ),
        new(
            "contour-below-fit",
            Gravity.Grave,
            "The adopted contour ends below the adopted fit's return value.",
            "Adopt a fit and a contour of the same method."
        ),
        new(
            "contour-exceeded",
            Gravity.Grave,
            "Far too many storms of the record or the holdout pass a contour.",
            "Check those storms, and compare other methods in a backtest."
        ),
        new(
            "design-short-record",
            Gravity.Grave,
            "The adopted values rest on too few years for a design basis.",
            "Use a longer record, such as a hindcast."
        ),
        new(
            "far-above-model",
            Gravity.Grave,
            "The record or the holdout holds a value that the model all but rules out.",
            "Unless that value is faulty, use another model."
        ),
        new(
            "formula-range",
            Gravity.Grave,
            "An adopted sea state or wind is outside the range of a formula applied to it.",
            "Check the depth and the units; take that value from another method."
        ),
        new(
            "implausible-extrapolation",
            Gravity.Grave,
            "A design value lies absurdly far above all observations.",
            "Check the units and the tail, and compare other models."
        ),
        new(
            "implausible-spectrum",
            Gravity.Grave,
            "A spectrum's highest band holds more energy than waves can.",
            "Check that the file holds spectral densities."
        ),
        new(
            "implausible-values",
            Gravity.Grave,
            "A variable has values that no sea has.",
            "Check its column and unit, or add a `range` step."
        ),
        new(
            "joint-too-low",
            Gravity.Grave,
            "A joint fit expects far fewer joint exceedances than the record has.",
            "Compare with another joint model, or with `direct-iform`."
        ),
        new(
            "many-outside",
            Gravity.Grave,
            "Far more states lie outside a contour than its model expects.",
            "See where they are in its figure, and compare other models."
        ),
        new(
            "missing-value-code",
            Gravity.Grave,
            "A value looks like a code for missing data, or a usual code was kept as a value.",
            "If it is a code, list it in a `missing` step."
        ),
        new(
            "not-converged",
            Gravity.Grave,
            "The search for the best parameters did not converge.",
            "Do not design to it; use another model or estimator."
        ),
        new(
            "on-bound",
            Gravity.Grave,
            "A parameter ended on a bound, so the estimate is no proper optimum; a bound may cut a heavy tail.",
            "Widen `shape-bounds` where the model has them, or use another model."
        ),
        new(
            "prior-strained",
            Gravity.Grave,
            "The storms ask for a heavier tail than the prior allows, so values may be too low.",
            "Check the highest storms, and widen the `prior`."
        ),
        new(
            "range-removed-much",
            Gravity.Grave,
            "A `range` step removed much of the record, which now counts as gaps.",
            "To fit only high values, use `sample` instead."
        ),
        new(
            "runaway-tail",
            Gravity.Grave,
            "A marginal tail of a joint model is far heavier than is usual.",
            "Check the highest values, and compare with a predictive fit."
        ),
        new(
            "season-left-out",
            Gravity.Grave,
            "The rows that lack a variable hold much of a season.",
            "Fill them in, or use variables that cover the year."
        ),
        new(
            "second-population",
            Gravity.Grave,
            "The highest storms are probably of another kind than the rest, or faulty.",
            "Look at their dates; if they can be told apart, give `populations`."
        ),
        new(
            "step-changes",
            Gravity.Grave,
            "The time step changes, so the years observed and the rates of storms are wrong.",
            "Add a `resample` step."
        ),
        new(
            "storms-left-out",
            Gravity.Grave,
            "The rows that lack a variable hold the storms, so values are too low.",
            "Fill them in, or use variables that were measured in storms."
        ),
        new(
            "swapped-columns",
            Gravity.Grave,
            "The means of two variables are such as no sea has.",
            "Check for swapped columns and wrong units."
        ),
        new(
            "tail-held",
            Gravity.Grave,
            "A marginal tail of a joint model ran away, and its shape was held.",
            "Compare with a predictive fit of the storm peaks."
        ),
    ];
}
