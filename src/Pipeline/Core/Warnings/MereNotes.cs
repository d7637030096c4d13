namespace Metocean.Pipeline;

/// <summary>The warnings that only say what was done.</summary>
internal static class MereNotes
{
    public static readonly IReadOnlyList<WarningKind> Kinds =
    [
        new(
            "coefficient-on-bound",
            Gravity.Note,
            "A coefficient of a dependence function ended on its bound.",
            "Nothing, if the curve follows the interval estimates."
        ),
        new(
            "empty-bins",
            Gravity.Note,
            "No state falls in some bins or parts of a table.",
            "Nothing, unless the bins are in the wrong unit."
        ),
        new(
            "footer-skipped",
            Gravity.Note,
            "Lines below the table held no data, and were skipped.",
            "Nothing, unless they were meant as data."
        ),
        new(
            "member-skipped",
            Gravity.Note,
            "A file among several holds none of the variables, and was skipped.",
            "Nothing, unless it was meant as data."
        ),
        new(
            "missing-year",
            Gravity.Note,
            "`fetch` found no file for a year.",
            "Nothing, unless the station was working then."
        ),
        new(
            "unit-converted",
            Gravity.Note,
            "A variable was converted from the unit that its file states.",
            "Nothing, unless the file is mistaken."
        ),
        new(
            "unused-columns",
            Gravity.Note,
            "The list of sites has columns that the pipeline does not use.",
            "Nothing, unless a heading is misspelt."
        ),
    ];
}
