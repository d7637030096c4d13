namespace Metocean.Pipeline;

/// <summary>The steps that change each value of a variable by itself.</summary>
internal static class Transforms
{
    /// <summary>
    /// A class reaches at most this many times as far on one side as on the other, since a class that never occurs is
    /// no neighbour.
    /// </summary>
    private const double MostLopsided = 1.25;

    private static readonly OptionKey<MapEntry<string>[]> ConvertKey = OptionKey.Required(
        "convert",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.Choice([.. Units.Names])),
        "Converts variables to these units."
    );

    private static readonly OptionKey<string[]> SpreadKey = OptionKey.Required(
        "spread",
        OptionTypes.ListOf(OptionTypes.Variable),
        "Spreads discrete values, such as a hindcast's peak periods, at random over their classes."
    );

    public static Step Convert { get; } = Step.ForKey(ConvertKey, ConvertUnits);

    public static Step Spread { get; } = Step.ForKey(SpreadKey, SpreadVariables);

    private static Fin<StepResult> ConvertUnits(StepRequest request, MapEntry<string>[] units)
    {
        var record = request.Record;
        List<Notice> warnings = [];
        foreach (var unit in units)
        {
            if (ConvertVariable(record[unit.Name], unit).Failed(out var converted, out var error))
                return error;
            warnings.AddRange(UnitScreening.FindHiddenCodes(record[unit.Name], converted.Data));
            record = record.WithVariable(converted);
        }
        return new StepResult(record) { Warnings = warnings };
    }

    private static Fin<Variable> ConvertVariable(Variable variable, MapEntry<string> unit)
    {
        if (Units.ConversionFactor(variable.Unit, unit.Value) is { } factor)
        {
            var values = Kernels.Map(variable.Data, value => value * factor);
            return new Variable(variable.Name, unit.Value, variable.Quantity, values);
        }

        var reason = variable.Unit == "" ? "has no unit, so it" : $"is in {variable.Unit}, which";
        return unit.Setting.Mistake(
            "wrong-unit",
            $"{variable.Name} {reason} cannot be converted to {unit.Value}.",
            "Give the unit that the file has under load.variables."
        );
    }

    private static Fin<StepResult> SpreadVariables(StepRequest request, string[] names)
    {
        var record = request.Record;
        foreach (var name in names)
        {
            var draws = new RandomDraws(RandomDraws.DeriveSeed(request.Seed, name));
            record = record.WithVariable(SpreadVariable(record[name], draws));
        }
        return new StepResult(record);
    }

    /// <summary>Takes each distinct value as a class, and moves every value to a random place in its class.</summary>
    private static Variable SpreadVariable(Variable variable, RandomDraws draws)
    {
        var classes = variable.Sample.Distinct.Values;
        if (classes.Length < 2)
            return variable;
        if (variable.Quantity.IsDirection())
            return SpreadDirection(variable, draws);

        double SpreadValue(double value) => double.IsNaN(value) ? value : PlaceInClass(value, classes, draws.Uniform());
        return variable.WithValues(Kernels.Map(variable.Data, SpreadValue));
    }

    /// <summary>On a circle 0° and 360° are one class, and the first class is the neighbour of the last.</summary>
    private static Variable SpreadDirection(Variable direction, RandomDraws draws)
    {
        var fullCircle = direction.FullCircle();
        double Wrap(double angle) => Kernels.WrapToPeriod(angle, fullCircle);

        var wrapped = Kernels.Map(direction.Data, Wrap);
        var own = Sample.FromValues(wrapped).Distinct.Values;
        if (own.Length < 2)
            return direction;
        double[] classes = [own[^1] - fullCircle, .. own, own[0] + fullCircle];
        double SpreadValue(double value) =>
            double.IsNaN(value) ? value : Wrap(PlaceInClass(value, classes, draws.Uniform()));
        return direction.WithValues(Kernels.Map(wrapped, SpreadValue));
    }

    /// <summary>The point at a share of a value's class, which reaches halfway to its neighbours.</summary>
    private static double PlaceInClass(double value, double[] classes, double share)
    {
        var index = Kernels.CountUpTo(classes, value) - 1;
        var gapBelow = index > 0 ? classes[index] - classes[index - 1] : double.PositiveInfinity;
        var gapAbove = index + 1 < classes.Length ? classes[index + 1] - classes[index] : double.PositiveInfinity;
        var below = Math.Min(gapBelow, MostLopsided * gapAbove);
        var above = Math.Min(gapAbove, MostLopsided * gapBelow);
        var placed = value - below / 2 + share * (below + above) / 2;

        // A variable that was never negative stays so.
        return classes[0] >= 0 ? Math.Abs(placed) : placed;
    }
}
