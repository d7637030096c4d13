namespace Metocean.Pipeline;

/// <summary>
/// A change of a variable to the one that a model describes. Both formulas read x, the given variables and then y.
/// </summary>
public sealed class Transform
{
    /// <summary>How far the way back may miss the value, as a share of it.</summary>
    private const double RoundTripTolerance = 1e-6;

    private static readonly OptionKey<string> NameKey = OptionKey.Required(
        "name",
        OptionTypes.Text,
        "What the transformed variable is called."
    );

    private static readonly OptionKey<string> ForwardKey = OptionKey.Required(
        "forward",
        OptionTypes.Text,
        "Its formula, where y is the variable. It must rise or fall steadily with y."
    );

    private static readonly OptionKey<string> BackKey = OptionKey.Required(
        "back",
        OptionTypes.Text,
        "The formula of the variable, where y is the transformed one."
    );

    private Transform(Setting settings, Formula.Compiled forward, Formula.Compiled back)
    {
        Settings = settings;
        Forward = forward;
        Back = back;
    }

    /// <summary>The key <c>transform</c>, whose value <see cref="FromSettings"/> takes.</summary>
    public static OptionKey<Setting?> Key { get; } =
        OptionKey.Optional(
            "transform",
            OptionTypes.Unread(OptionType.Group(NameKey, ForwardKey, BackKey)),
            "Fits the family to a function of the variable, such as steepness in place of period."
        );

    internal Setting Settings { get; }

    internal Formula.Compiled Forward { get; }

    internal Formula.Compiled Back { get; }

    /// <summary>Compiles both formulas. <paramref name="given"/> names x and then each given variable.</summary>
    public static Fin<Transform> FromSettings(Setting settings, IEnumerable<string> given)
    {
        string[] names = [.. given, "y"];
        return from forward in Formula.Compile(settings[ForwardKey], names)
            from back in Formula.Compile(settings[BackKey], names)
            select new Transform(settings, forward, back);
    }

    /// <summary>The transformed variable, missing where the formula has no value.</summary>
    public Fin<Variable> Apply(IReadOnlyList<Variable> given, Variable variable)
    {
        double[][] columns = [.. given.Select(each => each.Data)];
        var slots = new double[given.Count + 2];
        var transformed = new double[variable.Data.Length];
        double? notUndone = null;
        for (var row = 0; row < transformed.Length; row++)
        {
            var original = variable.Data[row];
            for (var i = 0; i < columns.Length; i++)
                slots[i + 1] = columns[i][row];
            slots[0] = slots[1];
            slots[^1] = original;
            var value = Forward(slots);
            transformed[row] = double.IsFinite(value) ? value : double.NaN;

            slots[^1] = value;
            if (
                double.IsFinite(value)
                && Math.Abs(Back(slots) - original) > RoundTripTolerance * Math.Abs(original) + 1e-12
            )
                notUndone = original;
        }
        if (notUndone is not { } wrong)
            return new Variable(Settings.Get(NameKey), "", Quantity.Other, transformed);
        var cause = $"back does not undo forward at {variable.Name} = {variable.FormatValue(wrong)}.";
        return Settings[BackKey].Mistake("bad-formula", cause, "Correct one of the two.");
    }

    /// <summary>
    /// The distribution of the variable itself, from that of the transformed one at these given values.
    /// </summary>
    public Distribution Undo(Distribution inner, ReadOnlySpan<double> given)
    {
        var x = given.IsEmpty ? double.NaN : given[0];
        return new Undone(this, inner, [x, .. given, 0]);
    }

    /// <summary>A distribution by change of variable. The last of the slots is left for y.</summary>
    private sealed class Undone(Transform transform, Distribution inner, double[] slots) : Distribution
    {
        private bool? rises;

        private bool Rises => rises ??= Backward(inner.Quantile(0.6)) > Backward(inner.Quantile(0.4));

        public override double LogDensity(double x)
        {
            if (TransformIfInside(x) is not { } y)
                return double.NegativeInfinity;
            var step = 1e-5 * Math.Abs(x) + 1e-12;
            var slope = Math.Abs(Forward(x + step) - Forward(x - step)) / (2 * step);
            return inner.LogDensity(y) + Math.Log(slope);
        }

        public override double Cdf(double x)
        {
            if (TransformIfInside(x) is not { } y)
                return x > Quantile(0.5) ? 1 : 0;
            return Rises ? inner.Cdf(y) : inner.Survival(y);
        }

        public override double Survival(double x)
        {
            if (TransformIfInside(x) is not { } y)
                return 1 - Cdf(x);
            return Rises ? inner.Survival(y) : inner.Cdf(y);
        }

        public override double Quantile(double p) => Backward(Rises ? inner.Quantile(p) : inner.UpperQuantile(p));

        public override double UpperQuantile(double q) => Backward(Rises ? inner.UpperQuantile(q) : inner.Quantile(q));

        /// <summary>
        /// Null where the value does not lead back, as a negative period with a positive one's steepness.
        /// </summary>
        private double? TransformIfInside(double x)
        {
            var y = Forward(x);
            var leadsBack = Math.Abs(Backward(y) - x) <= RoundTripTolerance * Math.Abs(x);
            return leadsBack && x != 0 ? y : null;
        }

        private double Forward(double x) => Evaluate(transform.Forward, x);

        private double Backward(double y) => Evaluate(transform.Back, y);

        private double Evaluate(Formula.Compiled formula, double y)
        {
            Span<double> own = stackalloc double[slots.Length];
            slots.CopyTo(own);
            own[^1] = y;
            return formula(own);
        }
    }
}
