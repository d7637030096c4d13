namespace Metocean.Pipeline;

/// <summary>Draws the contours of one request, and reads from them what the results show. It needs no study.</summary>
internal static class ContourDrawing
{
    private const int FewestPointsInPart = 3;

    /// <summary>One contour for each return period of the request, cut to the steepness limit and checked.</summary>
    public static Fin<Contour[]> DrawContours(ContourMethod method, ContourRequest request)
    {
        if (request.Record.Rows == 0)
            return Problem.Analysis(
                "no-values",
                "its variables were never observed at the same time.",
                "Bring them to common times with the step resample."
            );
        return method.Draw(request).Bind(drawn => CutAndCheck(drawn, request));
    }

    /// <summary>The same, each with the states outside it, its slices and its design points.</summary>
    public static Fin<ContourSet> DrawAndDescribe(ContourMethod method, ContourRequest request, SeaRecord? holdout) =>
        from contours in DrawContours(method, request)
        let curves = contours.Zip(request.Years, (contour, years) => DescribeContour(contour, years, request, holdout))
        select new ContourSet(method, request, holdout, [.. curves]);

    /// <summary>What a method drew, cut to the steepness limit and checked.</summary>
    public static Fin<Contour[]> CutAndCheck(Contour[] drawn, ContourRequest request) =>
        from cut in drawn.Select(contour => CutWithPosterior(contour, request)).Gather()
        from complete in RequireComplete(cut, request)
        select complete;

    private static Fin<Contour> CutWithPosterior(Contour contour, ContourRequest request)
    {
        var cut = SteepnessLimit.Apply(contour, request);
        if (contour.Posterior is not { } posterior)
            return cut;
        return from own in cut
            from lower in SteepnessLimit.Apply(posterior.Lower, request)
            from median in SteepnessLimit.Apply(posterior.Median, request)
            from upper in SteepnessLimit.Apply(posterior.Upper, request)
            select own with
            {
                Posterior = new(posterior.Level, lower, median, upper),
            };
    }

    private static Fin<Contour[]> RequireComplete(Contour[] contours, ContourRequest request)
    {
        var dimension = request.Record.Variables.Count;
        if (contours.Length == request.Years.Count && contours.All(contour => IsComplete(contour, dimension)))
            return contours;
        return Problem.Analysis(
            "no-contour",
            $"{request.Options[ContourKeys.Method].Text} gave no complete contour.",
            "Check the fit and any steepness limit, or use another method."
        );
    }

    private static bool IsComplete(Contour contour, int dimension)
    {
        if (contour.Parts.Count == 0 || contour.Parts.Any(part => part.Count < FewestPointsInPart))
            return false;
        if (dimension != 2 && contour.Depth is null)
            return false;
        if (
            contour.Posterior is var (_, lower, median, upper)
            && !new[] { lower, median, upper }.All(each => IsComplete(each, dimension))
        )
            return false;
        return contour.Points.All(point => point.Length == dimension && Array.TrueForAll(point, double.IsFinite));
    }

    private static ContourOutcome DescribeContour(
        Contour contour,
        double years,
        ContourRequest request,
        SeaRecord? holdout
    )
    {
        if (contour.ProbabilityOutside is null && request.Fit?.Joint is { } joint)
        {
            var probability = OutsideContour.IntegrateProbability(contour, joint, request.Probability(years));
            contour = contour with { ProbabilityOutside = probability };
        }

        var record = request.Record;
        var outside = OutsideContour.FindRows(contour, record.Columns);
        var holdoutOutside = holdout is null ? null : OutsideContour.FindRows(contour, holdout.Columns);
        return new(years, contour, outside, holdoutOutside)
        {
            Storms = PassingStorms.Count(contour, years, record, outside),
            HoldoutStorms = holdout is null ? null : PassingStorms.Count(contour, years, holdout, holdoutOutside ?? []),
            Slices = ContourSections.CutSlices(contour, record.Variables, request.Options),
            Band = contour.Posterior is { } posterior
                ? ContourBand.FromPosterior(posterior, record.Variables.Count)
                : null,
            DesignPoints = ContourSections.FindDesignPoints(contour, record.Variables, request.Options),
        };
    }
}
