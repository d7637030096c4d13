namespace Metocean.Pipeline;

/// <summary>What a model is asked to fit.</summary>
public sealed record FitRequest
{
    internal FitRequest(SeaRecord record, Setting settings, Catalog catalog, Work work)
    {
        Record = record;
        Settings = settings;
        Catalog = catalog;
        Work = work;
    }

    /// <summary>The preprocessed record.</summary>
    public SeaRecord Record { get; internal init; }

    /// <summary>The fit's checked settings, with defaults filled in.</summary>
    public Setting Settings { get; }

    /// <summary>The loaded plugins.</summary>
    public Catalog Catalog { get; }

    /// <summary>The seed for anything random in this fit.</summary>
    public int Seed => Work.Seed;

    internal Work Work { get; init; }

    /// <summary>The return periods that the pipeline asks for, for a model's own tables.</summary>
    public IReadOnlyList<double> ReturnPeriods { get; internal init; } = [];

    /// <summary>A request for a unit test of a model.</summary>
    /// <param name="model">The model, against whose options the settings are checked.</param>
    /// <param name="record">The record to fit.</param>
    /// <param name="settings">The keys of the fit other than <c>model</c>, as YAML.</param>
    /// <param name="catalog">The plugins that the model may use.</param>
    /// <param name="returnPeriods">The return periods asked for; none by default.</param>
    public static Fin<FitRequest> Create(
        Model model,
        SeaRecord record,
        string settings,
        Catalog catalog,
        IReadOnlyList<double>? returnPeriods = null
    )
    {
        var modelKey = FitKeys.Model.Describe(OptionType.Choice(model.Name), "") with { Default = model.Name };
        string[] names = [.. record.Variables.Select(variable => variable.Name)];
        return from resolved in model.CreateType(catalog, modelKey).Parse(settings, new Place(model.Name), names)
            select new FitRequest(record, resolved, catalog, new Work(1)) { ReturnPeriods = [.. returnPeriods ?? []] };
    }

    /// <summary>Computes items on the threads that the run may use, and shows the progress under a label.</summary>
    public T[] MapInParallel<T>(string label, int count, Func<int, T> compute) =>
        Work.MapInParallel(label, count, (index, _) => compute(index));
}
