namespace Metocean.Pipeline;

/// <summary>A pipeline that has been checked, with the plugins that it uses.</summary>
internal sealed record Plan(Setting Settings, Catalog Catalog)
{
    public string Name => Settings.Get(PipelineKeys.Name);

    public int Seed => Settings.Get(PipelineKeys.Seed);

    /// <summary>The load section, whose keys <see cref="LoadKeys"/> and the reader of files share.</summary>
    public Setting Load => Settings[PipelineKeys.Load];

    /// <summary>Null for a pipeline of one site.</summary>
    public SitesOptions? Sites => SitesOptions.Read(Settings[PipelineKeys.Sites]);

    /// <summary>The settings of each step, named after its kind.</summary>
    public IEnumerable<Setting> Steps => Settings[PipelineKeys.Preprocess].Children.Select(item => item.Children[0]);

    /// <summary>The settings of each fit, whose keys its model declares.</summary>
    public IReadOnlyList<Setting> Fits => Settings[PipelineKeys.Fit].Children;

    public AssessOptions Assess => AssessOptions.Read(Settings[PipelineKeys.Assess]);

    /// <summary>The settings of each contour, whose keys its method declares.</summary>
    public IReadOnlyList<Setting> Contours => Settings[PipelineKeys.Contour].Children;

    public IReadOnlyList<Setting> Responses => Settings[PipelineKeys.Response].Children;

    public ReportOptions Report => ReportOptions.Read(Settings[PipelineKeys.Report]);

    public CheckOptions Check => CheckOptions.Read(Settings[PipelineKeys.Check]);
}
