namespace Metocean.Pipeline;

/// <summary>The warnings that ask the reader to check something.</summary>
internal static class WarningsToCheck
{
    public static readonly IReadOnlyList<WarningKind> Kinds =
    [
        new(
            "ambiguous-column",
            Gravity.Check,
            "`init` found several columns for one quantity, and left it out.",
            "Name the column, as the message shows."
        ),
        new(
            "backtest-incomplete",
            Gravity.Check,
            "Refits of the backtest failed or saw less than a year, or there is nothing to test.",
            "Do not count it as passed; use a longer record."
        ),
        new(
            "beyond-table",
            Gravity.Check,
            "A governing sea state lies outside a response's table, which was continued in straight lines.",
            "Extend the table."
        ),
        new(
            "century-assumed",
            Gravity.Check,
            "Years have two digits, and their century was assumed.",
            "Check the dates; head the column YY, or set `calendar`."
        ),
        new(
            "companion-above-fit",
            Gravity.Check,
            "A variable's median in the adopted sea state is above its own return value.",
            "Check both fits."
        ),
        new(
            "design-incomplete",
            Gravity.Check,
            "The record cannot give periods, wave heights or crests for the adopted values.",
            "Use a longer time series of heights and periods."
        ),
        new(
            "direction-convention",
            Gravity.Check,
            "The file and the pipeline differ on whether a direction is \"from\" or \"to\".",
            "Set the variable's `convention`."
        ),
        new(
            "directions-missing",
            Gravity.Check,
            "Severe storms lack a direction, so the sectors' shares rest on the other states.",
            "Check that those storms came from the same sectors."
        ),
        new(
            "distant-point",
            Gravity.Check,
            "The point is on land or off the grid, so the nearest sea point was read.",
            "Check that it stands for the site."
        ),
        new("download-failed", Gravity.Check, "`fetch` could not download a year.", "Run it again."),
        new(
            "duplicate-times",
            Gravity.Check,
            "Rows share a time, and the first of each was kept.",
            "Check for overlapping files or several stations."
        ),
        new(
            "duplicates-merged",
            Gravity.Check,
            "Many rows were merged as duplicates.",
            "Check that they are versions of the same observations."
        ),
        new(
            "empty-node",
            Gravity.Check,
            "Hardly any excess lies near a node, so its values mean nothing.",
            "Move the node, or set `penalty: auto`."
        ),
        new(
            "few-intervals",
            Gravity.Check,
            "There are no more intervals than a dependence has coefficients.",
            "Use narrower intervals, or a simpler dependence."
        ),
        new(
            "flags-unused",
            Gravity.Check,
            "The file has quality flags that were not applied or not understood.",
            "Say what they mean with `flags`."
        ),
        new(
            "heavy-gaps",
            Gravity.Check,
            "Much of the record's span was not observed.",
            "Check that the instrument did not fail in storms."
        ),
        new(
            "highest-removed",
            Gravity.Check,
            "A step or a flag removed the highest value.",
            "Check that it was no real storm."
        ),
        new(
            "inside-threshold",
            Gravity.Check,
            "A short stretch of a contour lies inside the model's threshold, where it says nothing.",
            "Lower the threshold if that stretch matters."
        ),
        new(
            "interval-left-out",
            Gravity.Check,
            "The fit to one interval failed, and the dependence does without it.",
            "Look at the dependence's figure."
        ),
        new(
            "joint-too-high",
            Gravity.Check,
            "A joint fit expects far more joint exceedances than the record has.",
            "Compare with another joint model, or with `direct-iform`."
        ),
        new(
            "left-out",
            Gravity.Check,
            "`init` left out of the pipeline a part that does not suit this record.",
            "Read the cause, and add the part if you need it."
        ),
        new(
            "many-flagged",
            Gravity.Check,
            "Quality flags removed many of a variable's values.",
            "Check that the storms are not among them."
        ),
        new(
            "missing-covariates",
            Gravity.Check,
            "Storms that lack a covariate were left out of the fit, but counted in the rate.",
            "Check that the highest are not among them."
        ),
        new(
            "mixed-steps",
            Gravity.Check,
            "Variables come at different steps, so only the rows of the slowest were kept.",
            "To average instead, add a `resample` step."
        ),
        new(
            "models-disagree",
            Gravity.Check,
            "Fits of one variable give very different return values.",
            "Choose by the backtest; no interval includes this spread."
        ),
        new(
            "moving-platform",
            Gravity.Check,
            "The positions move, yet all rows were read as one site.",
            "Keep one deployment with a `period` step."
        ),
        new(
            "negative-location",
            Gravity.Check,
            "A fitted distribution reaches below zero, though its variable never does.",
            "Fix its location at 0, or use a family of positive values."
        ),
        new(
            "no-exceedance",
            Gravity.Check,
            "The model gives no probability for an exceedance that was asked for.",
            "Read the cause; ask within the model's range."
        ),
        new(
            "no-joint-counts",
            Gravity.Check,
            "A joint fit's exceedances could not be compared with the record's.",
            "Judge the fit by its figures and a backtest."
        ),
        new(
            "no-margin",
            Gravity.Check,
            "The model offers no distribution of one variable, so it has no return values, assessment or rank.",
            "Its author can override `FittedModel.Margin`."
        ),
        new(
            "no-model-response",
            Gravity.Check,
            "A fit gives no long-term value of a response.",
            "Read the cause; use another fit."
        ),
        new(
            "no-period",
            Gravity.Check,
            "A table of normal conditions lacks the wave period, in all or many states.",
            "Load a period if you need its columns."
        ),
        new(
            "no-return-value",
            Gravity.Check,
            "The model sees too few events a year for a return period.",
            "Ask for a longer period, or lower the threshold."
        ),
        new(
            "no-window",
            Gravity.Check,
            "The record never has the weather window, so there are no waiting times.",
            "Check the limits and their units."
        ),
        new(
            "nothing-to-fit",
            Gravity.Check,
            "`init` wrote a pipeline that only loads the record.",
            "Read the cause; name the variables, or use a longer record."
        ),
        new(
            "open-interval",
            Gravity.Check,
            "A profile-likelihood interval lacks an end.",
            "Fit more events or fewer parameters; do not use a bootstrap's end instead."
        ),
        new(
            "opposed-directions",
            Gravity.Check,
            "Two directions are mostly opposed, so one seems to be \"going to\".",
            "Set that variable's `convention`."
        ),
        new(
            "outside-support",
            Gravity.Check,
            "Observations lie outside the fitted model's range, so it has no log-likelihood.",
            "Check which end; another estimator may cover them."
        ),
        new(
            "periods-filled",
            Gravity.Check,
            "States of severe storms lack a period, and the median at their height stands in.",
            "Check the range of periods against another source."
        ),
        new(
            "point-unchecked",
            Gravity.Check,
            "The file has no position to hold `point` against.",
            "Make sure that it is of that place, or remove the key."
        ),
        new(
            "poor-dependence",
            Gravity.Check,
            "A dependence function does not follow its interval estimates.",
            "Look at its figure, and try another function."
        ),
        new(
            "population-unknown",
            Gravity.Check,
            "Storms lack the variable that defines a population.",
            "Fill it in, or define the population otherwise."
        ),
        new(
            "rao-coverage",
            Gravity.Check,
            "An RAO leaves out much of the wave energy.",
            "Extend it, and check the unit of its first column."
        ),
        new("rao-unit", Gravity.Check, "The unit of an RAO's first column is in doubt.", "Set `frequency-unit`."),
        new(
            "repeated-storms",
            Gravity.Check,
            "Storms are copies of earlier ones, so the tail looks surer than it is.",
            "Load each period once."
        ),
        new(
            "resamples-failed",
            Gravity.Check,
            "Resamples of the bootstrap failed, so intervals are too narrow or missing.",
            "Read the cause; use a simpler model or more data."
        ),
        new(
            "rows-without-station",
            Gravity.Check,
            "Rows of no known station were left out.",
            "Check that they are not of your site."
        ),
        new(
            "several-levels",
            Gravity.Check,
            "A variable's values lie at several levels, and all were read as one series.",
            "Choose one with `select`, unless the sensor was only moved."
        ),
        new(
            "short-record",
            Gravity.Check,
            "A return period is more than four times the years observed.",
            "Compare several models and their intervals, or use a longer record."
        ),
        new(
            "site-or-comment",
            Gravity.Check,
            "A line of the list of sites could be a site or a comment.",
            "Check that it was read as you meant."
        ),
        new(
            "small-sample",
            Gravity.Check,
            "The fit rests on very few values.",
            "Use a longer record, or a lower threshold."
        ),
        new(
            "spike",
            Gravity.Check,
            "The highest value is more than twice its neighbours.",
            "If it is a fault, add a `spikes` step."
        ),
        new(
            "state-duration-differs",
            Gravity.Check,
            "`state-duration` is not the record's time step.",
            "Check that return periods should count such states."
        ),
        new(
            "states-left-out",
            Gravity.Check,
            "A table of normal conditions leaves out many states that lack a variable.",
            "Check that the rest covers all seasons."
        ),
        new(
            "subset-above-overall",
            Gravity.Check,
            "A sector's or season's return value exceeds the overall one.",
            "Use the model `ppl` for values that agree."
        ),
        new(
            "tail-moved",
            Gravity.Check,
            "A marginal tail of a joint model ran away, and was fitted to fewer values.",
            "Compare with a predictive fit of the storm peaks."
        ),
        new(
            "thin-population",
            Gravity.Check,
            "A population has too few storms for a tail of its own, and joined another.",
            "Check what defines it."
        ),
        new(
            "thin-region",
            Gravity.Check,
            "Too few storms have one variable alone extreme, so the observed ones stand for them.",
            "Use a longer record, or a lower threshold."
        ),
        new(
            "thin-subset",
            Gravity.Check,
            "A sector or season has too little data for return values.",
            "Use fewer sectors, or design to the overall value there."
        ),
        new(
            "too-few-storms",
            Gravity.Check,
            "The record has too few storms to fit the tail of a response.",
            "Use a longer record."
        ),
        new(
            "trend",
            Gravity.Check,
            "The annual maxima rise or fall, but return values assume a steady climate.",
            "Look for a change of instrument or hindcast; fit the later years alone."
        ),
        new(
            "undefined-values",
            Gravity.Check,
            "A formula has no finite value in some rows, which now count as missing.",
            "Check the formula, and that no storm is among them."
        ),
        new(
            "uneven-seasons",
            Gravity.Check,
            "Some months were observed far less than the others.",
            "Check that the stormy season is covered; use whole years."
        ),
        new(
            "unit-assumed",
            Gravity.Check,
            "A unit in the file or the pipeline is not understood, so one was assumed.",
            "Confirm it with `file-unit`."
        ),
        new(
            "unknown-unit",
            Gravity.Check,
            "A variable's unit is unknown, so physical limits and design points assume one.",
            "Give a known `unit`."
        ),
        new(
            "unrecognised-column",
            Gravity.Check,
            "`init` could not tell what the file's only column of values is.",
            "If it is a wave height, say so as the message shows."
        ),
        new(
            "waits-unended",
            Gravity.Check,
            "Gaps or the record's end hide the longest waits, so the mean wait is too low.",
            "Use a longer or more complete record."
        ),
        new(
            "wind-assumed",
            Gravity.Check,
            "The height, averaging time or unit of the record's wind was assumed.",
            "Give those that the message names."
        ),
        new(
            "windows-gaps",
            Gravity.Check,
            "Many weather windows meet a gap, and are left out.",
            "Use a more complete record, such as a hindcast."
        ),
        new(
            "windows-short-record",
            Gravity.Check,
            "Some months have no weather windows to count, so totals are not those of a year.",
            "Read them by month."
        ),
        new(
            "years-left-out",
            Gravity.Check,
            "A year is absent or has too little coverage, so it gives no maximum.",
            "Check that it held no great storm."
        ),
        new(
            "zeros",
            Gravity.Check,
            "A variable is often exactly zero.",
            "If zero marks a missing value, add a `missing` step."
        ),
    ];
}
