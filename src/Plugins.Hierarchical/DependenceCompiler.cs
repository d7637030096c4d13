using System.Text.RegularExpressions;

namespace Metocean.Plugins.Hierarchical;

/// <summary>The dependences of a level, each after those that it refers to, and the names of all its slots.</summary>
internal sealed record CompiledDependences(Dependence[] Dependences, string[] SlotNames);

/// <summary>Turns the <c>parameters</c> of one level into dependences, and gives each coefficient a slot.</summary>
internal sealed partial class DependenceCompiler
{
    private readonly Setting parameters;
    private readonly string[] variables;
    private readonly List<string> slotNames;
    private readonly int firstParameter;
    private readonly int firstCoefficient;
    private readonly NamedFunctions functions;

    private DependenceCompiler(Setting parameters, string[] givenNames, Family family, string[] variables)
    {
        this.parameters = parameters;
        this.variables = variables;
        slotNames = [.. givenNames, .. family.Parameters.Select(parameter => parameter.Name)];
        firstParameter = givenNames.Length;
        firstCoefficient = slotNames.Count;

        var ownFormulas = parameters.Children.Select(dependence => dependence[DependenceKeys.Formula]);
        var namesInFormulas = ownFormulas.SelectMany(formula => Formula.NamesIn(formula, variables).IfFail([]));
        functions = new([.. variables, .. namesInFormulas]);
    }

    /// <summary>Compiles the dependences of a level, or finds the first mistake in them.</summary>
    /// <param name="parameters">The level's <c>parameters</c>.</param>
    /// <param name="givenNames">The names of the first slots: x, and each given variable.</param>
    /// <param name="family">The level's family.</param>
    /// <param name="variables">The variables of the model that a formula might name.</param>
    public static Fin<CompiledDependences> Compile(
        Setting parameters,
        string[] givenNames,
        Family family,
        string[] variables
    )
    {
        var compiler = new DependenceCompiler(parameters, givenNames, family, variables);
        return from formulas in compiler.ReadFormulas()
            from dependences in compiler.CompileInOrderOfUse(formulas)
            select new CompiledDependences(dependences, [.. compiler.slotNames]);
    }

    /// <summary>The formula of each parameter. Its new coefficients are added to the slots.</summary>
    private Fin<List<WrittenFormula>> ReadFormulas()
    {
        List<WrittenFormula> formulas = [];
        foreach (var dependence in parameters.Children)
        {
            if (ReadFormula(dependence).Failed(out var formula, out var error))
                return error;

            string[] newNames = [.. formula.Names.Except(slotNames)];
            if (Array.Find(newNames, name => !CanBeCoefficient(name)) is { } unknown)
                return UnknownName(formula, unknown);
            slotNames.AddRange(newNames);

            if (FindStrayBound(formula) is { } stray)
                return stray;
            formulas.Add(formula);
        }
        return formulas;
    }

    /// <summary>The user's own formula, or else that of the named function.</summary>
    private Fin<WrittenFormula> ReadFormula(Setting dependence)
    {
        var own = dependence[DependenceKeys.Formula];
        var function = dependence.IsMap ? dependence[DependenceKeys.Function] : dependence;
        var text = own.IsSet ? own.Text : functions.WriteFormula(function.Text);
        var place = own.IsSet ? own.Place : function.Place;
        return from names in Formula.NamesIn(text, place, variables)
            select new WrittenFormula(dependence, text, place, names);
    }

    private bool CanBeCoefficient(string name) => !variables.Contains(name) && CoefficientName().IsMatch(name);

    private Problem UnknownName(WrittenFormula formula, string name)
    {
        var cause =
            $"the formula of {formula.Parameter} uses {Show.Quote(name)}, "
            + "which is no given variable, parameter or coefficient.";
        var remedy = variables.Contains(name)
            ? "List it under given."
            : $"Coefficients are named like a or c1. {Show.Nearest(name, slotNames.Where(slot => slot != ""))}";
        return Problem.Input("bad-formula", cause, remedy, formula.Place);
    }

    /// <summary>The mistake of bounding something that is no coefficient of the formula.</summary>
    private Problem? FindStrayBound(WrittenFormula formula)
    {
        bool IsCoefficient(string name) => formula.Names.Contains(name) && slotNames.IndexOf(name) >= firstCoefficient;

        var bounds = formula.Settings.Get(DependenceKeys.Bounds);
        if (Array.Find(bounds, bound => !IsCoefficient(bound.Name)) is not { } stray)
            return null;

        var coefficients = formula.Names.Intersect(slotNames.Skip(firstCoefficient));
        var cause = $"unknown coefficient {Show.Quote(stray.Name)}.";
        return Problem.Input("unknown-name", cause, Show.Nearest(stray.Name, coefficients), stray.Setting.NamePlace);
    }

    /// <summary>Compiles each formula after those of the parameters that it uses.</summary>
    private Fin<Dependence[]> CompileInOrderOfUse(List<WrittenFormula> formulas)
    {
        List<WrittenFormula> pending = [.. formulas];
        bool IsReady(WrittenFormula formula) => !pending.Any(other => formula.Names.Contains(other.Parameter));

        List<Dependence> ordered = [];
        while (pending.Count > 0)
        {
            if (pending.Find(IsReady) is not { } next)
                return CircularFormulas(pending);
            pending.Remove(next);

            if (CompileFormula(next, ordered).Failed(out var dependence, out var error))
                return error;
            ordered.Add(dependence);
        }
        return ordered.ToArray();
    }

    private Problem CircularFormulas(List<WrittenFormula> circle)
    {
        var names = Show.List(circle.Select(formula => formula.Parameter));
        var cause = $"the formulas of {names} refer to each other in a circle.";
        return parameters.Mistake("bad-formula", cause, "Write one of them without the others.");
    }

    /// <summary>A coefficient that several formulas share is fitted with the first of them.</summary>
    private Fin<Dependence> CompileFormula(WrittenFormula formula, List<Dependence> earlier)
    {
        var usedSlots = formula.Names.Select(name => slotNames.IndexOf(name));
        var fittedEarlier = earlier.SelectMany(each => each.Coefficients).Select(coefficient => coefficient.Slot);
        var ownSlots = usedSlots.Where(slot => slot >= firstCoefficient).Except(fittedEarlier);
        Coefficient[] coefficients = [.. ownSlots.Select(slot => BoundCoefficient(formula, slot))];

        var parameterSlot = slotNames.IndexOf(formula.Parameter, firstParameter);
        var weights = formula.Settings.Get(DependenceKeys.Weights);
        return from compiled in Formula.Compile(formula.Text, formula.Place, slotNames)
            select new Dependence(parameterSlot, formula.Text, compiled, coefficients, weights);
    }

    private Coefficient BoundCoefficient(WrittenFormula formula, int slot)
    {
        var name = slotNames[slot];
        var written = Array.Find(formula.Settings.Get(DependenceKeys.Bounds), bound => bound.Name == name);
        var bounds = written?.Value ?? functions.DefaultBounds(name);
        return new(slot, bounds.Lower, bounds.Upper);
    }

    [GeneratedRegex("^[A-Za-z][0-9]*$")]
    private static partial Regex CoefficientName();

    /// <summary>A parameter's formula before it is compiled, with the names that it uses.</summary>
    private sealed record WrittenFormula(Setting Settings, string Text, Place Place, string[] Names)
    {
        public string Parameter => Settings.Name;
    }
}
