namespace Metocean.Pipeline;

/// <summary>The results of a pipeline.</summary>
public sealed class Results
{
    private readonly Study study;

    internal Results(Study study)
    {
        this.study = study;
        Fits = study.Fits.ToDictionary(
            fit => fit.Name,
            fit => new FitResult(
                fit.Fitted.Parameters,
                fit.Fitted.Margin?.Distribution,
                fit.ReturnValues,
                fit.Fitted.Warnings
            )
        );
        Contours = study.Contours.ToDictionary(
            set => set.Name,
            IReadOnlyDictionary<double, Contour> (set) =>
                set.Curves.ToDictionary(curve => curve.Years, curve => curve.Contour)
        );
    }

    /// <summary>The fits by name.</summary>
    public IReadOnlyDictionary<string, FitResult> Fits { get; }

    /// <summary>The contours by name and return period.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<double, Contour>> Contours { get; }

    /// <summary>Every warning of the run. Show them wherever the values are shown.</summary>
    public IReadOnlyList<Notice> Warnings => study.Warnings;

    /// <summary>The text of results.json, which holds everything else.</summary>
    public string ToJson() => Json.Text(ResultsJson.FromStudy(study));
}

/// <summary>The result of one fit.</summary>
public sealed class FitResult
{
    internal FitResult(
        IEnumerable<KeyValuePair<string, double>> parameters,
        Distribution? distribution,
        IReadOnlyList<ReturnValue> returnValues,
        IReadOnlyList<Notice> warnings
    )
    {
        Parameters = parameters.ToDictionary();
        Distribution = distribution;
        ReturnValues = returnValues;
        Warnings = warnings;
    }

    /// <summary>The parameters by name.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>The fitted distribution; for a hierarchical model, that of its first variable. Null for a model that has none.</summary>
    public Distribution? Distribution { get; }

    /// <summary>The return values that the pipeline asks for.</summary>
    public IReadOnlyList<ReturnValue> ReturnValues { get; }

    /// <summary>Doubts about the estimate.</summary>
    public IReadOnlyList<Notice> Warnings { get; }
}
