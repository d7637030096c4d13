using System.Text;

namespace Metocean.Plugins.Hierarchical;

/// <summary>Writes the named functions of one level as formulas, numbering their coefficients c1, c2, ...</summary>
/// <param name="namesInUse">The names that no coefficient may take.</param>
internal sealed class NamedFunctions(IEnumerable<string> namesInUse)
{
    private const char FirstNonNegativeLetter = 'P';

    /// <summary>A capital letter is a coefficient; those from P on may not be negative.</summary>
    private static readonly Dictionary<string, string> Templates = new()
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

    private readonly List<string> taken = [.. namesInUse];
    private readonly List<string> nonNegative = [];

    /// <summary>What users write after <c>function:</c>.</summary>
    public static IEnumerable<string> Names => Templates.Keys;

    /// <summary>The formula of a function, with coefficients that no earlier one has.</summary>
    public string WriteFormula(string function)
    {
        var formula = new StringBuilder();
        foreach (var letter in Templates[function])
        {
            if (char.IsAsciiLetterUpper(letter))
                formula.Append(AddCoefficient(isNonNegative: letter >= FirstNonNegativeLetter));
            else
                formula.Append(letter);
        }
        return formula.ToString();
    }

    /// <summary>The bounds of a coefficient for which the pipeline gives none.</summary>
    public Bounds DefaultBounds(string coefficient)
    {
        var lower = nonNegative.Contains(coefficient) ? 0 : double.NegativeInfinity;
        return new(lower, double.PositiveInfinity);
    }

    /// <summary>Takes the first of c1, c2, ... that is not in use.</summary>
    private string AddCoefficient(bool isNonNegative)
    {
        var number = 1;
        while (taken.Contains($"c{number}"))
            number++;

        var name = $"c{number}";
        taken.Add(name);
        if (isNonNegative)
            nonNegative.Add(name);
        return name;
    }
}
