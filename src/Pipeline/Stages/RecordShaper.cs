namespace Metocean.Pipeline;

/// <summary>Turns rows as they were read into a record in order of time, with a state duration.</summary>
/// <param name="load">The section <c>load:</c>.</param>
/// <param name="paths">The key that names the record, for the place of a mistake.</param>
/// <param name="fitted">
/// For a holdout record, the fitted one, from which it takes its units and any length given in years.
/// </param>
internal sealed class RecordShaper(Setting load, Setting paths, SeaRecord? fitted)
{
    private readonly double? givenYears = load.Get(LoadKeys.Years);
    private readonly double? givenStateHours = load.Get(LoadKeys.StateDuration);
    private readonly DuplicateRule? duplicates = load.Get(LoadKeys.Duplicates);

    /// <summary>Orders a raw record and settles its timing. Rows that are lost on the way count as steps.</summary>
    public Fin<PreparedRecord> ShapeRecord(RawRecord raw) =>
        from read in AssembleRecord(raw)
        from ordered in OrderRows(raw, read)
        select IsAnnualList(raw) ? SettleAnnualList(ordered) : SettleTiming(ordered);

    private bool IsAnnualList(RawRecord raw) => raw.HasOnlyYears && givenYears is null;

    private Fin<SeaRecord> AssembleRecord(RawRecord raw)
    {
        if (IsAnnualList(raw) && AnnualList.FindRepeatedYear(raw, paths) is { } repeated)
            return repeated;
        if (raw.Times is null && givenYears is null && givenStateHours is null)
            return paths.Mistake(
                "no-times",
                "no times were found in the record.",
                "Name their columns with time: under load, as in time: [1, 2, 3, 4] for year, month, day and hour. "
                    + "Give years: or state-duration: only for a record without times, since gaps then go unseen."
            );

        if (raw.Variables.Select(AsComingFrom).Gather().Failed(out var turned, out var error))
            return error;

        Variable[] variables = [.. turned.Select(InFittedUnit)];
        if (Array.Find(variables, variable => variable.Summary.Count == 0) is { } empty)
            return FlaggedValues.ExplainEmpty(raw, empty.Name, paths)
                ?? paths.Mistake(
                    "no-values",
                    $"the record holds no value of {empty.Name}.",
                    "Check its column, or leave the variable out."
                );

        return new SeaRecord(variables, raw.Times, raw.Almanac, stepHours: givenStateHours ?? 1)
        {
            GivenStateHours = givenStateHours,
            HasGivenLength = givenYears is not null || IsAnnualList(raw),
        };
    }

    /// <summary>A variable with a convention is a direction, and is turned if that is "going to".</summary>
    private Fin<Variable> AsComingFrom(Variable variable)
    {
        var entry = load[LoadKeys.Variables].Entry(variable.Name);
        if (entry.Get(VariableKeys.Convention) is not { } convention)
            return variable;

        var isUntold = variable.Quantity == Quantity.Other && entry.Get(VariableKeys.Quantity) is null;
        var mayBeAngle = variable.Unit == "" || Units.BaseUnit(variable.Unit) == "deg";
        if (!variable.Quantity.IsDirection() && !(isUntold && mayBeAngle))
            return entry[VariableKeys.Convention]
                .Mistake(
                    "bad-value",
                    $"{variable.Name} is no direction, so it has no convention.",
                    "Remove the key, or say what the variable holds with quantity:."
                );

        var quantity = isUntold ? Quantity.Direction : variable.Quantity;
        var direction = new Variable(variable.Name, variable.Unit, quantity, variable.Data)
        {
            Changes = variable.Changes,
        };
        return convention == DirectionConvention.To ? HalfTurn.TurnVariable(direction) : direction;
    }

    private Variable InFittedUnit(Variable variable)
    {
        if (fitted is null)
            return variable;
        var counterpart = fitted[variable.Name];
        var factor = Units.ConversionFactor(variable.Unit, counterpart.Unit) ?? 1;
        if (factor == 1)
            return variable;
        var values = Kernels.Map(variable.Data, value => value * factor);
        return new(variable.Name, counterpart.Unit, counterpart.Quantity, values)
        {
            Changes = variable.Changes.ThenScaledBy(factor),
        };
    }

    /// <summary>Puts the rows in order of time, with one row for each time.</summary>
    private Fin<PreparedRecord> OrderRows(RawRecord raw, SeaRecord read) =>
        from ordered in Ordering.OrderByTime(read, duplicates).About(paths.Name, paths.Place)
        let data = new PreparedRecord(read, raw.Files, read.Rows)
        {
            Warnings = [.. raw.Warnings, .. ordered.Warnings],
            Point = raw.Point,
        }
        select ReplaceRecord(FlaggedValues.AddToAccount(data, raw.Flags), ordered.Record, "duplicates");

    /// <summary>Settles the time that one row stands for.</summary>
    private PreparedRecord SettleTiming(PreparedRecord data)
    {
        var settled = Cadence.SettleStep(data.Record);
        if (givenYears is { } years)
        {
            var stepHours = fitted?.StepHours ?? years * Physics.HoursPerYear / settled.Rows;
            settled = settled with { StepHours = stepHours };
        }
        return ReplaceRecord(data, settled, "empty-rows");
    }

    /// <summary>Lets each row that holds a value stand for one year.</summary>
    private static PreparedRecord SettleAnnualList(PreparedRecord data)
    {
        var settled = Cadence.SettleStep(data.Record) with { StepHours = Physics.HoursPerYear };
        var warned = data with { Warnings = [.. data.Warnings, .. AnnualList.WarnOfAbsentYears(settled)] };
        return ReplaceRecord(warned, settled, "empty-rows");
    }

    /// <summary>The change is listed among the steps only if it removed rows.</summary>
    private static PreparedRecord ReplaceRecord(PreparedRecord data, SeaRecord record, string stepName) =>
        record.Rows < data.Record.Rows ? data.AfterStep(stepName, new(record)) : data with { Record = record };
}
