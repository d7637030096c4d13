namespace Metocean.Pipeline;

/// <summary>Warnings that bear on the same values, the gravest first.</summary>
/// <param name="Title">What they bear on; null if the study adopts nothing.</param>
/// <param name="Warnings">The warnings.</param>
internal sealed record WarningGroup(string? Title, Notice[] Warnings);

/// <summary>What the report and the terminal both lead with.</summary>
internal static class Headlines
{
    /// <summary>What stands in place of the adopted values.</summary>
    public const string NothingAdopted =
        "No values are adopted. To get one table to design from, name a fit and a contour under design: in the "
        + "pipeline.";

    /// <summary>The lines of the title block that have a text.</summary>
    public static IEnumerable<(string Label, string Text)> ListTitleLines(ReportOptions report, string? depth)
    {
        (string Label, string? Text)[] lines =
        [
            ("Project", report.Project),
            ("Position", report.Position),
            ("Depth", depth),
            ("Author", report.Author),
            ("Revision", report.Revision),
            ("Notes", report.Notes),
        ];
        return from line in lines where !string.IsNullOrWhiteSpace(line.Text) select (line.Label, line.Text.Trim());
    }

    /// <summary>The title block of one site. It has a depth if waves are adopted.</summary>
    public static IEnumerable<(string Label, string Text)> ListTitleLines(Study study)
    {
        var ifNotGiven = study.Design?.Sea is null ? null : "not given; deep water is assumed";
        var depth = study.Design?.Options.Depth is { } metres ? $"{Show.Number(metres)} m" : ifNotGiven;
        return ListTitleLines(study.Plan.Report, depth);
    }

    /// <summary>The backtests of the adopted fits and contour.</summary>
    public static BacktestOutcome[] AdoptedBacktests(Study study)
    {
        string[] adopted = [.. AdoptedSubjects(study)];
        return [.. study.Backtests.Where(outcome => adopted.Contains(outcome.Subject))];
    }

    /// <summary>The verdict on each adopted fit and contour, or that there is none.</summary>
    public static string[] ListVerdicts(Study study)
    {
        var backtests = AdoptedBacktests(study);
        if (backtests.Length == 0)
            return ["Not backtested. Set assess.backtest to hold these values against years that were not fitted."];
        return [.. backtests.Select(outcome => $"Backtest: {BacktestWording.DescribeOutcome(study, outcome)}")];
    }

    /// <summary>Those that bear on the adopted values, and then the others. No group is empty.</summary>
    public static WarningGroup[] GroupWarnings(Study study)
    {
        var ordered = study.Warnings.OrderBy(warning => warning.Gravity);
        var adopted = WarningsOnAdopted(study);
        WarningGroup[] groups = study.Design is null
            ? [new(null, [.. ordered])]
            :
            [
                new("About the adopted values and the record", adopted),
                new("About the second opinions and other results", [.. ordered.Except(adopted)]),
            ];
        return Array.FindAll(groups, group => group.Warnings.Length > 0);
    }

    /// <summary>
    /// The gravest first. A warning counts unless it is led by a fit, contour or statistic that no adopted value
    /// rests on, so one of unknown subject is never played down.
    /// </summary>
    public static Notice[] WarningsOnAdopted(Study study)
    {
        string?[] sources = [study.Design?.Sea?.Periods?.JointFit?.Subject, FitOfAdoptedContour(study)];
        string[] subjects = [.. study.Fits.Select(fit => fit.Subject), .. study.Contours.Select(set => set.Subject)];

        // Long names are cut short in a subject, so an adopted one may equal another.
        string[] others = [.. subjects.Except(AdoptedSubjects(study)).Except(sources.OfType<string>())];
        var ofStatistics = study.Statistics.SelectMany(statistic => statistic.Warnings).ToArray();
        bool IsAboutOther(Notice warning) =>
            ofStatistics.Contains(warning)
            || others.Any(subject => warning.Message.StartsWith($"{subject}:", StringComparison.Ordinal));
        return [.. study.Warnings.Where(warning => !IsAboutOther(warning)).OrderBy(warning => warning.Gravity)];
    }

    /// <summary>A sentence that sends the reader to the grave warnings; null if there is none.</summary>
    public static string? PointToGraveWarnings(Study study)
    {
        var relevant = study.Design is null ? study.Warnings : WarningsOnAdopted(study);
        Notice[] grave = [.. relevant.Where(warning => warning.Gravity == Gravity.Grave)];
        if (grave.Length == 0)
            return null;
        var codes = Show.List(grave.Select(warning => warning.Code).Distinct());
        return $"Before you use these values, read {Show.Count(grave.Length, "grave warning")}: {codes}.";
    }

    private static IEnumerable<string> AdoptedSubjects(Study study)
    {
        var design = study.Design;
        string?[] subjects = [design?.Sea?.Adopted.Fit.Subject, design?.Wind?.Fit.Subject, design?.Contour?.Subject];
        return subjects.OfType<string>();
    }

    private static string? FitOfAdoptedContour(Study study)
    {
        var name = study.Design?.Contour?.Request.Options.Get(ContourKeys.Fit);
        return study.Fits.FirstOrDefault(fit => fit.Name == name)?.Subject;
    }
}
