using System.Text.RegularExpressions;

namespace Metocean.Plugins.Hierarchical;

/// <summary>A parameter as a formula of the given variables, other parameters and coefficients.</summary>
/// <param name="Slot">The parameter's slot.</param>
/// <param name="Text">The formula.</param>
/// <param name="Value">The formula, compiled.</param>
/// <param name="Coefficients">The slots of the coefficients that are fitted with it, and their bounds.</param>
/// <param name="Weights">How the intervals count in that fit.</param>
internal sealed partial record Dependence(
    int Slot,
    string Text,
    Formula.Compiled Value,
    (int Slot, double Lower, double Upper)[] Coefficients,
    string Weights
)
{
    /// <summary>The named functions. A capital letter is a coefficient; those from P on may not be negative.</summary>
    private static readonly Dictionary<string, string> Functions = new()
    {
        ["constant"] = "A",
        ["linear"] = "A + B * x",
        ["power"] = "P + Q * x^A",
        ["exponential"] = "P + Q * exp(A * x)",
        ["logistic"] = "P + Q / (1 + exp(-R * (x - S)))",
        ["asymptotic"] = "P + Q / (1 + R * x)",
        ["limited-growth"] = "P * (1 - exp(-Q * x))",
        ["median-period"] = "ln(P + Q * sqrt(x / g))",
        ["median-height"] = "(P + Q * x^R) / (-ln(1 - 0.5^(1 / delta)))^(1 / beta)",
    };

    private static readonly OptionType Function = OptionType.Choice([.. Functions.Keys]);

    public static OptionType Type { get; } =
        OptionType.OneOf(
            Function,
            OptionType
                .Group(
                    new(
                        "function",
                        Function,
                        "A function by name. Its coefficients are numbered c1, c2, ... through the level."
                    ),
                    new(
                        "formula",
                        OptionType.Text,
                        "A formula of x or the given variables, other parameters, and coefficients named like a or c1."
                    ),
                    new(
                        "bounds",
                        OptionType.MapOf(OptionType.Text, OptionType.Range),
                        "The [lowest, highest] value of coefficients."
                    ),
                    new(
                        "weights",
                        OptionType.Choice("equal", "relative", "count"),
                        "Intervals count equally (the default), by relative error, or by their number of observations."
                    )
                )
                .Where(
                    (dependence, _) =>
                        dependence["function"].IsSet != dependence["formula"].IsSet
                            ? []
                            :
                            [
                                dependence.Mistake(
                                    "bad-value",
                                    $"{dependence.Name} takes either a function or a formula.",
                                    "Give one of them."
                                ),
                            ]
                )
        );

    /// <summary>The dependences of a level, each after those that it refers to. Their coefficients are added to <paramref name="slots"/>.</summary>
    public static Fin<Dependence[]> All(Setting parameters, List<string> slots, int firstParameter, string[] variables)
    {
        var firstCoefficient = slots.Count;
        List<string> taken =
        [
            .. variables,
            .. parameters.Children.SelectMany(each => Formula.NamesIn(each["formula"], variables).IfFail([])),
        ];
        List<string> notNegative = [];
        List<(Setting Settings, Setting Formula, string[] Names)> pending = [];
        foreach (var settings in parameters.Children)
        {
            var formula = settings["formula"].IsSet
                ? settings["formula"]
                : Expand(settings.Kind == SettingKind.Scalar ? settings : settings["function"], taken, notNegative);
            if (Formula.NamesIn(formula, variables).Failed(out var names, out var error))
                return error;
            if (
                names
                    .Except(slots)
                    .FirstOrDefault(name => variables.Contains(name) || !CoefficientName().IsMatch(name)) is
                { } unknown
            )
            {
                return formula.Mistake(
                    "bad-formula",
                    $"the formula of {settings.Name} uses {Show.Quote(unknown)}, which is no given variable, parameter or coefficient.",
                    variables.Contains(unknown)
                        ? "List it under given."
                        : $"Coefficients are named like a or c1. {Show.Nearest(unknown, slots.Where(slot => slot != ""))}"
                );
            }
            slots.AddRange([.. names.Except(slots)]);
            if (
                settings["bounds"]
                    .Children.FirstOrDefault(bound =>
                        !names.Contains(bound.Name) || slots.IndexOf(bound.Name) < firstCoefficient
                    ) is
                { } stray
            )
                return Problem.Input(
                    "unknown-name",
                    $"unknown coefficient {Show.Quote(stray.Name)}.",
                    Show.Nearest(stray.Name, names.Intersect(slots.Skip(firstCoefficient))),
                    stray.NamePlace
                );
            pending.Add((settings, formula, names));
        }

        List<Dependence> ordered = [];
        while (pending.Count > 0)
        {
            var next = pending.FindIndex(each => !pending.Any(other => each.Names.Contains(other.Settings.Name)));
            if (next < 0)
                return parameters.Mistake(
                    "bad-formula",
                    $"the formulas of {Show.List(pending.Select(each => each.Settings.Name))} refer to each other in a circle.",
                    "Write one of them without the others."
                );
            var (settings, formula, names) = pending[next];
            pending.RemoveAt(next);
            var own = names
                .Select(name => slots.IndexOf(name))
                .Where(slot => slot >= firstCoefficient)
                .Except(ordered.SelectMany(each => each.Coefficients.Select(c => c.Slot)));
            (int, double, double) Bounded(int slot) =>
                settings["bounds"][slots[slot]].Numbers is [var lower, var upper]
                    ? (slot, lower, upper)
                    : (slot, notNegative.Contains(slots[slot]) ? 0 : double.NegativeInfinity, double.PositiveInfinity);
            if (Formula.Compile(formula, slots).Failed(out var compiled, out var error))
                return error;
            ordered.Add(
                new(
                    slots.IndexOf(settings.Name, firstParameter),
                    formula.Text,
                    compiled,
                    [.. own.Select(Bounded)],
                    settings["weights"].Text
                )
            );
        }
        return ordered.ToArray();
    }

    private static Setting Expand(Setting function, List<string> taken, List<string> notNegative) =>
        Setting.Scalar(
            function.Place,
            string.Concat(
                Functions[function.Text]
                    .Select(letter =>
                    {
                        if (!char.IsAsciiLetterUpper(letter))
                            return letter.ToString();
                        taken.Add(Enumerable.Range(1, 1000).Select(number => $"c{number}").Except(taken).First());
                        if (letter >= 'P')
                            notNegative.Add(taken[^1]);
                        return taken[^1];
                    })
            )
        );

    [GeneratedRegex("^[A-Za-z][0-9]*$")]
    private static partial Regex CoefficientName();
}
