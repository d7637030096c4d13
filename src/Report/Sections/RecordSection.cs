namespace Metocean.Report;

/// <summary>What the record holds.</summary>
internal static class RecordSection
{
    /// <summary>Its sources, statistics, course in time, scatter table and roses.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        var record = study.Record;
        yield return Heading.Folded("The record");
        yield return ListSources(study);
        yield return new Grid(ResultTables.VariablesTable(study));
        if (study.Data.Flags.Count > 0 || study.Holdout?.Flags.Count > 0)
            yield return new Grid(ResultTables.FlagsTable(study));
        if (study.Data.Steps.Count > 0)
            yield return new Grid(ResultTables.StepsTable(study));
        else
            yield return new Paragraph("Preprocessing removed nothing.");
        foreach (var block in ShowCourseInTime(record))
            yield return block;
        yield return new Grid(ResultTables.ClusteringTable(study));
        if (!HasOwnWaveScatter(study) && ScatterTable.Tabulate(record) is { } scatter)
            yield return ShadeScatter(scatter);
        foreach (var direction in record.Variables.Where(variable => variable.Quantity.IsDirection()))
            yield return CreateRose(record, direction);
    }

    private static Bullets ListSources(Study study)
    {
        List<string> items = [$"Fitted: {DescribeOrigin(study.Plan, study.Data)}; {study.Data.Describe()}."];
        if (study.Holdout is { } holdout)
            items.Add($"Holdout, never fitted: {DescribeOrigin(study.Plan, holdout)}; {holdout.Describe()}.");
        return new Bullets(items);
    }

    private static string DescribeOrigin(Plan plan, PreparedRecord data) =>
        data.Files.Count switch
        {
            0 when plan.Load[LoadKeys.Simulate].IsSet => "a synthetic record, simulated from a given model",
            0 => "the pipeline's own table",
            1 => data.Files[0].Name,
            _ => $"{data.Files.Count} files, {data.Files[0].Name} to {data.Files[^1].Name}",
        };

    /// <summary>For a record with times: its coverage, and the series of all but directions, and the seasons.</summary>
    private static IEnumerable<Block> ShowCourseInTime(SeaRecord record)
    {
        if (record.Times is not { } times)
            yield break;
        Variable[] magnitudes = [.. record.Variables.Where(variable => !variable.Quantity.IsDirection())];
        if (MonthlyTables.TabulateCoverage(record) is { } coverage)
            yield return new Grid(coverage)
            {
                Path = ResultTables.PathOf(coverage),
                Shade = percent => 1 - percent / 100,
            };
        foreach (var variable in magnitudes)
            yield return Picture.FromFigure("record", TimeSeriesFigure.CreateFigure(variable, record, times));
        foreach (var table in MonthlyTables.TabulateVariables(record))
            yield return new Grid(table);
    }

    /// <summary>True if the normal conditions already show height against period, in the pipeline's classes.</summary>
    private static bool HasOwnWaveScatter(Study study)
    {
        var variables = study.Record.Variables;
        if (HeightAndPeriod.FindIn(variables) is not { } waves)
            return false;
        string[] names = [variables[waves.Height].Name, variables[waves.Period].Name];
        var entries = study.Plan.Settings[PipelineKeys.Statistics].Children;
        return entries.Any(entry =>
            entry[ScatterKind.ScatterKey].Children.Select(axis => axis.Name).SequenceEqual(names)
        );
    }

    /// <summary>Shades the scatter table by the logarithm of the count.</summary>
    private static Grid ShadeScatter(Table scatter)
    {
        var highestCount = scatter.Rows.Max(row => row.OfType<int>().Max());
        return new Grid(scatter) { Shade = count => Math.Log(1 + count) / Math.Log(2 + highestCount) };
    }

    /// <summary>The rose of a direction, split by wind speed for the wind and by wave height for the waves.</summary>
    private static Picture CreateRose(SeaRecord record, Variable direction)
    {
        var size = record.FindSizeOf(direction);
        var caption =
            $"The share of the record in each sector of {direction.Name}, clockwise from north as the file gives it.";
        return new Picture($"record.{Paths.Slug(direction.Name)}-rose", caption, () => Rose.DrawSvg(direction, size));
    }
}
