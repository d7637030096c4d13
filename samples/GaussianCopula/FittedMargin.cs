using LanguageExt;
using Metocean.Pipeline;

namespace Samples;

/// <summary>One variable with the family that was fitted to it.</summary>
internal sealed record FittedMargin(Variable Variable, Estimation Estimation, FamilyFit Result)
{
    public Distribution Distribution => Result.Distribution;

    /// <summary>The parameters under names such as <c>hs.alpha</c>.</summary>
    public IEnumerable<KeyValuePair<string, double>> Parameters =>
        from parameter in Estimation.NameParameters(Result.Parameters)
        select KeyValuePair.Create($"{Variable.Name}.{parameter.Key}", parameter.Value);

    public IEnumerable<Notice> Warnings => Result.Warnings.Select(warning => warning.About(Variable.Name));

    /// <summary>Fits through the catalog, which brings each family's estimators, fixed parameters and checks.</summary>
    public static Fin<FittedMargin> Fit(Variable variable, Estimation estimation) =>
        estimation.Fit(variable).Bind(result => new FittedMargin(variable, estimation, result).RequireSupport());

    /// <summary>z = Φ⁻¹(F(x)) for each row.</summary>
    public double[] NormalScores()
    {
        // A value on the very end of the support would score infinity. Half an observation is the least that a
        // record can show beyond a value, so no score goes further out than that.
        var values = Variable.Values;
        var furthest = -Special.NormalQuantile(0.5 / values.Length);
        var scores = new double[values.Length];
        for (var row = 0; row < scores.Length; row++)
            scores[row] = Math.Clamp(Distribution.ToNormal(values[row]), -furthest, furthest);
        return scores;
    }

    /// <summary>An estimator may leave values out, or ignore the ends; but every row needs a normal score.</summary>
    private Fin<FittedMargin> RequireSupport()
    {
        foreach (var value in new[] { Variable.Sample.Min, Variable.Sample.Max })
        {
            if (Distribution.LogDensity(value) > double.NegativeInfinity)
                continue;
            return Problem.Analysis(
                "outside-support",
                $"{Variable.Name} reaches {Variable.FormatValue(value)}, "
                    + $"which its fitted {Estimation.Family.Name} margin cannot give.",
                "Use another family or estimator, or remove such values with the step range."
            );
        }
        return this;
    }
}
