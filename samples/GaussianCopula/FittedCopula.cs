using Metocean.Pipeline;

namespace Samples;

/// <summary>What Metocean reads from a fit. The bootstrap needs nothing more: it fits each resample anew.</summary>
internal sealed class FittedCopula(
    SeaRecord record,
    FittedMargin[] margins,
    Correlation correlation,
    IReadOnlyList<double> returnPeriods
) : FittedModel
{
    private static readonly MethodNote ScoresNote = new(
        "normal scores",
        "Each margin is fitted alone. The copula takes the correlation of the values' standard normal equivalents.",
        Citation: null
    );

    // Every refit must give the same names in the same order, for the bootstrap to follow them.
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [.. margins.SelectMany(margin => margin.Parameters), .. NameCorrelations()];

    public override int SampleSize => record.Rows;

    public override IReadOnlyList<Notice> Warnings => [.. margins.SelectMany(margin => margin.Warnings)];

    // Contours, joint exceedances and simulation come from this.
    public override JointDistribution Joint { get; } =
        new CopulaDistribution([.. margins.Select(margin => margin.Distribution)], correlation);

    // Return values, the assessment and the rank come from this.
    public override Margin Margin { get; } =
        Margin.ForStates(record, margins[0].Variable.Name, margins[0].Estimation, margins[0].Distribution);

    public override IEnumerable<MethodNote> Methods =>
        [ScoresNote, .. margins.SelectMany(margin => margin.Estimation.Methods).Distinct()];

    public override IEnumerable<Table> Tables()
    {
        yield return new Table(
            "associated-values",
            $"The return values of {Margin.Variable.Name}, with the median of each other variable in that state",
            ["years", .. record.Variables.Select(variable => variable.Name)],
            [.. AssociatedValues()]
        );
    }

    /// <summary>A row for each return period that has a return value.</summary>
    private IEnumerable<object?[]> AssociatedValues()
    {
        foreach (var years in returnPeriods)
        {
            if (Margin.ReturnValue(years) is not { } returnValue)
                continue;

            // A normal value of zero gives a variable its conditional median.
            var u = new double[Joint.Dimension];
            u[0] = Margin.Distribution.ToNormal(returnValue);
            var state = new double[Joint.Dimension];
            Joint.FromNormal(u, state);
            yield return [years, .. state];
        }
    }

    /// <summary>Each pair once, under a name such as <c>rho.hs.tz</c>.</summary>
    private IEnumerable<KeyValuePair<string, double>> NameCorrelations() =>
        from second in Enumerable.Range(0, margins.Length)
        from first in Enumerable.Range(0, second)
        let name = $"rho.{margins[first].Variable.Name}.{margins[second].Variable.Name}"
        select KeyValuePair.Create(name, correlation.Between(first, second));
}
