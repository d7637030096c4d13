namespace Metocean.Formats;

/// <summary>A NetCDF file as the CF conventions describe it: series, each with its own times and places.</summary>
internal sealed class CdfDataset : IDisposable
{
    private readonly IReadOnlyList<RowCondition> conditions;
    private readonly CdfFrame[] frames;

    /// <summary>Opens a file, and finds its series.</summary>
    public CdfDataset(Input input, IReadOnlyList<RowCondition> conditions)
    {
        Input = input;
        this.conditions = conditions;
        File = CdfFile.Open(input);
        try
        {
            var found = FindSeries();
            Series = Array.ConvertAll(found, each => each.Variable);
            frames = Array.ConvertAll(found, each => each.Frame);
            Almanac = new CdfTimeAxis(frames[0], input).Almanac;
        }
        catch
        {
            File.Dispose();
            throw;
        }
    }

    public Input Input { get; }

    public CdfFile File { get; }

    /// <summary>
    /// The variables that have times and are no coordinates, with those of the longest time axis first.
    /// </summary>
    public CdfVariable[] Series { get; }

    public Almanac Almanac { get; }

    public CdfChoice Choice => field ??= new(File, conditions, Input);

    /// <summary>True if each time has a varying number of levels (CF H.5.3), whose variables are no series.</summary>
    public bool HoldsRaggedProfiles => Series.Any(each => each.TextAttribute(CdfAttributes.SampleDimension) != "");

    /// <summary>The series as the columns of a sheet.</summary>
    public Column[] ListColumns() =>
        ProviderLayout.DescribeColumns(Array.ConvertAll(Series, DescribeSeries), preamble: "");

    /// <summary>Sorts some columns into groups that share their times and places.</summary>
    public CdfGrid[] GroupColumns(int[] columns)
    {
        List<CdfFrame> distinct = [];
        foreach (var column in columns.OrderByDescending(column => frames[column].Axes.Length))
            if (!distinct.Any(frame => frame.Covers(frames[column])))
                distinct.Add(frames[column]);
        var groups = columns.Distinct().GroupBy(column => distinct.First(frame => frame.Covers(frames[column])));
        return [.. groups.Select(group => new CdfGrid(this, group.Key, [.. group]))];
    }

    /// <summary>Says how to choose along a dimension.</summary>
    public string AdviseChoice(CdfDimension dimension) => AdviseChoice(File.LabelsAlong(dimension));

    /// <summary>Says how to choose among some labels.</summary>
    public static string AdviseChoice(CdfLabels labels)
    {
        var held = RowCondition.ListSome(labels.ReadAll());
        return $"Under load, where: {{{Show.Plain(labels.Name)}: ...}} chooses one of {held}.";
    }

    public void Dispose() => File.Dispose();

    private static Column DescribeSeries(CdfVariable variable)
    {
        List<string> aliases = [variable.StandardName, variable.TextAttribute(CdfAttributes.LongName)];
        if (variable.Group != "")
            aliases.Add(variable.LocalName);
        return new(variable.Name, variable.Units) { Aliases = aliases, Attributes = variable.AttributesAsText() };
    }

    private FramedVariable[] FindSeries()
    {
        var finder = new CdfFrameFinder(File.Variables);
        List<FramedVariable> found = [];
        foreach (var variable in File.Variables)
            if (finder.FindFrame(variable) is { } frame)
                found.Add(new(variable, frame));
        if (found.Count == 0)
            throw NoSeries();
        return [.. found.OrderByDescending(each => each.Frame.Steps.Length)];
    }

    private RefusalException NoSeries()
    {
        if (File.Variables.FirstOrDefault(variable => variable.HoldsTimes) is { } time)
        {
            var unused = $"no variable runs along the times in {Show.Quote(time.Name)}.";
            return new("no-times", unused, "Export the record as a series in time.", Input.PlaceAt());
        }
        if (
            File.Texts.FirstOrDefault(text => text.Name.Contains("time", StringComparison.OrdinalIgnoreCase)) is
            { } dates
        )
        {
            var asText = $"the times in {Show.Quote(dates.Name)} are text, which is not supported in NetCDF.";
            return new("no-times", asText, "Export the record as CSV.", Input.PlaceAt());
        }
        const string Cause = "no variable has units of time, such as \"hours since 1900-01-01\".";
        return new("no-times", Cause, "Add them, or export the record as CSV.", Input.PlaceAt());
    }

    private sealed record FramedVariable(CdfVariable Variable, CdfFrame Frame);
}
