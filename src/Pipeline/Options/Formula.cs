using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>
/// An arithmetic formula from a pipeline, compiled to a tree of closures. It runs for every observation and inside
/// contour searches; NCalc was measured at 70 ms to start and 590 ns a call, and reads 3^2 as 1.
/// </summary>
internal sealed class Formula
{
    private static readonly Dictionary<string, double> Constants = new() { ["pi"] = Math.PI, ["g"] = Physics.Gravity };

    private static readonly Dictionary<string, Func<double, double>> Unary = new()
    {
        ["ln"] = Math.Log,
        ["log10"] = Math.Log10,
        ["exp"] = Math.Exp,
        ["sqrt"] = Math.Sqrt,
        ["abs"] = Math.Abs,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["tanh"] = Math.Tanh,
        ["atan"] = Math.Atan,
        ["radians"] = double.DegreesToRadians,
        ["degrees"] = double.RadiansToDegrees,
    };

    private static readonly Dictionary<string, Func<double, double, double>> Binary = new()
    {
        ["min"] = Math.Min,
        ["max"] = Math.Max,
        ["hypot"] = double.Hypot,
        ["atan2"] = Math.Atan2,
        ["mod"] = Kernels.Wrap,
    };

    private readonly string text;
    private readonly Func<string, int> slotOf;
    private int at;
    private int depth;

    private Formula(string text, Func<string, int> slotOf)
    {
        this.text = text;
        this.slotOf = slotOf;
    }

    /// <summary>A formula of the values in numbered slots.</summary>
    public delegate double Compiled(ReadOnlySpan<double> slots);

    /// <summary>A formula of the pipeline's variables.</summary>
    public static OptionType Type { get; } =
        OptionType.Text.Where(
            (setting, scope) => Compile(setting, scope.Variables).Failed(out _, out var error) ? Problem.In(error) : []
        );

    /// <summary>Compiles a formula in which each name stands for the slot of the same position.</summary>
    public static Fin<Compiled> Compile(Setting formula, IReadOnlyList<string> names) =>
        Compile(formula, name =>
            names.ToList().IndexOf(name) is var slot && (slot >= 0 || Constants.ContainsKey(name))
                ? slot
                : throw new FormatException(
                    $"it uses the unknown name {Show.Quote(name)}. {Show.Nearest(name, [.. names, .. Constants.Keys])}"
                )
        );

    /// <summary>The names that a formula uses, in the order of their first use, without the constants.</summary>
    public static Fin<string[]> NamesIn(Setting formula, IReadOnlyList<string> variables)
    {
        List<string> names = [];
        return Compile(formula, name =>
            {
                if (!names.Contains(name) && (variables.Contains(name) || !Constants.ContainsKey(name)))
                    names.Add(name);
                return 0;
            })
            .Map(_ => names.ToArray());
    }

    private static Fin<Compiled> Compile(Setting formula, Func<string, int> slotOf)
    {
        try
        {
            if (formula.Text.Length > Limits.FormulaLength)
                throw new FormatException(
                    $"it is longer than {Show.Count(Limits.FormulaLength)} characters. Split it."
                );
            var parser = new Formula(formula.Text.Replace("**", "^", StringComparison.Ordinal), slotOf);
            var compiled = parser.Sum();
            return parser.Next() == '\0' && parser.at == parser.text.Length
                ? compiled
                : throw parser.Expected("an operator (+ - * / ^)");
        }
        catch (FormatException failure)
        {
            return formula.Mistake(
                "bad-formula",
                $"the formula {Show.Quote(formula.Text)} cannot be read:",
                failure.Message
            );
        }
    }

    private FormatException Expected(string what) =>
        new($"{what} should stand at character {at + 1}. Inside {{ }}, a formula with a comma needs quotes.");

    private char Next()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
            at++;
        return at < text.Length ? text[at] : '\0';
    }

    private bool Take(char symbol) => Next() == symbol && ++at > 0;

    private Compiled Sum()
    {
        for (var sum = Product(); ; )
        {
            var left = sum;
            if (Take('+') && Product() is var added)
                sum = slots => left(slots) + added(slots);
            else if (Take('-') && Product() is var taken)
                sum = slots => left(slots) - taken(slots);
            else
                return sum;
        }
    }

    private Compiled Product()
    {
        for (var product = Signed(); ; )
        {
            var left = product;
            if (Take('*') && Signed() is var factor)
                product = slots => left(slots) * factor(slots);
            else if (Take('/') && Signed() is var divisor)
                product = slots => left(slots) / divisor(slots);
            else
                return product;
        }
    }

    private Compiled Signed()
    {
        if (++depth > Limits.FormulaDepth)
            throw new FormatException($"it is nested more than {Limits.FormulaDepth} deep. Split it.");
        var signed =
            Take('-') && Signed() is var inner ? slots => -inner(slots)
            : Take('+') ? Signed()
            : Power();
        depth--;
        return signed;
    }

    private Compiled Power()
    {
        var atom = Atom();
        // Pow turns a missing value to the power 0, and 1 to a missing power, into 1.
        return Take('^') && Signed() is var exponent
            ? slots => (atom(slots), exponent(slots)) is var (x, y) && double.IsNaN(x + y) ? double.NaN : Math.Pow(x, y)
            : atom;
    }

    private Compiled Atom()
    {
        if (Take('('))
            return Closed(Sum());
        var start = at;
        if (char.IsAsciiDigit(Next()) || Next() == '.')
        {
            while (
                at < text.Length
                && (
                    char.IsAsciiDigit(text[at])
                    || text[at] is '.' or 'e' or 'E'
                    || (text[at] is '+' or '-' && text[at - 1] is 'e' or 'E')
                )
            )
                at++;
            return double.TryParse(
                text.AsSpan(start, at - start),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
                ? _ => number
                : throw Expected("the end of a number");
        }
        while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] == '_'))
            at++;
        var name = at > start ? text[start..at] : throw Expected("a number, a name or (");
        if (Take('('))
            return Call(name);
        var slot = slotOf(name);
        if (slot >= 0)
            return slots => slots[slot];
        var constant = Constants[name];
        return _ => constant;
    }

    private Compiled Call(string name)
    {
        var first = Sum();
        if (Unary.TryGetValue(name, out var unary))
            return Closed(slots => unary(first(slots)));
        if (!Binary.TryGetValue(name, out var binary))
            throw new FormatException(
                $"it calls the unknown function {Show.Quote(name)}. {(name == "log" ? "Write ln or log10." : Show.Nearest(name, [.. Unary.Keys, .. Binary.Keys]))}"
            );
        var second = Take(',') ? Sum() : throw Expected("a comma");
        return Closed(slots => binary(first(slots), second(slots)));
    }

    private Compiled Closed(Compiled inner) => Take(')') ? inner : throw Expected(")");
}
