namespace Metocean.Report;

/// <summary>What the record holds.</summary>
internal static class RecordSection
{
    private const int MostMonthlyTables = 4;

    /// <summary>Its sources, statistics, course in time, scatter table and roses.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        var record = study.Record;
        yield return new Heading("The record");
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
        if (HeightAndPeriod.FindIn(record.Variables) is { } waves)
            yield return ScatterTable.CreateGrid(record.Variables[waves.Height], record.Variables[waves.Period]);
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
        var months = record.Almanac.MonthsOf(times);
        Variable[] magnitudes = [.. record.Variables.Where(variable => !variable.Quantity.IsDirection())];
        if (!record.HasGivenLength)
            yield return MonthlyTables.CreateCoverage(record);
        foreach (var variable in magnitudes)
            yield return Picture.FromFigure("record", TimeSeriesFigure.CreateFigure(variable, record, times));
        foreach (var variable in magnitudes.Take(MostMonthlyTables))
            yield return MonthlyTables.CreateStatistics(variable, months);
        foreach (var direction in record.Variables.Except(magnitudes).Take(MostMonthlyTables))
            yield return MonthlyTables.CreateDirections(direction, months);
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
