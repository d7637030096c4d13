namespace Metocean.Pipeline;

/// <summary>How far the direction of the waves lies from that of the wind.</summary>
internal sealed class MisalignmentKind : StatisticKind
{
    private const double HalfCircle = Circle.Degrees / 2;

    private static readonly OptionKey<string?> WindKey = OptionKey.Optional(
        "wind",
        OptionTypes.Variable,
        "The direction of the wind; the record's first by default."
    );

    private static readonly OptionKey<string?> WavesKey = OptionKey.Optional(
        "waves",
        OptionTypes.Variable,
        "The direction of the waves; the record's first by default."
    );

    private static readonly OptionKey<double> WidthKey = OptionKey.WithDefault(
        "width",
        OptionTypes.Positive,
        "30",
        "The width of a class in degrees. One is centred on zero."
    );

    private static readonly OptionKey<Setting?> MisalignmentKey = OptionKey.Optional(
        "misalignment",
        OptionTypes.Unread(OptionType.Group(WindKey, WavesKey, WidthKey)),
        "The shares of the states by the direction of the waves less that of the wind."
    );

    public override OptionInfo Key => MisalignmentKey;

    public override IReadOnlyList<OptionInfo> FurtherKeys => [Breakdown.Key];

    public override Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var options = entry[MisalignmentKey];
        return from wind in VariableChoice.Find(options, WindKey, record, Quantity.WindDirection)
            from waves in VariableChoice.Find(options, WavesKey, record, Quantity.WaveDirection)
            from count in Binning.CountSectors(options.Get(WidthKey), options[WidthKey])
            from states in CountedStates.Find(entry, record, wind.Data, waves.Data)
            select states.Account(Describe(wind, waves, count, states));
    }

    /// <summary>The same angle, above −180° and up to 180°.</summary>
    private static double Signed(double angle) => HalfCircle - Kernels.WrapToPeriod(HalfCircle - angle, Circle.Degrees);

    private static Statistic Describe(Variable wind, Variable waves, int count, CountedStates states)
    {
        var wavesToDegrees = Units.ToBase(waves.Unit);
        var windToDegrees = Units.ToBase(wind.Unit);
        double AngleIn(int row) => Signed(waves.Data[row] * wavesToDegrees - wind.Data[row] * windToDegrees);
        var angles = Kernels.Generate(waves.Data.Length, AngleIn);
        var width = Circle.Degrees / count;
        var classesBelowZero = (count - 1) / 2;
        var firstCentre = -classesBelowZero * width;
        var classes = Classes.FromSectors("misalignment", angles, count, firstCentre);
        double? MeanSize(int[] rows) => rows.Length == 0 ? null : rows.Average(row => Math.Abs(angles[row]));

        object?[] Row(StatesPart part)
        {
            var shares = classes.CountRows(part.Rows).Select(each => CountedStates.Percent(each, part.Rows.Length));
            var mean = Circle.Mean(Kernels.PickRows(angles, part.Rows), Circle.Degrees);
            return
            [
                part.Name,
                part.Rows.Length,
                double.IsNaN(mean) ? null : Signed(mean),
                MeanSize(part.Rows),
                .. shares,
            ];
        }

        var centres = Enumerable.Range(0, count).Select(index => $"at {Show.Number(firstCentre + index * width)}");
        string[] columns =
        [
            states.IsSplit ? states.By.Heading : "part",
            "states",
            "mean (deg)",
            "mean size (deg)",
            .. centres,
        ];
        var caption =
            $"The share of the states in % by {waves.Name} less {wind.Name}, "
            + $"in classes of {Show.Number(width)} degrees; "
            + "it is positive where the waves come from clockwise of the wind";
        return new(new Table("misalignment", caption, columns, [.. states.ListParts().Select(Row)]))
        {
            Numbers = [new("meanSizeDegrees", states.Rows.Average(row => Math.Abs(angles[row])))],
        };
    }
}
