namespace Metocean.Pipeline;

/// <summary>The first stage: from files or a simulation to records in order of time, with a state duration.</summary>
internal static class LoadStage
{
    public static string[] Origins { get; } = ["path", "simulate", "histogram"];

    public static OptionType Type(Catalog catalog) =>
        OptionType
            .Group([
                LoadKeys.Path,
                LoadKeys.Holdout,
                LoadKeys.Variables,
                LoadKeys.StateDuration,
                LoadKeys.Years,
                LoadKeys.Duplicates,
                .. catalog.Source?.Options ?? [],
                Simulation.Option(catalog),
                Histogram.Option,
            ])
            .Where((load, scope) => Check(load, scope.Root[PipelineKeys.Sites].IsSet));

    public static Fin<Study> Run(Plan plan, Work work) => Run(plan, work, plan.Catalog.Source);

    public static Fin<Study> Run(Plan plan, Work work, RecordSource? source) =>
        plan[PipelineKeys.Sites.Name] is { IsSet: true } sites
            ? sites.Mistake(
                "many-sites",
                "only metocean run takes a pipeline with sites.",
                "Pick one of them, as with --set sites= --set load.path=FILE."
            )
            : from files in ResponseFiles(plan, source)
            from study in Records(plan, work, null, source)
            select study with
            {
                ResponseFiles = files,
            };

    public static Fin<Dictionary<string, NumberFile>> ResponseFiles(Plan plan) =>
        ResponseFiles(plan, plan.Catalog.Source);

    public static Fin<Dictionary<string, NumberFile>> ResponseFiles(Plan plan, RecordSource? source) =>
        plan["response"]
            .Children.SelectMany(response =>
                response
                    .Children.Where(key => key.Name is "rao" or "table")
                    .Select(path =>
                        Source(source, path).Bind(reader => reader.ReadNumbers(path)).Map(file => (response.Name, file))
                    )
            )
            .Gather()
            .Map(files => files.ToDictionary());

    /// <summary>The plan's records, or the one that was already <paramref name="read"/> for it.</summary>
    public static Fin<Study> Records(Plan plan, Work work, RawRecord? read) =>
        Records(plan, work, read, plan.Catalog.Source);

    public static Fin<Study> Records(Plan plan, Work work, RawRecord? read, RecordSource? source)
    {
        if (read is not null)
            return Both(plan, work, read, null);
        var load = plan["load"];
        var simulate = load["simulate"];
        if (load["histogram"].IsSet)
            return Both(plan, work, Histogram.Read(load), null);
        if (!simulate.IsSet)
            return Both(
                plan,
                work,
                Read(source, plan, load["path"], work),
                load["holdout"].IsSet ? () => Read(source, plan, load["holdout"], work) : null
            );
        Fin<RawRecord> Draw(double from, string length) =>
            plan
                .Catalog.ModelNamed(simulate["from"]["model"].Text)
                .GivenDistribution(simulate["from"], plan.Catalog)
                .Bind(model =>
                    Simulation.DrawRecord(model, load, from, simulate[length].Number, work.WithSeedFor(length).Seed)
                );
        return Both(
            plan,
            work,
            Draw(0, "years"),
            simulate["holdout-years"].IsSet ? () => Draw(simulate["years"].Number, "holdout-years") : null
        );
    }

    private static Fin<Study> Both(Plan plan, Work work, Fin<RawRecord> fitted, Func<Fin<RawRecord>>? readHoldout)
    {
        var load = plan["load"];
        if (fitted.Bind(raw => Shape(raw, load, load["path"], null)).Failed(out var data, out var error))
            return error;
        return readHoldout is null
            ? new Study(plan, work, data, null)
            : readHoldout()
                .Bind(raw => Shape(raw, load, load["holdout"], data.Record))
                .Map(holdout => new Study(plan, work, data, holdout));
    }

    private static Fin<RawRecord> Read(RecordSource? source, Plan plan, Setting paths, Work work) =>
        Source(source, paths).Bind(reader => reader.Read(paths, plan["load"], work));

    private static Fin<RecordSource> Source(RecordSource? source, Setting paths) =>
        source is not null
            ? source
            : paths.Mistake("no-formats", "this program cannot read files.", "Reference the package Metocean.Formats.");

    /// <summary>Orders a raw record and settles its timing. A holdout record takes its units, and any length given in years, from <paramref name="like"/>.</summary>
    public static Fin<PreparedRecord> Shape(RawRecord raw, Setting load, Setting paths, SeaRecord? like)
    {
        var (years, duration) = (load["years"].OptionalNumber, load["state-duration"].OptionalNumber);
        if (raw.Times is null && years is null && duration is null)
            return paths.Mistake(
                "no-times",
                "no times were found in the record.",
                "Name their column with time: under load, or give years: or state-duration: for a record without times."
            );
        var read = new SeaRecord(
            [.. raw.Variables.Select(variable => InUnitOf(like?[variable.Name], variable))],
            raw.Times,
            raw.Almanac,
            duration ?? 1
        )
        {
            GivenStateHours = duration,
            HasGivenLength = years is not null,
        };
        if (read.Variables.FirstOrDefault(variable => Kernels.CountValid(variable.Data) == 0) is { } empty)
            return paths.Mistake(
                "no-values",
                $"the record holds no value of {empty.Name}.",
                "Check its column, or leave the variable out."
            );
        if (Ordering.Apply(read, load.Get(LoadKeys.Duplicates)).Failed(out var ordered, out var error))
            return Problem.About(error, paths.Name, paths.Place);
        var data = new PreparedRecord(read, raw.Files, read.Rows)
        {
            Warnings = [.. raw.Warnings, .. ordered.Warnings],
            Point = raw.Point,
        };
        if (ordered.Record.Rows < read.Rows)
            data = data.After("duplicates", new(ordered.Record));
        var settled = Cadence.SettleStep(ordered.Record);
        if (years is { } length)
            settled = settled with { StepHours = like?.StepHours ?? length * Physics.HoursPerYear / settled.Rows };
        return settled.Rows < ordered.Record.Rows
            ? data.After("empty-rows", new(settled))
            : data with
            {
                Record = settled,
            };
    }

    private static Variable InUnitOf(Variable? model, Variable variable) =>
        model is not null && Units.ConversionFactor(variable.Unit, model.Unit) is { } factor and not 1
            ? model.WithValues(Kernels.Map(variable.Data, x => x * factor))
            : variable;

    private static IEnumerable<Problem> Check(Setting load, bool hasSites)
    {
        var origins = hasSites ? ["path"] : Array.FindAll(Origins, origin => load[origin].IsSet);
        if (origins.Length != 1)
            yield return Problem.Input(
                "no-origin",
                $"load takes exactly one of {Show.List(Origins)}.",
                origins.Length == 0 ? "Add path: with the record's file." : $"Remove {origins[1]}.",
                load.NamePlace
            );
        else if (origins[0] == "path" && load["variables"].Children.Count == 0)
            yield return Problem.Input(
                "missing-key",
                "load names no variables.",
                "Add, for example, variables: {hs: {column: 2, unit: m}}.",
                load.NamePlace
            );
        else if (origins[0] != "path" && load["holdout"].IsSet)
            yield return load["holdout"].Mistake("bad-value", "holdout goes with path.", "Remove it.");
        else if (origins[0] == "histogram" && !load["years"].IsSet && !load["state-duration"].IsSet)
            yield return Problem.Input(
                "missing-key",
                "a histogram does not say how long it took to observe.",
                "Add years: or state-duration: under load.",
                load.NamePlace
            );
        else if (origins[0] == "simulate" && load["years"].IsSet)
            yield return load["years"]
                .Mistake("bad-value", "a simulated record has a length of its own.", "Move years under simulate.");
    }
}
