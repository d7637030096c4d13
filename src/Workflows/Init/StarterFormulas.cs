namespace Metocean.Workflows;

/// <summary>A column that a formula reads, with the name and unit under which it is loaded.</summary>
internal sealed record FormulaInput(string Name, Column Column, string Unit);

/// <summary>A formula with the columns that it reads.</summary>
internal sealed record StarterFormula(string Formula, FormulaInput[] Inputs);

/// <summary>The formulas by which <c>init</c> gets a quantity that no column holds.</summary>
internal static class StarterFormulas
{
    private const string SpeedUnit = "m/s";

    /// <summary>Spellings as <see cref="Quantities.ToLetters"/> gives them. No unit is taken for hertz.</summary>
    private static readonly string[] Hertz = ["", "hz", "hertz", "s1", "1s", "sec1", "1sec", "second1", "persecond"];

    private static readonly string[] RadiansPerSecond = ["rads", "rads1", "radsec", "radianss", "radianss1"];

    /// <summary>The formula for a quantity; null if the file lacks what it needs.</summary>
    public static StarterFormula? FindFormula(Quantity quantity, ColumnSurvey survey) =>
        quantity switch
        {
            Quantity.PeakPeriod => FindPeakPeriod(survey),
            Quantity.WindSpeed => FindWindSpeed(survey),
            Quantity.WindDirection => FindWindDirection(survey),
            _ => null,
        };

    /// <summary>True for the name of a variable that is loaded only for a formula.</summary>
    public static bool IsInput(string name) => name is "fp" or "wind_east" or "wind_north" or "wind_x" or "wind_y";

    /// <summary>The digits in a heading, which for wind give its height.</summary>
    public static string DigitsOf(Column column) =>
        string.Concat(Headings.WithoutUnit(column.Heading).Where(char.IsAsciiDigit));

    private static StarterFormula? FindPeakPeriod(ColumnSurvey survey)
    {
        if (survey.FindLeaders("peak-frequency") is not [var frequency])
            return null;
        FormulaInput[] inputs = [new("fp", frequency, Unit: "")];
        var unit = Quantities.ToLetters(frequency.Unit);
        if (RadiansPerSecond.Contains(unit))
            return new("2 * pi / fp", inputs);
        return Hertz.Contains(unit) ? new("1 / fp", inputs) : null;
    }

    private static StarterFormula? FindWindSpeed(ColumnSurvey survey)
    {
        if (FindCompassComponents(survey) is { } compass)
            return new("hypot(wind_east, wind_north)", compass);
        var alongGrid = FindComponents(survey, ("wind_x", "x-wind"), ("wind_y", "y-wind"));
        return alongGrid is null ? null : new("hypot(wind_x, wind_y)", alongGrid);
    }

    /// <summary>The components point to where the wind goes, so it comes from the opposite bearing.</summary>
    private static StarterFormula? FindWindDirection(ColumnSurvey survey) =>
        FindCompassComponents(survey) is { } compass
            ? new("mod(180 + degrees(atan2(wind_east, wind_north)), 360)", compass)
            : null;

    private static FormulaInput[]? FindCompassComponents(ColumnSurvey survey) =>
        FindComponents(survey, ("wind_east", "eastward-wind"), ("wind_north", "northward-wind"));

    /// <summary>The best pair of components, which must be of one height.</summary>
    private static FormulaInput[]? FindComponents(
        ColumnSurvey survey,
        (string Name, string Measure) first,
        (string Name, string Measure) second
    )
    {
        if (survey.FindLeaders(first.Measure) is not [var one] || survey.FindLeaders(second.Measure) is not [var other])
            return null;
        if (DigitsOf(one) != DigitsOf(other))
            return null;
        return [new(first.Name, one, SpeedUnit), new(second.Name, other, SpeedUnit)];
    }
}
