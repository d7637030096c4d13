namespace Metocean.Pipeline;

/// <summary>
/// A synthetic record: a first-order autoregressive process in standard normal space, turned into states of a given model.
/// Each state has exactly the model's distribution.
/// </summary>
internal static class Simulation
{
    private const int MostWritten = 5_000_000;

    public static OptionInfo Option(Catalog catalog) =>
        new(
            "simulate",
            OptionType.Group(
                new("from", catalog.FitType(), "A fit, written as under fit:, with every parameter fixed.")
                {
                    IsRequired = true,
                },
                new("years", OptionType.Positive, "The length of the record.") { Default = "10" },
                new("holdout-years", OptionType.Positive, "The length of a holdout record that follows it."),
                new(
                    "correlation-time",
                    OptionType.OneOf(OptionType.Duration, OptionType.Choice("none")),
                    "The lag at which the serial correlation has fallen to 1/e."
                )
                {
                    Default = "24h",
                }
            ),
            "Draws a synthetic record from a given model, in place of path."
        );

    public static Fin<Table> AsTable(IReadOnlyList<Variable> variables, double rows, Func<int, Fin<double[][]>> draw) =>
        rows is < 1 or > MostWritten
            ? Problem.Input(
                "too-large",
                $"simulate would write {Show.Number(Math.Round(rows))} rows, but can write from 1 to {Show.Count(MostWritten)}.",
                "Change its years."
            )
            : draw((int)Math.Round(rows))
                .Map(columns => new Table(
                    "simulated",
                    "Synthetic values",
                    [.. variables.Select(variable => variable.Name)],
                    [
                        .. Enumerable
                            .Range(0, columns[0].Length)
                            .Select(row => Array.ConvertAll(columns, column => (object?)column[row])),
                    ]
                ));

    public static Fin<RawRecord> DrawRecord(
        JointDistribution model,
        Setting load,
        double fromYear,
        double years,
        int seed
    )
    {
        var step = load["state-duration"].OptionalNumber ?? 1;
        var rows = Math.Round(years * Physics.HoursPerYear / step);
        if (rows > Limits.Rows)
            return load["simulate"]
                .Mistake(
                    "too-large",
                    $"that would be more than {Show.Count(Limits.Rows)} rows.",
                    "Simulate fewer years."
                );
        var keep = load["simulate"]["correlation-time"].OptionalNumber is { } lag ? Math.Exp(-step / lag) : 0;
        var first =
            Almanac.Gregorian.Time(2000, 1, 1)
            + (long)(Math.Round(fromYear * Physics.HoursPerYear / step) * step * 3600);
        var times = new long[(int)rows];
        for (var row = 0; row < times.Length; row++)
            times[row] = first + (long)Math.Round(row * step * 3600);
        return DrawStates(model, times.Length, keep, seed)
            .Map(columns => new RawRecord(
                [
                    .. FitSettings
                        .VariableNames(load["simulate"]["from"])
                        .Select((name, i) => Describe(load["variables"][name], columns[i])),
                ],
                times,
                Almanac.Gregorian
            ));
    }

    /// <summary>Draws states whose normal values have the correlation <paramref name="keep"/> from one to the next.</summary>
    public static Fin<double[][]> DrawStates(JointDistribution model, int rows, double keep, int seed)
    {
        var draws = new RandomDraws(seed);
        double[][] columns = [.. Enumerable.Range(0, model.Dimension).Select(_ => new double[rows])];
        double[] u = Kernels.Generate(model.Dimension, _ => draws.Normal()),
            x = new double[model.Dimension];
        var fresh = Math.Sqrt(1 - keep * keep);
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < u.Length; i++)
                u[i] = keep * u[i] + fresh * draws.Normal();
            model.FromNormal(u, x);
            for (var i = 0; i < u.Length; i++)
            {
                if (!double.IsFinite(x[i]))
                    return model.Explain(x);
                columns[i][row] = x[i];
            }
        }
        return columns;
    }

    private static Variable Describe(Setting variable, double[] values) =>
        new(variable.Name, variable["unit"].Text, Quantities.FromSettings(variable), values);
}
