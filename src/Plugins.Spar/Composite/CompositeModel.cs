using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>
/// The block resampling method of Mackay and Jonathan (2020), the one joint model here that keeps serial correlation.
/// </summary>
[Export(typeof(Model))]
internal sealed class CompositeModel()
    : Model(
        "composite",
        "A model of storm peaks that simulates a long record of sea states from rescaled observed storms."
    )
{
    private const string SteepnessFormulas =
        "{name: steepness, forward: 2 * pi * x / (g * y^2), back: sqrt(2 * pi * x / (g * y))}";

    public override string Citation =>
        "Mackay and Jonathan (2020), Estimation of environmental contours using a block resampling method, "
        + "OMAE2020-18308.";

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) => CompositeOptions.Keys;

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        MarginEstimator.FindMistakes(settings);

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var options = CompositeOptions.Read(request.Settings);
        var record = request.Record.Complete(options.Variables);
        if (record.HasGivenLength || record.Rows == 0)
        {
            return request.Settings.Mistake(
                "needs-series",
                "composite needs a time series of both variables.",
                "Load the record with its times, or use conditional-extremes."
            );
        }

        return from second in ChooseSecondVariable(record, options)
            from fitted in FitStorms(request, options, record, second)
            select fitted;
    }

    /// <summary>Cuts the usable states into storms, and fits their peaks.</summary>
    private static Fin<FittedModel> FitStorms(
        FitRequest request,
        CompositeOptions options,
        SeaRecord record,
        SecondVariable second
    )
    {
        var firstValues = record.Variables[0].Data;
        var secondValues = second.Variable.Data;
        // A calm has no steepness that leads back to its period.
        bool IsUsable(int row) => !double.IsNaN(secondValues[row]) && !(second.IsSteepness && firstValues[row] == 0);
        var usable = Kernels.IndicesWhere(record.Rows, IsUsable);

        var clock = Kernels.PickRows(Storms.ClockOf(record), usable);
        double[][] columns = [Kernels.PickRows(firstValues, usable), Kernels.PickRows(secondValues, usable)];
        var storms = StormSet.CutRecord(clock, columns, options.SeparationHours);

        var rowsInWholeRecord = Kernels.PickRows(request.Record.RowsWith(options.Variables), usable);
        var peakRows = Array.ConvertAll(storms.Storms, storm => rowsInWholeRecord[storm.PeakRow]);
        var peakRowsInRecord = Array.ConvertAll(storms.Storms, storm => usable[storm.PeakRow]);
        var exposure = new StormExposure(record, Kernels.BlankOtherRows(firstValues, usable));
        var years = exposure.YearsOfStorms(peakRowsInRecord, firstValues);

        // Simulated storms have the rows of observed ones, so each row must stand for its share of these years.
        var paced = record with { StepHours = record.StepHours * (years / record.YearsOf(usable.Length)) };
        MarginStorms[] ListPeaks(PredictiveMethod method) =>
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(i => new MarginStorms(method, storms.PeaksOf(i), peakRows, years, Profile: null)),
            ];

        Variable[] variables = [record.Variables[0], second.Variable];
        return from predictive in MarginEstimator.FindStorms(request, ListPeaks)
            let setup = new CompositeSetup(options, paced, variables, second.Transform, peakRows, predictive)
            from fitted in FittedComposite.Fit(setup, storms, request.Work, earlier: null)
            select fitted;
    }

    /// <summary>Applies the user's formulas, or those of steepness.</summary>
    private static Fin<SecondVariable> TransformSecond(SeaRecord record, Setting formulas, bool isSteepness)
    {
        var first = record.Variables[0];
        return from transform in Transform.FromSettings(formulas, ["x", first.Name])
            from transformed in transform.Apply([first], record.Variables[1])
            select new SecondVariable(transformed, transform, isSteepness);
    }

    private Fin<SecondVariable> ChooseSecondVariable(SeaRecord record, CompositeOptions options)
    {
        var isHeightThenPeriod = HeightAndPeriod.FindIn(record.Variables) is { Height: 0 };
        return options.TransformChoice switch
        {
            TransformChoice.Formulas => TransformSecond(record, options.TransformSetting, isSteepness: false),
            TransformChoice.Steepness or TransformChoice.Automatic when isHeightThenPeriod => ToSteepness(record),
            TransformChoice.Steepness => options.TransformSetting.Mistake(
                "not-a-sea-state",
                "steepness needs the wave height first and then a period.",
                "Reorder the variables, or say what they are with quantity: under load."
            ),
            _ => new SecondVariable(record.Variables[1], Transform: null, IsSteepness: false),
        };
    }

    private Fin<SecondVariable> ToSteepness(SeaRecord record) =>
        from formulas in Yaml.Parse(SteepnessFormulas, Name)
        from second in TransformSecond(record, formulas, isSteepness: true)
        select second;

    /// <summary>The second variable as it is modelled, with the way to it if it is transformed.</summary>
    private sealed record SecondVariable(Variable Variable, Transform? Transform, bool IsSteepness);
}
