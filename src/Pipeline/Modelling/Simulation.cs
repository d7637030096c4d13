namespace Metocean.Pipeline;

/// <summary>
/// A synthetic record: a first-order autoregressive process in standard normal space, turned into states of a given
/// model. Each state has exactly the model's distribution.
/// </summary>
internal static class Simulation
{
    private const int MostWritten = 5_000_000;
    private const int FirstYear = 2000;

    /// <summary>The variables that a load section simulates, read before it is checked.</summary>
    public static string[] VariableNamesIn(Setting load) => FitSettings.VariableNames(SimulationOptions.ModelIn(load));

    /// <summary>About so many simulated rows as a table to write.</summary>
    public static Fin<Table> AsTable(IReadOnlyList<Variable> variables, double rows, Func<int, Fin<double[][]>> draw)
    {
        if (rows is < 1 or > MostWritten)
        {
            var asked = Show.Number(Math.Round(rows));
            var cause = $"simulate would write {asked} rows, but can write from 1 to {Show.Count(MostWritten)}.";
            return Problem.Input("too-large", cause, "Change its years.");
        }
        string[] headings = [.. variables.Select(variable => variable.Name)];
        return from columns in draw((int)Math.Round(rows))
            select new Table("simulated", "Synthetic values", headings, ToRows(columns));
    }

    /// <summary>The record that a load section asks for, starting so many years after the first.</summary>
    public static Fin<RawRecord> DrawRecord(
        JointDistribution model,
        Setting load,
        double fromYear,
        double years,
        int seed
    )
    {
        var stepHours = load.Get(LoadKeys.StateDuration) ?? 1;
        var rows = Math.Round(years * Physics.HoursPerYear / stepHours);
        if (rows > Limits.Rows)
        {
            var cause = $"that would be more than {Show.Count(Limits.Rows)} rows.";
            return load[LoadKeys.Simulate].Mistake("too-large", cause, "Simulate fewer years.");
        }
        var correlation = SimulationOptions.Read(load)?.CorrelationHours is { } lag ? Math.Exp(-stepHours / lag) : 0;
        var times = EvenTimes(fromYear, (int)rows, stepHours);
        return from columns in DrawStates(model, times.Length, correlation, seed)
            select new RawRecord(NameColumns(columns, load), times, Almanac.Gregorian);
    }

    /// <summary>Draws states whose normal values have this correlation from one to the next.</summary>
    public static Fin<double[][]> DrawStates(JointDistribution model, int rows, double correlation, int seed)
    {
        var draws = new RandomDraws(seed);
        double[][] columns = [.. Enumerable.Range(0, model.Dimension).Select(_ => new double[rows])];
        var normal = Kernels.Generate(model.Dimension, _ => draws.Normal());
        var state = new double[model.Dimension];
        var innovation = Math.Sqrt(1 - correlation * correlation);
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < normal.Length; i++)
                normal[i] = correlation * normal[i] + innovation * draws.Normal();
            model.FromNormal(normal, state);
            for (var i = 0; i < state.Length; i++)
            {
                if (!double.IsFinite(state[i]))
                    return model.Explain(state);
                columns[i][row] = state[i];
            }
        }
        return columns;
    }

    private static long[] EvenTimes(double fromYear, int rows, double stepHours)
    {
        var rowsBefore = Math.Round(fromYear * Physics.HoursPerYear / stepHours);
        var first =
            Almanac.Gregorian.StartOfDay(FirstYear, 1, 1) + (long)(rowsBefore * stepHours * Physics.SecondsPerHour);
        var times = new long[rows];
        for (var row = 0; row < rows; row++)
            times[row] = first + (long)Math.Round(row * stepHours * Physics.SecondsPerHour);
        return times;
    }

    private static Variable[] NameColumns(double[][] columns, Setting load) =>
        [.. VariableNamesIn(load).Select((name, i) => VariableKeys.CreateVariable(load, name, columns[i]))];

    private static object?[][] ToRows(double[][] columns)
    {
        var rows = new object?[columns[0].Length][];
        for (var row = 0; row < rows.Length; row++)
            rows[row] = Array.ConvertAll(columns, column => (object?)column[row]);
        return rows;
    }
}
