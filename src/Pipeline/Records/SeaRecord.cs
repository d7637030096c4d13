namespace Metocean.Pipeline;

/// <summary>An immutable record of sea states in order of time.</summary>
public sealed record SeaRecord
{
    internal SeaRecord(IReadOnlyList<Variable> variables, long[]? times, Almanac almanac, double stepHours)
    {
        Variables = variables;
        Times = times;
        Almanac = almanac;
        StepHours = stepHours;
    }

    /// <summary>The variables, all of one length.</summary>
    public IReadOnlyList<Variable> Variables { get; internal init; }

    /// <summary>The number of rows.</summary>
    public int Rows => Variables[0].Data.Length;

    /// <summary>The years observed, with gaps left out. A year is 365.25 days.</summary>
    public double Years => YearsOf(Variables.Max(variable => Kernels.CountValid(variable.Data)));

    /// <summary>The states in a year, which links a return period to a probability.</summary>
    public double StatesPerYear => Share * Physics.HoursPerYear / StateHours;

    internal long[]? Times { get; init; }

    internal Almanac Almanac { get; }

    /// <summary>The time of observation that one row stands for.</summary>
    internal double StepHours { get; init; }

    /// <summary>The state duration that the pipeline sets, whatever the step.</summary>
    internal double? GivenStateHours { get; init; }

    internal double StateHours => GivenStateHours ?? StepHours;

    /// <summary>True if the pipeline gave the length in years, as for a list of storm peaks; the rows are then no time series.</summary>
    internal bool HasGivenLength { get; init; }

    /// <summary>The share of the observed states that a selection, such as a sector, kept. The years observed stay the same.</summary>
    internal double Share { get; init; } = 1;

    /// <summary>The times before any selection, from which coverage is judged.</summary>
    internal long[]? TimesBeforeSelection { get; init; }

    /// <summary>The variable with this name.</summary>
    public Variable this[string name] => Variables.First(variable => variable.Name == name);

    /// <summary>The record of these variables, in this order, with the rows in which none of them is missing.</summary>
    public SeaRecord Complete(IEnumerable<string> names)
    {
        var narrow = this with { Variables = [.. names.Select(name => this[name])] };
        return narrow.Variables.All(variable => Kernels.CountValid(variable.Data) == Rows)
            ? narrow
            : narrow.KeepRows(RowsWith(names));
    }

    /// <summary>The rows in which none of these variables is missing.</summary>
    internal int[] RowsWith(IEnumerable<string> names)
    {
        double[][] columns = [.. names.Select(name => this[name].Data)];
        return Kernels.IndicesWhere(Rows, row =>
        {
            foreach (var column in columns)
                if (double.IsNaN(column[row]))
                    return false;
            return true;
        });
    }

    internal double[][] Columns => [.. Variables.Select(variable => variable.Data)];

    internal double YearsOf(int rows) => rows * StepHours / Physics.HoursPerYear / Share;

    internal Variable? FindVariable(Quantity quantity) =>
        Variables.FirstOrDefault(variable => variable.Quantity == quantity);

    /// <summary>The record with these ascending rows only; the others become gaps.</summary>
    internal SeaRecord KeepRows(int[] rows) => rows.Length == Rows ? this : PickRows(rows);

    internal SeaRecord PickRows(int[] rows) =>
        this with
        {
            Variables = [.. Variables.Select(variable => variable.WithValues(Kernels.Pick(variable.Data, rows)))],
            Times = Times is null ? null : Kernels.Pick(Times, rows),
        };

    /// <summary>The record with these rows only; the others were observed but are of no interest.</summary>
    internal SeaRecord SelectRows(int[] rows) =>
        KeepRows(rows) with
        {
            Share = Share * rows.Length / Rows,
            TimesBeforeSelection = TimesBeforeSelection ?? Times,
        };

    /// <summary>The record with one variable replaced or added.</summary>
    internal SeaRecord WithVariable(Variable variable) =>
        this with
        {
            Variables = Variables.Any(old => old.Name == variable.Name)
                ? [.. Variables.Select(old => old.Name == variable.Name ? variable : old)]
                : [.. Variables, variable],
        };
}
