namespace Metocean.Pipeline;

/// <summary>The results of a pipeline. Nothing that they hand out can change them.</summary>
public sealed class Results
{
    private readonly Study study;

    internal Results(Study study)
    {
        this.study = study;
        Fits = study.Fits.ToDictionary(fit => fit.Name, SummariseFit).AsReadOnly();
        Contours = study.Contours.ToDictionary(set => set.Name, ContoursByPeriod).AsReadOnly();
        Warnings = ReadOnlyViews.CopyList(study.Warnings);
    }

    /// <summary>The fits by name.</summary>
    public IReadOnlyDictionary<string, FitResult> Fits { get; }

    /// <summary>The contours by name and return period. Each read of a point gives a copy of it.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<double, Contour>> Contours { get; }

    /// <summary>Every warning of the run. Show them wherever the values are shown.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    /// <summary>The text of results.json, which holds everything else.</summary>
    public string ToJson() => Json.ToText(ResultsJson.FromStudy(study));

    private static FitResult SummariseFit(FitOutcome fit) =>
        new(fit.Fitted.Parameters, fit.Fitted.Margin?.Distribution, fit.ReturnValues, fit.Fitted.Warnings);

    private static IReadOnlyDictionary<double, Contour> ContoursByPeriod(ContourSet set) =>
        set
            .Curves.ToDictionary(curve => curve.Years, curve => ReadOnlyViews.ProtectContour(curve.Contour))
            .AsReadOnly();
}
