namespace Metocean.Pipeline;

/// <summary>Metocean as a library. It uses the Metocean packages that the program references.</summary>
public static class Analysis
{
    /// <summary>Runs a pipeline file and writes nothing.</summary>
    /// <param name="pipeline">The path of the YAML file.</param>
    /// <param name="set">Overrides in the form of <c>--set</c>, such as <c>load.path=other.csv</c>.</param>
    /// <param name="cancellation">Stops the run with an <see cref="OperationCanceledException"/>.</param>
    public static Fin<Results> Run(
        string pipeline,
        IEnumerable<string>? set = null,
        CancellationToken cancellation = default
    ) =>
        from plan in PipelineFile.Read(pipeline, set ?? [], [])
        from study in Runner.Run(plan, new Work(0, Environment.ProcessorCount, Cancellation: cancellation))
        select new Results(study);

    /// <summary>Fits a family to values, of which NaN marks a missing one.</summary>
    /// <param name="values">The observations, in any order.</param>
    /// <param name="family">The family's name, such as <c>exponentiated-weibull</c>.</param>
    /// <param name="settings">Further keys of a fit as YAML, such as <c>{estimator: mle, fixed: {delta: 5}}</c>.</param>
    /// <param name="catalog">The plugins to use; those that the program references by default.</param>
    public static Fin<FitResult> Fit(
        ReadOnlySpan<double> values,
        string family,
        string settings = "",
        Catalog? catalog = null
    )
    {
        if (values.ContainsAny(double.PositiveInfinity, double.NegativeInfinity))
            return Problem.Input("bad-number", "a value is infinite.", "Mark a missing value with NaN.");
        var variable = new Variable("the sample", "", Quantity.Other, values.ToArray());
        return from plugins in catalog ?? Catalog.Load()
            from written in Yaml.Parse(settings, nameof(settings))
            let type = SwitchType.On("model", "", plugins.Families.Select(each => each.Name), (name, key) =>
                FitSettings.CreateType(plugins, plugins.FamilyNamed(name), key)
            )
            from resolved in new CheckScope(written, []).Resolve(
                type,
                written.Kind is SettingKind.Map or SettingKind.Unset
                    ? written.With("model", Setting.Scalar(new(nameof(family)), family))
                    : written
            )
            let estimation = Estimation.FromSettings(resolved, plugins)
            from fit in Runner.Guarded(plugins, () => estimation.Fit(variable.Sample, variable))
            select new FitResult(estimation.NameParameters(fit.Parameters), fit.Distribution, [], fit.Warnings);
    }
}
