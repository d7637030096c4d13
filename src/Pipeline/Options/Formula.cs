namespace Metocean.Pipeline;

/// <summary>Compiles the arithmetic formulas that a pipeline may hold, such as <c>a + b * hs^c</c>.</summary>
public static class Formula
{
    /// <summary>A formula, ready to evaluate.</summary>
    /// <param name="slots">The value of each name, in the order in which the names were given.</param>
    public delegate double Compiled(ReadOnlySpan<double> slots);

    /// <summary>The type of an option that is a formula of the pipeline's variables.</summary>
    internal static OptionType Type { get; } = OptionType.Text.WithCheck(FindMistakes);

    /// <summary>Compiles the formula in a setting. Each name stands for the slot of the same position.</summary>
    public static Fin<Compiled> Compile(Setting formula, IReadOnlyList<string> names) =>
        Compile(formula.Text, formula.Place, names);

    /// <summary>Compiles a formula. Each name stands for the slot of the same position.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="place">Where a mistake in it is reported.</param>
    /// <param name="names">The names that it may use. One that is also a constant hides the constant.</param>
    public static Fin<Compiled> Compile(string text, Place place, IReadOnlyList<string> names) =>
        Parse(text, place, name => FindSlot(name, names));

    /// <summary>The names that the formula in a setting uses, in order of first use, without the constants.</summary>
    public static Fin<string[]> NamesIn(Setting formula, IReadOnlyList<string> variables) =>
        NamesIn(formula.Text, formula.Place, variables);

    /// <summary>The names that a formula uses, in order of first use, without the constants.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="place">Where a mistake in it is reported.</param>
    /// <param name="variables">Names that count even if a constant has the same name.</param>
    public static Fin<string[]> NamesIn(string text, Place place, IReadOnlyList<string> variables)
    {
        List<string> names = [];

        // The compiled formula is thrown away, so any slot will do.
        int? NoteName(string name)
        {
            var isConstant = FormulaParser.Constants.ContainsKey(name) && !variables.Contains(name);
            if (!isConstant && !names.Contains(name))
                names.Add(name);
            return 0;
        }

        return Parse(text, place, NoteName).Map(_ => names.ToArray());
    }

    /// <summary>The position of a name among the names, or null for a constant.</summary>
    /// <exception cref="FormatException">It is neither.</exception>
    private static int? FindSlot(string name, IReadOnlyList<string> names)
    {
        for (var slot = 0; slot < names.Count; slot++)
        {
            if (names[slot] == name)
                return slot;
        }
        if (FormulaParser.Constants.ContainsKey(name))
            return null;

        var hint = Show.Nearest(name, [.. names, .. FormulaParser.Constants.Keys]);
        throw new FormatException($"it uses the unknown name {Show.Quote(name)}. {hint}");
    }

    /// <summary>Runs the parser, and reports its complaint as a mistake in the pipeline.</summary>
    private static Fin<Compiled> Parse(string text, Place place, Func<string, int?> findSlot)
    {
        try
        {
            return FormulaParser.Parse(text, findSlot);
        }
        catch (FormatException failure)
        {
            var cause = $"the formula {Show.Quote(text)} cannot be read:";
            return Problem.Input("bad-formula", cause, failure.Message, place);
        }
    }

    private static IEnumerable<Problem> FindMistakes(Setting formula, CheckScope scope) =>
        Compile(formula, scope.Variables).Failed(out _, out var error) ? Problem.In(error) : [];
}
