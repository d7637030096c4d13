namespace Metocean.Pipeline;

/// <summary>A change of a variable to the one that a model describes. Both formulas read x, the given variables and then y.</summary>
internal sealed record Transform(Setting Settings, Formula.Compiled Forward, Formula.Compiled Back)
{
    public static OptionInfo Option { get; } =
        new(
            "transform",
            OptionType.Group(
                new("name", OptionType.Text, "What the transformed variable is called.") { IsRequired = true },
                new(
                    "forward",
                    OptionType.Text,
                    "Its formula, where y is the variable. It must rise or fall steadily with y."
                )
                {
                    IsRequired = true,
                },
                new("back", OptionType.Text, "The formula of the variable, where y is the transformed one.")
                {
                    IsRequired = true,
                }
            ),
            "Fits the family to a function of the variable, such as steepness in place of period."
        );

    public static Fin<Transform> FromSettings(Setting settings, IEnumerable<string> given) =>
        from forward in Formula.Compile(settings["forward"], [.. given, "y"])
        from back in Formula.Compile(settings["back"], [.. given, "y"])
        select new Transform(settings, forward, back);

    /// <summary>The transformed variable, missing where the formula has no value.</summary>
    public Fin<Variable> Apply(Variable[] given, Variable variable)
    {
        var (slots, wrong) = (new double[given.Length + 2], -1);
        var values = Kernels.Generate(variable.Data.Length, row =>
        {
            for (var i = 0; i < given.Length; i++)
                slots[i + 1] = given[i].Data[row];
            (slots[0], slots[^1]) = (slots[1], variable.Data[row]);
            var value = slots[^1] = Forward(slots);
            if (!double.IsFinite(value))
                return double.NaN;
            if (Math.Abs(Back(slots) - variable.Data[row]) > 1e-6 * Math.Abs(variable.Data[row]) + 1e-12)
                wrong = row;
            return value;
        });
        return wrong < 0
            ? new Variable(Settings["name"].Text, "", Quantity.Other, values)
            : Settings["back"]
                .Mistake(
                    "bad-formula",
                    $"back does not undo forward at {variable.Name} = {variable.FormatValue(variable.Data[wrong])}.",
                    "Correct one of the two."
                );
    }

    /// <summary>The distribution of the variable itself, from that of the transformed one at these given values.</summary>
    public Distribution Undo(Distribution inner, ReadOnlySpan<double> given) =>
        new Undone(this, inner, [given.IsEmpty ? double.NaN : given[0], .. given, 0]);

    private sealed class Undone(Transform transform, Distribution inner, double[] slots) : Distribution
    {
        private bool? rises;

        private bool Rises =>
            rises ??= At(transform.Back, inner.Quantile(0.6)) > At(transform.Back, inner.Quantile(0.4));

        public override double LogDensity(double x)
        {
            var step = 1e-5 * Math.Abs(x) + 1e-12;
            return Inside(x) is { } y
                ? inner.LogDensity(y)
                    + Math.Log(Math.Abs(At(transform.Forward, x + step) - At(transform.Forward, x - step)) / (2 * step))
                : double.NegativeInfinity;
        }

        public override double Cdf(double x) =>
            Inside(x) is { } y ? (Rises ? inner.Cdf(y) : inner.Survival(y))
            : x > Quantile(0.5) ? 1
            : 0;

        public override double Survival(double x) =>
            Inside(x) is { } y ? (Rises ? inner.Survival(y) : inner.Cdf(y)) : 1 - Cdf(x);

        public override double Quantile(double p) =>
            At(transform.Back, Rises ? inner.Quantile(p) : inner.UpperQuantile(p));

        public override double UpperQuantile(double q) =>
            At(transform.Back, Rises ? inner.UpperQuantile(q) : inner.Quantile(q));

        /// <summary>The transformed value; null where it does not lead back, as for a negative period with the steepness of a positive one.</summary>
        private double? Inside(double x) =>
            At(transform.Forward, x) is var y && Math.Abs(At(transform.Back, y) - x) <= 1e-6 * Math.Abs(x) && x != 0
                ? y
                : null;

        private double At(Formula.Compiled formula, double y)
        {
            Span<double> own = stackalloc double[slots.Length];
            slots.CopyTo(own);
            own[^1] = y;
            return formula(own);
        }
    }
}
