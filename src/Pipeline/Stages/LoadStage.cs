namespace Metocean.Pipeline;

/// <summary>The first stage: from files or a simulation to records in order of time, with a state duration.</summary>
internal static class LoadStage
{
    /// <summary>The type of the section <c>load:</c>.</summary>
    public static OptionType CreateType(Catalog catalog) => LoadOptions.CreateType(catalog);

    /// <summary>Loads the records and the files of the responses, for a plan of one site.</summary>
    public static Fin<Study> Run(Plan plan, Work work, RecordSource? source)
    {
        if (plan.Sites is { } sites)
            return Problem.Input(
                "many-sites",
                "only metocean run and metocean check take a pipeline with sites.",
                "Pick one of them, as with --set sites= --set load.path=FILE.",
                sites.Place
            );
        return from files in ReadResponseFiles(plan, source)
            from study in LoadRecords(plan, work, null, source)
            select study with
            {
                ResponseFiles = files,
            };
    }

    /// <summary>Reads the file of each response that has one, and gives them by the response's name.</summary>
    public static Fin<Dictionary<string, NumberFile>> ReadResponseFiles(Plan plan, RecordSource? source)
    {
        var files =
            from response in plan.Responses
            let path = Response.FileOf(response)
            where path is not null
            select ReadNumbers(source, path).Map(file => (response.Name, file));
        return files.Gather().Map(named => named.ToDictionary());
    }

    /// <summary>The plan's records, or the one that was already <paramref name="read"/> for it.</summary>
    public static Fin<Study> LoadRecords(Plan plan, Work work, RawRecord? read, RecordSource? source)
    {
        var load = plan.Load;
        var fitted = read is null ? ObtainFitted(plan, work, source) : read;
        var hasHoldout = read is null && HasHoldout(load);
        var study =
            from raw in fitted
            from data in ShapeRecord(raw, load, load[LoadKeys.Path], null)
            select new Study(plan, work, data, null);
        return hasHoldout ? study.Bind(loaded => WithHoldout(loaded, source)) : study;
    }

    /// <summary>Orders a raw record and settles its timing.</summary>
    /// <param name="raw">The rows as they were read.</param>
    /// <param name="load">The section <c>load:</c>.</param>
    /// <param name="paths">The key that names the record, for the place of a mistake.</param>
    /// <param name="like">
    /// For a holdout record, the fitted one, from which it takes its units and any length given in years.
    /// </param>
    public static Fin<PreparedRecord> ShapeRecord(RawRecord raw, Setting load, Setting paths, SeaRecord? like) =>
        new RecordShaper(load, paths, like).ShapeRecord(raw);

    private static Fin<RawRecord> ObtainFitted(Plan plan, Work work, RecordSource? source)
    {
        var load = plan.Load;
        if (load[LoadKeys.Histogram].IsSet)
            return Histogram.Read(load);
        if (SimulationOptions.Read(load) is { } simulation)
            return SimulateRecord(plan, simulation, fromYear: 0, simulation.Years, work.WithSeedFor("years"));
        return ReadRecord(source, load[LoadKeys.Path], load, work);
    }

    private static bool HasHoldout(Setting load) =>
        load[LoadKeys.Holdout].IsSet || SimulationOptions.Read(load)?.HoldoutYears is not null;

    private static Fin<Study> WithHoldout(Study study, RecordSource? source)
    {
        var load = study.Plan.Load;
        return from raw in ObtainHoldout(study.Plan, study.Work, source)
            from holdout in ShapeRecord(raw, load, load[LoadKeys.Holdout], like: study.Record)
            select study with
            {
                Holdout = holdout,
            };
    }

    /// <summary>A simulated holdout record starts where the fitted one ends.</summary>
    private static Fin<RawRecord> ObtainHoldout(Plan plan, Work work, RecordSource? source)
    {
        var load = plan.Load;
        if (SimulationOptions.Read(load) is { HoldoutYears: { } years } simulation)
            return SimulateRecord(
                plan,
                simulation,
                fromYear: simulation.Years,
                years,
                work.WithSeedFor("holdout-years")
            );
        return ReadRecord(source, load[LoadKeys.Holdout], load, work);
    }

    private static Fin<RawRecord> SimulateRecord(
        Plan plan,
        SimulationOptions simulation,
        double fromYear,
        double years,
        Work work
    )
    {
        var model = plan.Catalog.ModelNamed(simulation.From[FitKeys.Model].Text);
        return from distribution in model.GivenDistribution(simulation.From, plan.Catalog)
            from record in Simulation.DrawRecord(distribution, plan.Load, fromYear, years, work.Seed)
            select record;
    }

    private static Fin<RawRecord> ReadRecord(RecordSource? source, Setting paths, Setting load, Work work) =>
        source is null ? CannotReadFiles(paths) : source.Read(paths, load, work);

    private static Fin<NumberFile> ReadNumbers(RecordSource? source, Setting path) =>
        source is null ? CannotReadFiles(path) : source.ReadNumbers(path);

    private static Problem CannotReadFiles(Setting paths) =>
        paths.Mistake("no-formats", "this program cannot read files.", "Reference the package Metocean.Formats.");
}
