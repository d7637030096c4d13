namespace Metocean.Pipeline;

/// <summary>The section <c>statistics:</c>: named tables of the normal conditions. See docs/statistics.md.</summary>
internal static class StatisticsStage
{
    /// <summary>The kinds of entry. List a new one here.</summary>
    private static readonly StatisticKind[] Kinds =
    [
        new ScatterKind(),
        new NonExceedanceKind(),
        new RoseKind(),
        new NormalSeaStateKind(),
        new MisalignmentKind(),
        new WindowsKind(),
    ];

    /// <summary>What one entry may hold.</summary>
    public static OptionType EntryType { get; } =
        OptionType
            .Group([.. Kinds.Select(kind => kind.Key), .. Kinds.SelectMany(kind => kind.FurtherKeys).Distinct()])
            .WithCheck((entry, _) => FindMistakes(entry));

    /// <summary>The study with the statistics that its pipeline asks for.</summary>
    public static Fin<Study> Run(Study study)
    {
        var entries = study.Plan.Settings[PipelineKeys.Statistics].Children;
        var computed = study.Work.MapInParallel(null, entries.Count, (index, _) =>
            Compute(entries[index], study.Record)
        );
        return from statistics in computed.Gather()
            let warnings = statistics.SelectMany(statistic => statistic.Warnings)
            select (study with { Statistics = statistics }).WithWarnings(warnings);
    }

    private static Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var kind = KindsIn(entry).Single();
        var subject = $"statistics {Show.Plain(entry.Name)}";
        return from statistic in kind.Compute(entry, record).About(subject, entry.NamePlace)
            select statistic with
            {
                Name = entry.Name,
                Kind = kind.Key.Name,
                Warnings = [.. statistic.Warnings.Select(warning => warning.About(subject))],
            };
    }

    private static StatisticKind[] KindsIn(Setting entry) =>
        Array.FindAll(Kinds, kind => entry.Entry(kind.Key.Name).IsSet);

    private static IEnumerable<Problem> FindMistakes(Setting entry)
    {
        var kinds = KindsIn(entry);
        if (kinds is not [var kind])
        {
            var allKinds = Show.List(Kinds.Select(each => each.Key.Name));
            var cause = $"{Show.Quote(entry.Name)} must be of one kind, but is of {kinds.Length}.";
            return [entry.Mistake("bad-value", cause, $"Give each entry exactly one of: {allKinds}.")];
        }

        string[] allowed = [kind.Key.Name, .. kind.FurtherKeys.Select(key => key.Name)];
        return from given in entry.Children
            where !allowed.Contains(given.Name)
            let cause = $"{given.Name} does not go with {kind.Key.Name}."
            select Problem.Input("unknown-key", cause, "Remove it.", given.NamePlace);
    }
}
