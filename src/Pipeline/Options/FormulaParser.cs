using System.Globalization;
using Compiled = Metocean.Pipeline.Formula.Compiled;

namespace Metocean.Pipeline;

/// <summary>
/// Compiles a formula to a tree of closures, by recursive descent. A formula runs for every observation and inside
/// contour searches; NCalc was measured at 70 ms to start and 590 ns a call, and reads 3^2 as 1.
/// </summary>
/// <remarks>
/// Each rule of the grammar has its method:
/// <code>
/// sum     = product { ("+" | "-") product }
/// product = signed { ("*" | "/") signed }
/// signed  = ("+" | "-") signed | power
/// power   = atom [ ("^" | "**") signed ]
/// atom    = "(" sum ")" | number | name | name "(" sum [ "," sum ] ")"
/// </code>
/// </remarks>
internal sealed class FormulaParser
{
    /// <summary>The names that every formula knows.</summary>
    public static readonly IReadOnlyDictionary<string, double> Constants = new Dictionary<string, double>
    {
        ["pi"] = Math.PI,
        ["g"] = Physics.Gravity,
    };

    private static readonly Dictionary<string, Func<double, double>> UnaryFunctions = new()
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

    private static readonly Dictionary<string, Func<double, double, double>> BinaryFunctions = new()
    {
        ["min"] = Math.Min,
        ["max"] = Math.Max,
        ["hypot"] = double.Hypot,
        ["atan2"] = Math.Atan2,
        ["mod"] = Kernels.WrapToPeriod,
    };

    private readonly string text;
    private readonly Func<string, int?> findSlot;
    private int position;
    private int depth;

    private FormulaParser(string text, Func<string, int?> findSlot)
    {
        this.text = text;
        this.findSlot = findSlot;
    }

    private bool IsAtEnd => position == text.Length;

    /// <summary>Compiles a whole formula.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="findSlot">The slot that holds a name's value, or null for one of the constants.</param>
    /// <exception cref="FormatException">The formula has a mistake, which the message explains to the user.</exception>
    public static Compiled Parse(string text, Func<string, int?> findSlot)
    {
        if (text.Length > Limits.FormulaLength)
            throw new FormatException($"it is longer than {Show.Count(Limits.FormulaLength)} characters. Split it.");

        var withCarets = text.Replace("**", "^", StringComparison.Ordinal);
        var parser = new FormulaParser(withCarets, findSlot);
        var compiled = parser.ParseSum();
        parser.SkipSpaces();
        if (!parser.IsAtEnd)
            throw parser.Expected("an operator (+ - * / ^)");
        return compiled;
    }

    private Compiled ParseSum()
    {
        var sum = ParseProduct();
        while (true)
        {
            if (TryTake('+'))
                sum = Add(sum, ParseProduct());
            else if (TryTake('-'))
                sum = Subtract(sum, ParseProduct());
            else
                return sum;
        }
    }

    private Compiled ParseProduct()
    {
        var product = ParseSigned();
        while (true)
        {
            if (TryTake('*'))
                product = Multiply(product, ParseSigned());
            else if (TryTake('/'))
                product = Divide(product, ParseSigned());
            else
                return product;
        }
    }

    /// <summary>Every recursion of the grammar passes through here, so this is where nesting is limited.</summary>
    private Compiled ParseSigned()
    {
        depth++;
        if (depth > Limits.FormulaDepth)
            throw new FormatException($"it is nested more than {Limits.FormulaDepth} deep. Split it.");

        Compiled signed;
        if (TryTake('-'))
            signed = Negate(ParseSigned());
        else if (TryTake('+'))
            signed = ParseSigned();
        else
            signed = ParsePower();
        depth--;
        return signed;
    }

    private Compiled ParsePower()
    {
        var atom = ParseAtom();
        return TryTake('^') ? Raise(atom, ParseSigned()) : atom;
    }

    private Compiled ParseAtom()
    {
        if (TryTake('('))
        {
            var inner = ParseSum();
            Require(')', ")");
            return inner;
        }
        if (!IsAtEnd && IsDigitOrPoint(text[position]))
            return Constant(ReadNumber());

        var name = ReadName();
        if (TryTake('('))
            return ParseCall(name);
        return findSlot(name) is { } slot ? ValueInSlot(slot) : Constant(Constants[name]);
    }

    /// <summary>The arguments and the closing bracket of a call to the named function.</summary>
    private Compiled ParseCall(string name)
    {
        var first = ParseSum();
        if (UnaryFunctions.TryGetValue(name, out var unary))
        {
            Require(')', ")");
            return slots => unary(first(slots));
        }
        if (!BinaryFunctions.TryGetValue(name, out var binary))
            throw UnknownFunction(name);

        Require(',', "a comma");
        var second = ParseSum();
        Require(')', ")");
        return slots => binary(first(slots), second(slots));
    }

    private double ReadNumber()
    {
        var start = position;
        while (!IsAtEnd && ContinuesNumber())
            position++;

        var written = text.AsSpan(start, position - start);
        if (!double.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            throw Expected("the end of a number");
        return number;
    }

    /// <summary>A sign belongs to a number only as that of its exponent, as in 1e-3.</summary>
    private bool ContinuesNumber()
    {
        var next = text[position];
        if (next is '+' or '-')
            return text[position - 1] is 'e' or 'E';
        return IsDigitOrPoint(next) || next is 'e' or 'E';
    }

    private string ReadName()
    {
        var start = position;
        while (!IsAtEnd && IsPartOfName(text[position]))
            position++;
        if (position == start)
            throw Expected("a number, a name or (");
        return text[start..position];
    }

    private void SkipSpaces()
    {
        while (!IsAtEnd && char.IsWhiteSpace(text[position]))
            position++;
    }

    /// <summary>Steps over any spaces, and over the symbol if it comes next.</summary>
    private bool TryTake(char symbol)
    {
        SkipSpaces();
        if (IsAtEnd || text[position] != symbol)
            return false;
        position++;
        return true;
    }

    private void Require(char symbol, string description)
    {
        if (!TryTake(symbol))
            throw Expected(description);
    }

    private FormatException Expected(string what) =>
        new($"{what} should stand at character {position + 1}. Inside {{ }}, a formula with a comma needs quotes.");

    private static FormatException UnknownFunction(string name)
    {
        string[] known = [.. UnaryFunctions.Keys, .. BinaryFunctions.Keys];
        var hint = name == "log" ? "Write ln or log10." : Show.Nearest(name, known);
        return new FormatException($"it calls the unknown function {Show.Quote(name)}. {hint}");
    }

    private static bool IsDigitOrPoint(char symbol) => char.IsAsciiDigit(symbol) || symbol == '.';

    private static bool IsPartOfName(char symbol) => char.IsLetterOrDigit(symbol) || symbol == '_';

    private static Compiled Constant(double value) => _ => value;

    private static Compiled ValueInSlot(int slot) => slots => slots[slot];

    private static Compiled Negate(Compiled operand) => slots => -operand(slots);

    private static Compiled Add(Compiled left, Compiled right) => slots => left(slots) + right(slots);

    private static Compiled Subtract(Compiled left, Compiled right) => slots => left(slots) - right(slots);

    private static Compiled Multiply(Compiled left, Compiled right) => slots => left(slots) * right(slots);

    private static Compiled Divide(Compiled left, Compiled right) => slots => left(slots) / right(slots);

    private static Compiled Raise(Compiled radix, Compiled exponent) =>
        slots => PowerOrMissing(radix(slots), exponent(slots));

    /// <summary>Math.Pow would turn a missing value to the power 0, and 1 to a missing power, into 1.</summary>
    private static double PowerOrMissing(double x, double y) => double.IsNaN(x + y) ? double.NaN : Math.Pow(x, y);
}
