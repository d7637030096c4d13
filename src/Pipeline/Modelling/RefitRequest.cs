namespace Metocean.Pipeline;

/// <summary>What a fitted model is asked when the bootstrap repeats it.</summary>
public sealed class RefitRequest
{
    private readonly Model model;

    internal RefitRequest(Model model, FitRequest original, Resample resample)
    {
        this.model = model;
        Original = original;
        Resample = resample;
    }

    /// <summary>The request of the first fit, with a seed that is this resample's own.</summary>
    public FitRequest Original { get; }

    /// <summary>The resample of the first fit's record.</summary>
    public Resample Resample { get; }

    /// <summary>Fits the model to the resample from the start, with nothing kept of the first fit.</summary>
    public Fin<FittedModel> FitAnew() => model.Fit(Original with { Record = Resample.Record });
}
