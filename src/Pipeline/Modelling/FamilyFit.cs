namespace Metocean.Pipeline;

/// <summary>A family fitted to a sample.</summary>
public sealed class FamilyFit
{
    internal FamilyFit(double[] parameters, Distribution distribution, Sample sample, IReadOnlyList<Notice> warnings)
    {
        Parameters = parameters.AsReadOnly();
        Distribution = distribution;
        Sample = sample;
        Warnings = warnings;
    }

    /// <summary>All parameters in the family's order, the fixed ones too.</summary>
    public IReadOnlyList<double> Parameters { get; }

    /// <summary>The distribution with those parameters.</summary>
    public Distribution Distribution { get; }

    /// <summary>The sample, which has lost its zeros if the estimator cannot take them.</summary>
    public Sample Sample { get; }

    /// <summary>Doubts about the fit.</summary>
    public IReadOnlyList<Notice> Warnings { get; }
}
