namespace Metocean.Pipeline;

/// <summary>What an estimator is asked to do.</summary>
public sealed class EstimateRequest
{
    internal EstimateRequest(Family family, Sample sample, IReadOnlyList<double?> given, Setting options)
    {
        Family = family;
        Sample = sample;
        Fixed = given;
        Options = options;
    }

    /// <summary>The family to fit.</summary>
    public Family Family { get; }

    /// <summary>The observations: more distinct values than free parameters, all within the family's domain.</summary>
    public Sample Sample { get; }

    /// <summary>For each parameter the value that it must keep, or null if it is free.</summary>
    public IReadOnlyList<double?> Fixed { get; }

    /// <summary>The fit's checked settings, with defaults filled in.</summary>
    public Setting Options { get; }

    /// <summary>A request for a unit test of an estimator.</summary>
    /// <param name="estimator">The estimator, against whose options the settings are checked.</param>
    /// <param name="family">The family to fit.</param>
    /// <param name="sample">The observations.</param>
    /// <param name="settings">The estimator's own keys, as YAML.</param>
    /// <param name="fixedValues">For each parameter its fixed value or null; all are free by default.</param>
    public static Fin<EstimateRequest> Create(
        Estimator estimator,
        Family family,
        Sample sample,
        string settings = "{}",
        IReadOnlyList<double?>? fixedValues = null
    ) =>
        from options in OptionType.Group([.. estimator.Options]).Parse(settings, new Place(estimator.Name), [])
        select new EstimateRequest(family, sample, fixedValues ?? new double?[family.Parameters.Count], options);
}
