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
    )
    {
        var work = new Work(Seed: 0, Environment.ProcessorCount, Cancellation: cancellation);
        return from plan in PipelineFile.Read(pipeline, set ?? [], plugins: [])
            from study in Runner.Run(plan, work)
            select new Results(study);
    }

    /// <summary>Fits a family to values, of which NaN marks a missing one.</summary>
    /// <param name="values">The observations, in any order.</param>
    /// <param name="family">The family's name, such as <c>exponentiated-weibull</c>.</param>
    /// <param name="settings">
    /// Further keys of a fit as YAML, such as <c>{estimator: mle, fixed: {delta: 5}}</c>.
    /// </param>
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
            from resolved in ResolveFitSettings(written, family, plugins)
            from result in FitVariable(variable, resolved, plugins)
            select result;
    }

    /// <summary>Checks the settings as if they stood under <c>fit:</c> with the family as their model.</summary>
    private static Fin<Setting> ResolveFitSettings(Setting written, string family, Catalog catalog)
    {
        var familyNames = catalog.Families.Select(each => each.Name);
        var type = SwitchType.DecidedByKey(FitKeys.Model.Name, "", familyNames, (name, key) =>
            FitSettings.CreateType(catalog, catalog.FamilyNamed(name), key)
        );

        // Anything but a map is left as it is, for the type to refuse.
        var takesKeys = written.Kind is SettingKind.Map or SettingKind.Unset;
        var model = Setting.Scalar(new Place(nameof(family)), family);
        var complete = takesKeys ? written.WithOption(FitKeys.Model, model) : written;
        return new CheckScope(written, []).Resolve(type, complete);
    }

    private static Fin<FitResult> FitVariable(Variable variable, Setting settings, Catalog catalog)
    {
        var estimation = Estimation.FromSettings(settings, catalog);
        return from fit in Runner.CatchCrash(catalog, () => estimation.Fit(variable.Sample, variable))
            let parameters = estimation.NameParameters(fit.Parameters)
            select new FitResult(parameters, fit.Distribution, [], fit.Warnings);
    }
}
