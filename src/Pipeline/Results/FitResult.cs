namespace Metocean.Pipeline;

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
        Parameters = parameters.ToDictionary().AsReadOnly();
        Distribution = distribution;
        ReturnValues = ReadOnlyViews.CopyList(returnValues);
        Warnings = ReadOnlyViews.CopyList(warnings);
    }

    /// <summary>The parameters by name.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>
    /// The fitted distribution; for a hierarchical model, that of its first variable. Null for a model that has none.
    /// </summary>
    public Distribution? Distribution { get; }

    /// <summary>The return values that the pipeline asks for.</summary>
    public IReadOnlyList<ReturnValue> ReturnValues { get; }

    /// <summary>Doubts about the estimate.</summary>
    public IReadOnlyList<Notice> Warnings { get; }
}
