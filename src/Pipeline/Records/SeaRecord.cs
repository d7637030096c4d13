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
    public IReadOnlyList<Variable> Variables
    {
        get;
        // Copied, since plugins see this list and could cast an array back.
        internal init => field = [.. value];
    }

    /// <summary>The number of rows.</summary>
    public int Rows => Variables[0].Data.Length;

    /// <summary>The years observed, with gaps left out. A year is 365.25 days.</summary>
    public double Years => YearsOf(Variables.Max(variable => variable.Summary.Count));

    /// <summary>The states in a year, which links a return period to a probability.</summary>
    public double StatesPerYear => Share * Physics.HoursPerYear / StateHours;

    /// <summary>The time of observation that one row stands for, in hours.</summary>
    public double StepHours { get; internal init; }

    /// <summary>The duration of a state in hours: the step, unless the pipeline sets another.</summary>
    public double StateHours => GivenStateHours ?? StepHours;

    /// <summary>
    /// True if the pipeline gave the length in years, as for a list of storm peaks; the rows are then no time series.
    /// </summary>
    public bool HasGivenLength { get; internal init; }

    /// <summary>False for a record without times, such as a histogram or a resample.</summary>
    public bool HasTimes => Times is not null;

    /// <summary>
    /// The time of each row, in seconds since the start of year 0 of the record's calendar; empty if it has none.
    /// </summary>
    public ReadOnlySpan<long> TimesInSeconds => Times;

    internal long[]? Times { get; init; }

    internal Almanac Almanac { get; }

    /// <summary>The state duration that the pipeline sets, whatever the step.</summary>
    internal double? GivenStateHours { get; init; }

    /// <summary>
    /// The share of the observed states that a selection, such as a sector, kept. The years observed stay the same.
    /// </summary>
    internal double Share { get; init; } = 1;

    /// <summary>The times before any selection, from which coverage is judged.</summary>
    internal long[]? TimesBeforeSelection { get; init; }

    /// <summary>Those of them that a selection left out, ascending. They were observed, and so are no gaps.</summary>
    internal long[] TimesOutsideSelection { get; init; } = [];

    /// <summary>The values of each variable, which must not be written to.</summary>
    internal double[][] Columns => [.. Variables.Select(variable => variable.Data)];

    /// <summary>The variable with this name.</summary>
    public Variable this[string name] => Variables.First(variable => variable.Name == name);

    /// <summary>A record with an even step, as for a unit test.</summary>
    /// <param name="variables">One variable or more, all of one length.</param>
    /// <param name="start">The time of the first row.</param>
    /// <param name="step">The time between rows, of a second or more.</param>
    public static SeaRecord Create(IReadOnlyList<Variable> variables, DateTime start, TimeSpan step)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(step, TimeSpan.FromSeconds(1));
        if (variables.Select(variable => variable.Data.Length).Distinct().Count() != 1)
            throw new ArgumentException("A record needs one variable or more, all of one length.", nameof(variables));

        var first =
            Almanac.Gregorian.StartOfDay(start.Year, start.Month, start.Day) + (long)start.TimeOfDay.TotalSeconds;
        var times = new long[variables[0].Data.Length];
        for (var row = 0; row < times.Length; row++)
            times[row] = first + (long)Math.Round(row * step.TotalSeconds);
        return new(variables, times, Almanac.Gregorian, step.TotalHours);
    }

    /// <summary>The day of a row on the record's calendar; null for a record without times.</summary>
    public CalendarDate? DateOf(int row) => Times is null ? null : Almanac.DateOf(Times[row]);

    /// <summary>The record of these variables, in this order, with the rows in which none of them is missing.</summary>
    public SeaRecord Complete(IEnumerable<string> names)
    {
        var narrow = this with { Variables = [.. names.Select(name => this[name])] };
        return HasAllValues(names) ? narrow : narrow.KeepRows(RowsWith(names));
    }

    /// <summary>The years of observation that so many rows stand for.</summary>
    public double YearsOf(int rows) => rows * StepHours / Physics.HoursPerYear / Share;

    /// <summary>True if none of these variables is missing in any row.</summary>
    internal bool HasAllValues(IEnumerable<string> names) => names.All(name => this[name].IsComplete);

    /// <summary>The rows in which none of these variables is missing.</summary>
    internal int[] RowsWith(IEnumerable<string> names)
    {
        var incomplete = names.Select(name => this[name]).Where(variable => !variable.IsComplete);
        double[][] columns = [.. incomplete.Select(variable => variable.Data)];
        if (columns.Length == 0)
            return [.. Enumerable.Range(0, Rows)];

        bool IsComplete(int row)
        {
            foreach (var column in columns)
            {
                if (double.IsNaN(column[row]))
                    return false;
            }
            return true;
        }

        return Kernels.IndicesWhere(Rows, IsComplete);
    }

    /// <summary>The first variable that measures this quantity, if any.</summary>
    internal Variable? FindVariable(Quantity quantity) =>
        Variables.FirstOrDefault(variable => variable.Quantity == quantity);

    /// <summary>The record with these ascending rows only; the others become gaps.</summary>
    internal SeaRecord KeepRows(int[] rows) => rows.Length == Rows ? this : PickRows(rows);

    /// <summary>The record with these rows, in any order.</summary>
    internal SeaRecord PickRows(int[] rows) =>
        this with
        {
            Variables = [.. Variables.Select(variable => variable.WithValues(Kernels.PickRows(variable.Data, rows)))],
            Times = Times is null ? null : Kernels.PickRows(Times, rows),
        };

    /// <summary>The record with these rows only; the others were observed but are of no interest.</summary>
    internal SeaRecord SelectRows(int[] rows) =>
        KeepRows(rows) with
        {
            Share = Share * rows.Length / Rows,
            TimesBeforeSelection = TimesBeforeSelection ?? Times,
            TimesOutsideSelection = ListTimesOutside(rows),
        };

    /// <summary>The record with one variable replaced or added.</summary>
    internal SeaRecord WithVariable(Variable variable)
    {
        if (Variables.All(old => old.Name != variable.Name))
            return this with { Variables = [.. Variables, variable] };
        return this with { Variables = [.. Variables.Select(old => old.Name == variable.Name ? variable : old)] };
    }

    /// <summary>The times that earlier selections left out, together with those of all rows but these.</summary>
    private long[] ListTimesOutside(int[] rows)
    {
        if (Times is null)
            return [];
        var isSelected = new bool[Rows];
        foreach (var row in rows)
            isSelected[row] = true;
        var others = Kernels.PickRows(Times, Kernels.IndicesWhere(Rows, row => !isSelected[row]));
        return TimesOutsideSelection.Length == 0 ? others : [.. TimesOutsideSelection.Concat(others).Order()];
    }
}
