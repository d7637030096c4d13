namespace Metocean.Pipeline;

/// <summary>The steps that change values or add variables.</summary>
internal static class Transforms
{
    public static Step Resample { get; } =
        new(
            new(
                "resample",
                OptionType.Duration,
                "Averages to one state duration: wave height by energy, directions on the circle."
            ),
            Average
        )
        {
            NeedsTimes = true,
        };

    public static Step Convert { get; } =
        new(
            new(
                "convert",
                OptionType.MapOf(OptionType.Variable, OptionType.Choice([.. Units.Names])),
                "Converts variables to these units."
            ),
            request =>
                request
                    .Settings.Children.Aggregate(Fin<SeaRecord>.Succ(request.Record), (before, unit) =>
                        before.Bind(record => InUnit(record, unit))
                    )
                    .Map(record => new StepResult(record))
        );

    public static Step Derive { get; } =
        new(
            new(
                "derive",
                OptionType.MapOf(
                    OptionType.Text,
                    OptionType.OneOf(
                        Formula.Type,
                        OptionType.Group(
                            new("formula", Formula.Type, "The formula.") { IsRequired = true },
                            VariableKeys.Unit.ToOptionInfo() with
                            {
                                Summary = "Its unit.",
                            },
                            VariableKeys.Quantity
                        )
                    )
                ),
                "Adds or replaces variables, each by a formula of those that exist before this step."
            ),
            Compute
        );

    public static Step Spread { get; } =
        new(
            new(
                "spread",
                OptionType.ListOf(OptionType.Variable),
                "Spreads discrete values, such as a hindcast's peak periods, at random over their classes."
            ),
            request => new StepResult(
                request.Settings.Texts.Aggregate(request.Record, (record, name) =>
                    record.WithVariable(
                        Jittered(record[name], new RandomDraws(RandomDraws.DeriveSeed(request.Seed, name)))
                    )
                )
            )
        );

    private static Fin<StepResult> Average(StepRequest request)
    {
        var (record, times, length) = (request.Record, request.Times, (long)Math.Round(request.Settings.Number * 3600));
        if (record.Share < 1 || record.HasGivenLength)
            return request.Settings.Mistake(
                "bad-order",
                "resample needs the whole time series.",
                "Put it before months and sector, and do not give years."
            );
        if (request.Settings.Number < 0.99 * record.StepHours)
            return request.Settings.Mistake(
                "bad-value",
                $"the record has a step of {Show.Hours(record.StepHours)}, and resample cannot make it finer.",
                "Give a duration at least that long."
            );
        var firsts = Kernels.IndicesWhere(times.Length, row =>
            row == 0 || times[row] / length != times[row - 1] / length
        );
        return new StepResult(
            record with
            {
                Times = Array.ConvertAll(firsts, row => times[row] / length * length),
                Variables =
                [
                    .. record.Variables.Select(variable =>
                        variable.WithValues(
                            Kernels.Generate(firsts.Length, i =>
                                Averages.MeanOf(
                                    variable,
                                    variable.Data.AsSpan(
                                        firsts[i]..(i + 1 < firsts.Length ? firsts[i + 1] : times.Length)
                                    )
                                )
                            )
                        )
                    ),
                ],
                StepHours = request.Settings.Number,
                GivenStateHours = null,
            }
        );
    }

    private static Fin<SeaRecord> InUnit(SeaRecord record, Setting unit) =>
        record[unit.Name] is var variable && Units.ConversionFactor(variable.Unit, unit.Text) is { } factor
            ? record.WithVariable(
                new(variable.Name, unit.Text, variable.Quantity, Kernels.Map(variable.Data, x => x * factor))
            )
            : unit.Mistake(
                "wrong-unit",
                $"{variable.Name} {(variable.Unit == "" ? "has no unit, so it" : $"is in {variable.Unit}, which")} cannot be converted to {unit.Text}.",
                "Give the unit that the file has under load.variables."
            );

    private static Fin<StepResult> Compute(StepRequest request)
    {
        var (record, columns) = (request.Record, request.Record.Columns);
        string[] names = [.. record.Variables.Select(variable => variable.Name)];
        var state = new double[columns.Length];
        List<Notice> warnings = [];
        foreach (var entry in request.Settings.Children)
        {
            var formula = entry.Kind == SettingKind.Scalar ? entry : entry["formula"];
            if (Formula.Compile(formula, names).Failed(out var compiled, out var error))
                return error;
            var used = Formula.NamesIn(formula, names).IfFail([]).Select(name => request.Record[name].Data).ToArray();
            var undefined = 0;
            var values = Kernels.Generate(record.Rows, row =>
            {
                for (var i = 0; i < state.Length; i++)
                    state[i] = columns[i][row];
                var (value, isMissing) = (compiled(state), false);
                foreach (var column in used)
                    isMissing |= double.IsNaN(column[row]);
                if (!isMissing && !double.IsFinite(value))
                    undefined++;
                return isMissing || !double.IsFinite(value) ? double.NaN : value;
            });
            if (undefined > 0)
                warnings.Add(
                    new(
                        "undefined-values",
                        $"the formula of {entry.Name} has no finite value in {Show.Count(undefined, "row")}, where it now counts as missing."
                    )
                );
            var old = names.Contains(entry.Name) ? record[entry.Name] : null;
            record = record.WithVariable(
                new(
                    entry.Name,
                    entry["unit"].IsSet ? entry["unit"].Text : old?.Unit ?? "",
                    entry["quantity"].IsSet || old is null ? Quantities.FromSettings(entry) : old.Quantity,
                    values
                )
            );
        }
        return new StepResult(record) { Warnings = warnings };
    }

    /// <summary>A class reaches halfway to its neighbours, but little further on one side than on the other, since a class that never occurs is no neighbour.</summary>
    private static Variable Jittered(Variable variable, RandomDraws draws)
    {
        var classes = variable.Sample.Distinct.Values;
        double Gap(int i) => i < 0 || i + 1 >= classes.Length ? double.PositiveInfinity : classes[i + 1] - classes[i];
        return classes.Length < 2 ? variable : variable.WithValues(Kernels.Map(variable.Data, x =>
                {
                    if (double.IsNaN(x))
                        return x;
                    var i = Kernels.CountUpTo(classes, x) - 1;
                    double below = Math.Min(Gap(i - 1), 1.25 * Gap(i)),
                        above = Math.Min(Gap(i), 1.25 * Gap(i - 1));
                    var spread = x - below / 2 + draws.Uniform() * (below + above) / 2;
                    return classes[0] >= 0 ? Math.Abs(spread) : spread;
                }));
    }
}
