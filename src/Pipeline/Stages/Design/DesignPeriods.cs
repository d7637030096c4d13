namespace Metocean.Pipeline;

/// <summary>The periods that go with a design wave height, in any type of period.</summary>
internal sealed class DesignPeriods
{
    private static readonly string[] EnergyPeriodNames = ["te", "tm10", "tm_10", "tm-10"];

    private readonly PeriodRatios ratios;

    /// <summary>The adopted period first, and then the record's other ones.</summary>
    private readonly Source[] sources;

    /// <summary>From the period that counts the waves to Tz in seconds.</summary>
    private readonly double factorToTz;

    private readonly double tm01OverTz;

    private DesignPeriods(PeriodRatios ratios, Source[] sources)
    {
        this.ratios = ratios;
        this.sources = sources;
        SourceOfWaveCount = SourceOf(PeriodType.Tz);
        factorToTz = FactorToSeconds(SourceOfWaveCount, PeriodType.Tz);
        tm01OverTz = ratios.Factor(PeriodType.Tz, PeriodType.Tm01);
    }

    /// <summary>The record's period that is adopted.</summary>
    public Variable Variable => sources[0].Variable;

    /// <summary>What that period is.</summary>
    public PeriodType Type => sources[0].Type;

    /// <summary>The joint fit that gives that period; null if the storm peaks do.</summary>
    public FitOutcome? JointFit => sources[0].JointFit;

    /// <summary>Periods grow with this power of the wave height.</summary>
    public double Exponent => SourceOfWaveCount.OfStorms.Exponent;

    /// <summary>The number of waves follows best from a measured Tz.</summary>
    private Source SourceOfWaveCount { get; }

    /// <summary>The periods of a record; null if none of them was observed at the peaks of enough storms.</summary>
    /// <param name="record">The record.</param>
    /// <param name="storms">The storms of its wave height.</param>
    /// <param name="options">The section <c>design:</c>.</param>
    /// <param name="preferred">Names of variables, of which the first that is a period is adopted.</param>
    /// <param name="jointFits">The adopted fits whose first variable is the wave height.</param>
    public static DesignPeriods? Find(
        SeaRecord record,
        WholeStorms storms,
        DesignOptions options,
        IEnumerable<string> preferred,
        FitOutcome[] jointFits
    )
    {
        var byQuantity = record.Variables.OrderBy(variable => variable.Quantity).Select(variable => variable.Name);
        Source[] sources =
        [
            .. from name in preferred.Union(byQuantity)
            let variable = record[name]
            where variable.Quantity.IsPeriod()
            let ofStorms = StormPeriods.Fit(storms, variable.Data)
            where ofStorms is not null
            let joint = Array.Find(jointFits, fit => IsGivenFirstVariable(fit, name))
            select new Source(variable, TypeOf(variable, options), ofStorms, joint),
        ];
        return sources.Length == 0 ? null : new(new PeriodRatios(options.Gamma), sources);
    }

    /// <summary>True if the record has this type of period, so that it needs no assumed spectrum.</summary>
    public bool IsObserved(PeriodType type) => SourceOf(type).Type == type;

    /// <summary>The periods of a type, in seconds, that go with a wave height in the record's unit.</summary>
    public CompanionRange RangeAt(double hs, PeriodType type)
    {
        var source = SourceOf(type);
        var range = source.JointFit?.Fitted.Joint is { } joint ? RangeInJoint(joint, hs) : source.OfStorms.RangeAt(hs);
        return range.Times(FactorToSeconds(source, type));
    }

    /// <summary>
    /// Tz in a row of the record. Where the row lacks it, the median at the row's wave height stands in.
    /// </summary>
    public double TzOfRow(int row, double hs)
    {
        var source = SourceOfWaveCount;
        var period = HasPeriod(row) ? source.Variable.Data[row] : source.OfStorms.MedianAt(hs);
        return period * factorToTz;
    }

    /// <summary>True if a row has the period from which its waves are counted.</summary>
    public bool HasPeriod(int row) => SourceOfWaveCount.Variable.Data[row] > 0;

    /// <summary>A sea state as the distributions of single waves take it.</summary>
    public ShortTermState DescribeState(double hsMetres, double tz, double depth) =>
        new(hsMetres, tz, tz * tm01OverTz, depth);

    private static PeriodType TypeOf(Variable period, DesignOptions options)
    {
        var isNamedAsEnergyPeriod = EnergyPeriodNames.Contains(period.Name, StringComparer.OrdinalIgnoreCase);
        return period.Quantity switch
        {
            Quantity.ZeroCrossingPeriod => PeriodType.Tz,
            Quantity.PeakPeriod => PeriodType.Tp,
            _ => options.MeanPeriod ?? (isNamedAsEnergyPeriod ? PeriodType.Te : PeriodType.Tm01),
        };
    }

    /// <summary>True if a fit has the distribution of this variable given its first one alone.</summary>
    private static bool IsGivenFirstVariable(FitOutcome fit, string name) =>
        fit.Fitted.Joint is { IsRosenblatt: true }
        && FitSettings.VariableNames(fit.Settings) is [_, var second, ..]
        && second == name;

    /// <summary>The quantiles of a joint model's second variable, given its first.</summary>
    private static CompanionRange RangeInJoint(JointDistribution joint, double hs)
    {
        var scores = new double[joint.Dimension];
        var state = joint.StateAt(scores);
        state[0] = hs;
        joint.ToNormal(state, scores);
        var others = new double[joint.Dimension - 2];
        return CompanionRange.FromScores(score => joint.StateAt([scores[0], score, .. others])[1]);
    }

    /// <summary>The record's period of a type, or else the adopted one.</summary>
    private Source SourceOf(PeriodType type) => Array.Find(sources, source => source.Type == type) ?? sources[0];

    private double FactorToSeconds(Source source, PeriodType type) =>
        Units.ToBase(source.Variable.Unit) * ratios.Factor(source.Type, type);

    /// <summary>A period of the record, with its distribution at storm peaks and any adopted joint fit of it.</summary>
    private sealed record Source(Variable Variable, PeriodType Type, StormPeriods OfStorms, FitOutcome? JointFit);
}
