namespace Metocean.Pipeline;

/// <summary>The part of a record that a fit or contour rests on, whoever wrote its method.</summary>
/// <param name="Rows">The rows that have all its variables.</param>
/// <param name="RowsLeftOut">The other rows of the record.</param>
/// <param name="Years">The years that the rows used stand for.</param>
/// <param name="StormCount">
/// The events that were fitted, or else all separate storms in the rows; null for a histogram or for directions alone.
/// </param>
/// <param name="StormYears">The years that turn a count of storms into a rate; null unless it counts storms.</param>
internal sealed record DataUsed(int Rows, int RowsLeftOut, double Years, int? StormCount, double? StormYears)
{
    /// <summary>What a fit used.</summary>
    public static DataUsed ByFit(FitOutcome fit)
    {
        var record = fit.Request.Record;
        var margin = fit.Fitted.Margin;
        var variables = VariablesOf(fit);
        var rows = fit.Fitted.RowsUsed ?? FindRowsUnlessAll(record, variables);
        var used = CountRows(record, variables, rows, countsStorms: margin?.Counts == Counting.Storms);
        if (margin?.Counts is Counting.Storms or Counting.Years)
            used = used with { StormCount = fit.Fitted.SampleSize };
        return used with { StormYears = fit.Fitted.StormYears ?? used.StormYears };
    }

    /// <summary>What the contours of one entry used of a record.</summary>
    public static DataUsed ByContours(ContourSet set)
    {
        var record = set.Request.WholeRecord ?? set.Request.Record;
        var variables = VariablesOf(set);
        return CountRows(record, variables, FindRowsUnlessAll(record, variables), set.Counts == Counting.Storms);
    }

    /// <summary>Warns of each fit, contour and response whose rows favour a season or calm seas.</summary>
    public static IEnumerable<Notice> FindDoubts(Study study)
    {
        IEnumerable<Notice> DoubtsAbout(string subject, IEnumerable<string> variables) =>
            new RowLoss(study.Record, variables).FindDoubts().Select(doubt => doubt.About(subject));

        var responses = study.Responses.Select(outcome => outcome.Response);
        return
        [
            .. study.Fits.SelectMany(fit => DoubtsAbout(fit.Subject, VariablesOf(fit))),
            .. study.Contours.SelectMany(set => DoubtsAbout(set.Subject, VariablesOf(set))),
            .. responses.SelectMany(each => DoubtsAbout($"response {Show.Quote(each.Name)}", each.Variables)),
        ];
    }

    /// <summary>A sentence or two for the report.</summary>
    public string Describe()
    {
        var storms = StormCount is { } count ? $" and {Show.Count(count, "storm")}" : "";
        List<string> sentences = [$"It rests on {Show.Count(Rows, "row")}, {Show.Number(Years)} years{storms}."];
        if (RowsLeftOut > 0)
            sentences.Add($"It leaves out {Show.Count(RowsLeftOut, "row")} of the record.");
        if (StormYears is { } years && Show.Number(years) != Show.Number(Years))
            sentences.Add($"Allowing for what is missing, its storms stand for {Show.Number(years)} years.");
        return string.Join(' ', sentences);
    }

    /// <summary>A plugin's model may name its variables under keys of its own, and then its margin tells one.</summary>
    private static string[] VariablesOf(FitOutcome fit)
    {
        string[] ofMargin = fit.Fitted.Margin is { } margin ? [margin.Variable.Name] : [];
        var named = FitSettings.VariableNames(fit.Settings).Union(ofMargin).Union(fit.Fitted.Covariates);
        return [.. named.Intersect(fit.Request.Record.Variables.Select(variable => variable.Name))];
    }

    private static string[] VariablesOf(ContourSet set) => [.. set.Variables.Select(variable => variable.Name)];

    private static int[]? FindRowsUnlessAll(SeaRecord record, string[] variables) =>
        record.HasAllValues(variables) ? null : record.RowsWith(variables);

    /// <summary>Counts some rows of a record, or with null all of them.</summary>
    private static DataUsed CountRows(SeaRecord record, string[] variables, int[]? rows, bool countsStorms)
    {
        var count = rows?.Length ?? record.Rows;
        var used = new DataUsed(count, record.Rows - count, record.YearsOf(count), null, null);
        if (Storms.ChooseVariable(variables.Select(name => record[name])) is not { BinEdges: null } variable)
            return used;

        var values = rows is null ? variable.Data : Kernels.BlankOtherRows(variable.Data, rows);
        var peaks = Storms.LocalPeaks(Storms.ClockOf(record), values, Storms.UsualSeparation);
        if (!countsStorms)
            return used with { StormCount = peaks.Length };

        var years = new StormExposure(record, values).YearsOfStorms(peaks, values);
        return used with { StormCount = peaks.Length, StormYears = years };
    }
}
