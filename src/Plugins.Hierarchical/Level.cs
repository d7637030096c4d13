namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// One variable's place in the model, compiled from its settings. Formulas read an array of slots: x (the first variable that
/// the level is given), the given variables by name, the family's parameters, and then the coefficients.
/// </summary>
internal sealed record Level(
    string Variable,
    Setting Settings,
    Estimation Estimation,
    int[] Parents,
    IReadOnlyList<string> Slots,
    IReadOnlyList<Dependence> Dependences
)
{
    public Family Family => Estimation.Family;

    public int FirstParameter => 1 + Parents.Length;

    /// <summary>The slots as far as the pipeline fixes them, with NaN for the rest.</summary>
    public double[] Given { get; private init; } = [];

    public Transform? Transform { get; private init; }

    /// <summary>The slots that results name: the constant parameters and the coefficients.</summary>
    public IEnumerable<int> Reported =>
        Enumerable
            .Range(FirstParameter, Slots.Count - FirstParameter)
            .Except(Dependences.Select(dependence => dependence.Slot));

    public string NameOf(int slot) => $"{Variable}.{Slots[slot]}";

    public static OptionType ListType(Catalog catalog) =>
        OptionType.ListOf(
            SwitchType.On("model", "The family.", catalog.Families.Select(family => family.Name), (name, key) =>
                FitSettings.CreateType(
                    catalog,
                    catalog.FamilyNamed(name),
                    key,
                    new("unit", OptionType.Text, "The unit that the formulas and intervals assume for this variable."),
                    new(
                        "given",
                        OptionType.Variables(1, 5),
                        "The earlier variables that the parameters depend on. The first variable by default."
                    ),
                    Transform.Key,
                    new("intervals", Slicing.Type, "How the given variables are cut into intervals."),
                    new(
                        "parameters",
                        OptionType.Group([
                            .. catalog
                                .FamilyNamed(name)
                                .Parameters.Select(parameter => new OptionInfo(
                                    parameter.Name,
                                    Dependence.Type,
                                    parameter.Summary
                                )),
                        ]),
                        "How each parameter depends on the given variables."
                    )
                )
            )
        );

    /// <summary>The levels of a fit, from its own settings or its preset.</summary>
    public static Fin<Level[]> All(Setting fit, Catalog catalog)
    {
        var (variables, preset) = (fit["variables"].Texts, fit["preset"]);
        if (preset.IsSet == fit["levels"].IsSet)
            return fit.Mistake(
                "bad-value",
                "a hierarchical model takes either a preset or levels.",
                "Give one of them; metocean plugins PRESET prints a preset as levels to alter."
            );
        var written = !preset.IsSet
            ? fit["levels"]
            : Yaml.Parse(Presets.Named(preset.Text).Yaml, preset.Text)
                .Bind(parsed =>
                    new CheckScope(fit, variables).Resolve(ListType(catalog), parsed["levels"].MovedTo(preset.Place))
                );
        if (written.Failed(out var list, out var error))
            return error;
        if (list.Children.Count != variables.Length)
            return fit["variables"]
                .Mistake(
                    "bad-length",
                    $"there are {variables.Length} variables but {Show.Count(list.Children.Count, "level")}.",
                    "Give one level for each variable."
                );
        return list
            .Children.Select(
                (level, i) =>
                    Of(fit["intervals"].IsSet ? level.With("intervals", fit["intervals"]) : level, i, fit, catalog)
            )
            .Gather()
            .Bind(levels =>
            {
                string[] names = [.. levels.SelectMany(level => level.Reported.Select(level.NameOf))];
                return fit["fixed"]
                    .Children.Select(entry =>
                        names.Contains(entry.Name)
                            ? Fin<Setting>.Succ(entry)
                            : Problem.Input(
                                "unknown-name",
                                $"unknown parameter {Show.Quote(entry.Name)}.",
                                Show.Nearest(entry.Name, names),
                                entry.NamePlace
                            )
                    )
                    .Gather()
                    .Map(_ => levels);
            });
    }

    private static Fin<Level> Of(Setting settings, int index, Setting fit, Catalog catalog)
    {
        var variables = fit["variables"].Texts;
        var estimation = Estimation.FromSettings(settings, catalog);
        var family = estimation.Family;
        estimation = estimation with
        {
            Fixed =
            [
                .. family.Parameters.Select(
                    (parameter, i) =>
                        fit["fixed"][$"{variables[index]}.{parameter.Name}"].OptionalNumber ?? estimation.Fixed[i]
                ),
            ],
        };
        if (
            family
                .Parameters.Where((parameter, i) => estimation.Fixed[i] is { } value && !parameter.Allows(value))
                .FirstOrDefault() is
            { } invalid
        )
            return fit["fixed"]
                [$"{variables[index]}.{invalid.Name}"]
                .Mistake("bad-value", $"{variables[index]}.{invalid.Name} must be above 0.", "");
        var isConditional = settings["parameters"].Children.Count > 0;
        int[] parents =
            settings["given"].IsSet ? [.. settings["given"].Texts.Select(name => Array.IndexOf(variables, name))]
            : isConditional ? [0]
            : [];
        if (parents.Any(parent => parent < 0 || parent >= index))
            return settings.Mistake(
                "bad-given",
                $"{variables[index]} can depend only on variables that are listed before it.",
                "Reorder the variables, or change given."
            );
        if (
            parents.Length > 0
            && family
                .Parameters.Where(
                    (parameter, i) => estimation.Fixed[i] is null != settings["parameters"][parameter.Name].IsSet
                )
                .FirstOrDefault()
                is { } loose
        )
            return settings["parameters"]
                .Mistake(
                    "bad-parameters",
                    $"{loose.Name} of {variables[index]} needs either a dependence or a fixed value.",
                    $"Give one of them, such as {loose.Name}: constant under parameters."
                );
        if (settings["intervals"].Children.Count > Math.Max(1, parents.Length))
            return settings["intervals"]
                .Mistake(
                    "bad-length",
                    "there are more kinds of intervals than given variables.",
                    "Give one for each, or one for all."
                );

        // A preset knows its variables only as x, so that no name of the user's can change its meaning.
        List<string> slots =
        [
            "x",
            .. parents.Select(parent => fit["preset"].IsSet ? "" : variables[parent]),
            .. family.Parameters.Select(parameter => parameter.Name),
        ];
        Transform? transform = null;
        if (
            settings["transform"].IsSet
            && Transform
                .FromSettings(settings["transform"], slots[..(1 + parents.Length)])
                .Failed(out transform, out var error)
        )
            return error;
        return Dependence
            .All(settings["parameters"], slots, 1 + parents.Length, fit["preset"].IsSet ? [] : variables)
            .Map(dependences => new Level(variables[index], settings, estimation, parents, slots, dependences)
            {
                Transform = transform,
                Given = Kernels.Generate(slots.Count, slot =>
                    slot <= parents.Length
                        ? double.NaN
                        : estimation.Fixed.ElementAtOrDefault(slot - 1 - parents.Length)
                            ?? fit["fixed"][$"{variables[index]}.{slots[slot]}"].OptionalNumber
                            ?? double.NaN
                ),
            });
    }
}
