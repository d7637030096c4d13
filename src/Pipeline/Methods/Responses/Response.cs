namespace Metocean.Pipeline;

/// <summary>A structure's response as a function of the sea state: a formula, a table, or an RAO with a wave spectrum.</summary>
/// <param name="Settings">Its entry under <c>response:</c>.</param>
/// <param name="Variables">The variables that it reads, in order.</param>
/// <param name="Of">The function.</param>
internal sealed record Response(Setting Settings, string[] Variables, Rays.OfState Of)
{
    public static OptionType Type { get; } =
        OptionType
            .Group(
                new("formula", Formula.Type, "A formula of the variables."),
                new(
                    "table",
                    Paths.Type,
                    "A file with values of the second variable along its first row, and those of the first down its first column."
                ),
                new(
                    "rao",
                    Paths.Type,
                    "A file of frequencies in rad/s and amplitudes. The response is the significant one, 4·√m0."
                ),
                new(
                    "variables",
                    OptionType.Variables(2, 2),
                    "For a table, its two variables; for an RAO, the wave height and the period, if there is a choice."
                ),
                new("heading", OptionType.Number, "For an RAO with several headings, the one to use, in degrees."),
                new(
                    "spectrum",
                    OptionType.Choice("pierson-moskowitz", "jonswap"),
                    "For an RAO, the wave spectrum; pierson-moskowitz by default."
                ),
                new("gamma", OptionType.Positive, "For jonswap, the peak enhancement; 3.3 by default."),
                new("unit", OptionType.Text, "The unit of the response."),
                Storms.Separation
            )
            .Where((response, _) => Check(response));

    public double SeparationHours => Settings["separation"].Number;

    public static Setting? FileOf(Setting response) =>
        Array.Find([response["rao"], response["table"]], path => path.IsSet);

    public string Name => Settings.Name;

    public string Unit { get; init; } = Settings["unit"].Text;

    /// <summary>True for a state at which the function is known rather than extrapolated.</summary>
    public Func<double[], bool> Covers { get; init; } = _ => true;

    public static Fin<Response> From(Setting settings, SeaRecord record, NumberFile? file)
    {
        if (file is not null)
            return settings["rao"].IsSet ? Rao.From(settings, record, file) : FromTable(settings, file);
        string[] all = [.. record.Variables.Select(variable => variable.Name)];
        return from names in Formula.NamesIn(settings["formula"], all)
            from formula in names.Length > 0
                ? Formula.Compile(settings["formula"], names)
                : settings["formula"]
                    .Mistake("bad-formula", "the formula uses no variable.", "Write it in terms of the sea state.")
            select new Response(settings, names, state => formula(state));
    }

    /// <summary>The function of a state that has these variables; null if they lack one that it reads.</summary>
    public Rays.OfState? Over(IReadOnlyList<string> names)
    {
        int[] slots = [.. Variables.Select(name => names.ToList().IndexOf(name))];
        return slots.Contains(-1)
            ? null
            : state =>
            {
                Span<double> own = stackalloc double[slots.Length];
                for (var i = 0; i < slots.Length; i++)
                    own[i] = state[slots[i]];
                return Of(own);
            };
    }

    /// <summary>Bilinear in the table, and continued in straight lines beyond it.</summary>
    private static Fin<Response> FromTable(Setting settings, NumberFile file)
    {
        double[][] body = [.. file.Rows.Skip(1).Select(row => row.Values)];
        double[] down = [.. body.Select(row => row[0])],
            across = body.Length == 0 ? [] : [.. file.Rows[0].Values.TakeLast(body[0].Length - 1)];
        static bool Rises(double[] axis) =>
            axis.Length >= 2 && axis.Skip(1).Select((x, i) => x > axis[i]).All(rises => rises);
        if (
            !Rises(down)
            || !Rises(across)
            || body.Any(row => row.Length != across.Length + 1 || row.Contains(double.NaN))
        )
            return Problem.Input(
                "bad-table",
                "this is no full table with rising values along its first row and down its first column.",
                "Give a number in every cell but the corner.",
                file.Place
            );
        return new Response(settings, settings["variables"].Texts, state =>
        {
            int i = Math.Clamp(Kernels.CountUpTo(down, state[0]), 1, down.Length - 1),
                j = Math.Clamp(Kernels.CountUpTo(across, state[1]), 1, across.Length - 1);
            var share = (state[1] - across[j - 1]) / (across[j] - across[j - 1]);
            return double.Lerp(
                double.Lerp(body[i - 1][j], body[i - 1][j + 1], share),
                double.Lerp(body[i][j], body[i][j + 1], share),
                (state[0] - down[i - 1]) / (down[i] - down[i - 1])
            );
        }) { Covers = state => state[0] >= down[0] && state[0] <= down[^1] && state[1] >= across[0] && state[1] <= across[^1] };
    }

    private static IEnumerable<Problem> Check(Setting response)
    {
        if (response.Children.Count(key => key.Name is "formula" or "table" or "rao") != 1)
            yield return response.Mistake(
                "bad-value",
                "a response takes one of formula, table and rao.",
                "Give one of them."
            );
        else if (response["table"].IsSet && !response["variables"].IsSet)
            yield return response.Mistake(
                "missing-key",
                "a table needs its variables.",
                "Add variables: [down, across]."
            );
        foreach (
            var key in response.Children.Where(key =>
                (key.Name is "heading" or "spectrum" && !response["rao"].IsSet)
                || (key.Name == "gamma" && response["spectrum"].Text != "jonswap")
            )
        )
            yield return key.Mistake(
                "bad-value",
                $"{key.Name} has no effect here.",
                key.Name == "gamma" ? "Set spectrum: jonswap, or remove it." : "It goes with rao."
            );
    }
}
