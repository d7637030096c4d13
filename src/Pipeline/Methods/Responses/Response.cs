namespace Metocean.Pipeline;

/// <summary>
/// A structure's response as a function of the sea state: a formula, a table, or an RAO with a wave spectrum.
/// </summary>
/// <param name="Options">Its entry under <c>response:</c>.</param>
/// <param name="Variables">The variables that it reads, in order.</param>
/// <param name="Evaluate">The function of a state that has just those variables.</param>
internal sealed record Response(ResponseOptions Options, string[] Variables, Rays.StateFunction Evaluate)
{
    /// <summary>The type of one entry under <c>response:</c>.</summary>
    public static OptionType Type => ResponseOptions.Type;

    /// <summary>Its entry as written, for the place of a mistake.</summary>
    public Setting Settings => Options.Settings;

    public string Name => Settings.Name;

    /// <summary>The time apart at which its peaks count as those of separate storms.</summary>
    public double SeparationHours => Options.SeparationHours;

    /// <summary>Empty where it is not known.</summary>
    public string Unit { get; init; } = Options.Unit ?? "";

    /// <summary>True for a state at which the function is known rather than extrapolated.</summary>
    public Func<double[], bool> Covers { get; init; } = _ => true;

    /// <summary>
    /// The mean zero-crossing period of its cycles in a state, in seconds; null unless it has an RAO.
    /// </summary>
    public Lazy<Rays.StateFunction>? CyclePeriod { get; init; }

    /// <summary>Doubts about its definition.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The path of an entry's RAO or table; null for a formula.</summary>
    public static Setting? FileOf(Setting response)
    {
        var options = ResponseOptions.Read(response);
        return options.Rao ?? options.Table;
    }

    /// <summary>The response that an entry defines, given the contents of the file that it names, if any.</summary>
    public static Fin<Response> FromSettings(Setting settings, SeaRecord record, NumberFile? file)
    {
        var options = ResponseOptions.Read(settings);
        if (options.Formula is { } formula)
            return FromFormula(options, formula, record);

        ArgumentNullException.ThrowIfNull(file);
        return options.Rao is null ? FromTable(options, file) : Rao.CreateResponse(options, record, file);
    }

    /// <summary>The function of a state that has these variables; null if they lack one that it reads.</summary>
    public Rays.StateFunction? ForVariables(IReadOnlyList<string> names)
    {
        var available = names.ToList();
        var slots = Array.ConvertAll(Variables, name => available.IndexOf(name));
        if (slots.Contains(-1))
            return null;

        return state =>
        {
            Span<double> own = stackalloc double[slots.Length];
            for (var i = 0; i < slots.Length; i++)
                own[i] = state[slots[i]];
            return Evaluate(own);
        };
    }

    private static Fin<Response> FromFormula(ResponseOptions options, Setting formula, SeaRecord record) =>
        from names in FindVariablesUsed(formula, record)
        from compiled in Formula.Compile(formula, names)
        select new Response(options, names, state => compiled(state));

    /// <summary>The variables in a formula, which must have at least one.</summary>
    private static Fin<string[]> FindVariablesUsed(Setting formula, SeaRecord record)
    {
        string[] known = [.. record.Variables.Select(variable => variable.Name)];
        return Formula.NamesIn(formula, known).Bind(RequireAny);

        Fin<string[]> RequireAny(string[] names) =>
            names.Length > 0
                ? names
                : formula.Mistake(
                    "bad-formula",
                    "the formula uses no variable.",
                    "Write it in terms of the sea state."
                );
    }

    private static Fin<Response> FromTable(ResponseOptions options, NumberFile file) =>
        from table in ResponseTable.Read(file)
        select new Response(options, options.Variables ?? [], table.Interpolate) { Covers = table.Covers };
}
