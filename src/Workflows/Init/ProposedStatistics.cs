namespace Metocean.Workflows;

/// <summary>
/// The usual tables of the normal conditions, which <c>init</c> writes for the variables that it finds.
/// </summary>
internal static class ProposedStatistics
{
    /// <summary>The bins are chosen so that about so many span the record, which keeps the report short.</summary>
    private const int WantedBins = 12;

    private const int WantedHeights = 20;
    private const int WantedBands = 6;
    private const int SectorDegrees = 30;

    /// <summary>
    /// The section <c>statistics:</c> with the usual entries that run on the record; empty if none does.
    /// </summary>
    /// <param name="cleaned">The record after preprocessing.</param>
    /// <param name="bindSection">Gives the plan of the pipeline with a section added.</param>
    public static string WriteSection(Study cleaned, Func<string, Fin<Plan>> bindSection)
    {
        bool Runs(Proposal proposal) =>
            bindSection(StarterText.WriteAnalyses([proposal]))
                .Bind(plan => StatisticsStage.Run(cleaned with { Plan = plan }))
                .IsSucc;

        Proposal[] proposals = [.. ProposeFor(cleaned.Record)];
        var runs = cleaned.Work.MapInParallel(null, proposals.Length, (index, _) => Runs(proposals[index]));
        return StarterText.WriteAnalyses(proposals.Where((_, index) => runs[index]));
    }

    /// <summary>The entries. A list of storms or of annual maxima tells of no normal conditions.</summary>
    private static IEnumerable<Proposal> ProposeFor(SeaRecord record)
    {
        if (record.HasGivenLength || RowCounting.ForRecord(record) == Counting.Years)
            yield break;
        var hs = record.FindVariable(Quantity.WaveHeight);
        var wind = record.FindVariable(Quantity.WindSpeed);
        var period = NormalSeaStateKind.FindUsualPeriod(record);
        var waveDirection = record.FindVariable(Quantity.WaveDirection);
        var windDirection = record.FindVariable(Quantity.WindDirection);

        if (hs is not null && period is not null)
        {
            var bins = $"{WriteBins(hs, WantedHeights)}, {WriteBins(period)}";
            var yaml = $"{{ scatter: {{ {bins} }}, as: percent{ByMonth(record, hs, period)} }}";
            yield return Propose("sea", "How often each sea state occurs.", yaml);
        }
        if (hs is not null)
            yield return ProposeNonExceedance("wave-heights", record, hs);
        if (wind is not null)
            yield return ProposeNonExceedance("wind-speeds", record, wind);
        if (hs is not null && waveDirection is not null)
            yield return ProposeRose("wave-rose", waveDirection, hs);
        if (wind is not null && windDirection is not null)
            yield return ProposeRose("wind-rose", windDirection, wind);
        if (hs is not null && wind is not null && period is not null)
        {
            const string Comment = "The sea state in each wind bin: the mean, and that of equal fatigue damage.";
            yield return Propose("fatigue", Comment, "{ normal-sea-state: { exponent: 4 } }");
        }
        if (waveDirection is not null && windDirection is not null)
        {
            var by = wind is null ? "" : $", by: {{ {WriteBins(wind, WantedBands)} }}";
            var yaml = $"{{ misalignment: {{ width: {SectorDegrees} }}{by} }}";
            yield return Propose("misalignment", "The direction of the waves less that of the wind.", yaml);
        }
        if (hs is not null && HasEveryMonth(record, hs))
            yield return ProposeWindows(hs);
    }

    private static Proposal Propose(string name, string comment, string yaml) =>
        new(PipelineKeys.Statistics, name, comment, yaml);

    private static Proposal ProposeNonExceedance(string name, SeaRecord record, Variable variable) =>
        Propose(
            name,
            "The share of the time below each level.",
            $"{{ non-exceedance: {{ {WriteBins(variable)} }}{ByMonth(record, variable)} }}"
        );

    private static Proposal ProposeWindows(Variable hs)
    {
        const double LimitMetres = 2;
        var limit = Show.Number(LimitMetres / Units.ToBase(hs.Unit));
        return Propose(
            "windows",
            "How often a job can begin, and how long it waits. Put in your own limits.",
            $"{{ windows: {{ below: {{ {WriteName(hs)}: {limit} }}, duration: 24h }} }}"
        );
    }

    private static Proposal ProposeRose(string name, Variable direction, Variable size) =>
        Propose(
            name,
            $"How often each direction occurs, in sectors of {SectorDegrees} degrees.",
            $"{{ rose: {{ {WriteName(direction)}: {SectorDegrees}, {WriteBins(size, WantedBands)} }} }}"
        );

    /// <summary>The key <c>by: month</c>, if every month has states with these variables.</summary>
    private static string ByMonth(SeaRecord record, params Variable[] variables) =>
        HasEveryMonth(record, variables) ? ", by: month" : "";

    private static bool HasEveryMonth(SeaRecord record, params Variable[] variables)
    {
        var times = record.Complete(variables.Select(variable => variable.Name)).Times;
        return times is { Length: > 0 } && !record.Almanac.CountByMonthOfYear(times).Contains(0);
    }

    /// <summary>A variable with a round width of its bins.</summary>
    private static string WriteBins(Variable variable, int wanted = WantedBins)
    {
        const double HighQuantile = 0.999;
        var high = variable.Sample.Count == 0 ? 0 : variable.Sample.Quantile(HighQuantile);
        var edges = Plots.RoundEdges(0, Math.Max(0, high), wanted);
        return $"{WriteName(variable)}: {Show.Exact(edges[1] - edges[0])}";
    }

    private static string WriteName(Variable variable) =>
        variable.Name is [var letter] && char.IsAsciiLetter(letter)
            ? variable.Name
            : StarterText.QuoteIfNeeded(variable.Name);
}
