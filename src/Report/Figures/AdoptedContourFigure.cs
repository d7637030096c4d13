namespace Metocean.Report;

/// <summary>The figure that opens the report: the adopted contour, with the adopted sea states marked.</summary>
internal static class AdoptedContourFigure
{
    /// <summary>
    /// The picture; null unless the pipeline adopts a contour. The contour's own section leaves it out.
    /// </summary>
    public static Picture? CreatePicture(Study study)
    {
        if (study.Design is not { Contour: { } set } design)
            return null;
        return Picture.FromFigure($"contour-{Paths.Slug(set.Name)}", CreateFigure(design, set));
    }

    /// <summary>The plane of wave height and period if the contour has both, or else its first.</summary>
    public static Plane ChoosePlane(ContourSet set)
    {
        Plane[] planes = [.. Plane.OfEveryPair(set.Request.Record)];
        return Array.Find(planes, plane => HeightAndPeriod.FindIn([plane.X, plane.Y]) is not null) ?? planes[0];
    }

    /// <summary>
    /// The contours with their bands over the record, and the adopted states that the plane can show.
    /// </summary>
    public static Figure CreateFigure(DesignBasis design, ContourSet set)
    {
        var plane = ChoosePlane(set);
        var states = ListStates(design, plane);
        var figure = ContourFigures.PlotInPlane(set, plane, MarkStates(states));
        var caption = $"The adopted contour, {Show.Quote(set.Name)}. {figure.Caption}{ExplainStates(design, states)}";
        var callouts = states.Select(state => new Callout(state.Right, state.Hs, LabelState(state, plane.Y)));
        return figure with
        {
            Caption = caption,
            X = KeepInView(figure.X, states.Select(state => state.Right)),
            Y = KeepInView(figure.Y, states.Select(state => state.Hs)),
            Callouts = [.. callouts],
        };
    }

    /// <summary>An adopted value is shown however far it lies beyond the record.</summary>
    private static Axis KeepInView(Axis axis, IEnumerable<double> values) =>
        axis.Ceiling is { } ceiling ? axis with { Ceiling = values.Append(ceiling).Max() } : axis;

    /// <summary>The adopted heights from the longest return period down; none in a plane without that height.</summary>
    private static AdoptedState[] ListStates(DesignBasis design, Plane plane)
    {
        if (design.Sea is not { } sea || sea.Adopted.Variable.Name != plane.Y.Name)
            return [];
        List<AdoptedState> states = [];
        foreach (var row in design.Rows.OrderByDescending(row => row.Years))
        {
            if (row.Hs is not { Value: var hs })
                continue;
            if (FindPeriods(sea, row, plane.X) is { } periods)
                states.Add(new(row.Years, hs, periods.Low, periods.High, periods.Median));
            else
                states.Add(new(row.Years, hs, plane.X.Sample.Min, plane.X.Sample.Quantile(0.5), Median: null));
        }
        return [.. states];
    }

    /// <summary>A row's periods of the kind that runs across the figure, if it has them.</summary>
    private static CompanionRange? FindPeriods(DesignSea sea, DesignRow row, Variable across)
    {
        if (across.Name == sea.Periods?.Variable.Name)
            return row.Period;
        return across.Quantity switch
        {
            Quantity.ZeroCrossingPeriod => row.Tz,
            Quantity.PeakPeriod => row.Tp,
            _ => null,
        };
    }

    /// <summary>
    /// A bar for each state's range of periods, with a point at the median; without periods, a level.
    /// </summary>
    private static Layer[] MarkStates(AdoptedState[] states)
    {
        if (states.Length == 0)
            return [];
        var bars = states.SelectMany(state =>
            new[] { (state.Left, state.Hs), (state.Right, state.Hs), (double.NaN, double.NaN) }
        );
        if (states[0].Median is null)
            return [Plots.Series(Mark.Dashed, "adopted height", bars, Ink.Black)];
        var medians = states.Select(state => (state.Median ?? double.NaN, state.Hs));
        return
        [
            Plots.Series(Mark.Line, "adopted height and its periods", bars, Ink.Black),
            Plots.Series(Mark.Points, null, medians, Ink.Black),
        ];
    }

    private static string LabelState(AdoptedState state, Variable height) =>
        FormattableString.Invariant($"{Show.Number(state.Years)}-year: {state.Hs:0.0} {height.Unit}").TrimEnd();

    private static string ExplainStates(DesignBasis design, AdoptedState[] states)
    {
        if (states.Length == 0)
            return "";
        var text = states[0].Median is null
            ? " Black levels are the adopted heights."
            : " Black bars are the adopted heights, from 5 to 95 % of their periods, with a point at the median.";
        if (design.Sea is { StateHours: { } adopted, RecordStateHours: { } recorded } && adopted != recorded)
            text += $" They are for states of {Show.Hours(adopted)}, and the record's last {Show.Hours(recorded)}.";
        return text;
    }

    /// <summary>An adopted height, with where its line starts and ends, and its median period if it has one.</summary>
    private sealed record AdoptedState(double Years, double Hs, double Left, double Right, double? Median);
}
