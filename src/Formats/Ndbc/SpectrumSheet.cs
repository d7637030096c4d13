namespace Metocean.Formats;

/// <summary>
/// NDBC's spectral wave densities, as the sea-state parameters that follow from the moments m(n) = Σ S·f^n·Δf:
/// Hm0 = 4·√m0, Tz = √(m0/m2), Te = m(−1)/m0, and Tp from the highest band.
/// </summary>
internal sealed class SpectrumSheet(Input input, ReadingOptions options)
    : TableSheet(input, DelimitedRows.Open(input, NamedMark.Blanks), options, rows =>
        NdbcHeader.ReadLayout(rows, input)
    )
{
    public const double MissingCode = 999;
    private const int LeastBands = 6;

    /// <summary>A heading is taken for a frequency only below this many hertz.</summary>
    private const double FrequencyLimit = 5;

    /// <summary>The parameters, in the order in which <see cref="DeriveParameters"/> gives them.</summary>
    private static readonly Column[] Parameters =
    [
        new("Hm0", "m") { Aliases = ["hs", "WVHT"] },
        new("Tz", "s") { Aliases = ["Tm02", "APD"] },
        new("Te", "s"),
        new("Tp", "s") { Aliases = ["DPD"] },
    ];

    public override IReadOnlyList<Column> Columns => Parameters;

    /// <summary>True if a file has NDBC's headings of the time, and then frequencies.</summary>
    public static bool Matches(Input input) => ReadFrequencies(input) is not null;

    public override void Read(int[] columns, RowSink sink)
    {
        var frequencies = ReadFrequencies(Input) ?? throw NoSpectrum();
        if (frequencies.Skip(1).Where((frequency, below) => frequency <= frequencies[below]).Any())
            throw new RefusalException(
                "bad-header",
                "the frequencies do not rise.",
                "Download the file again.",
                Input.PlaceAt(1)
            );

        if (DensityCheck.RequireDensities(Input, frequencies) is { } doubt)
            Warnings.Add(doubt);

        var widths = BandWidths.FromCentres(frequencies);
        var firstBand = base.Columns.Count - frequencies.Length;
        var parameters = new double[Parameters.Length];
        var row = new double[columns.Length];
        base.Read([.. Enumerable.Range(firstBand, frequencies.Length)], PassParameters);

        void PassParameters(Stamp time, ReadOnlySpan<double> densities, int line)
        {
            DeriveParameters(densities, frequencies, widths, parameters);
            for (var index = 0; index < row.Length; index++)
                row[index] = parameters[columns[index]];
            sink(time, row, line);
        }
    }

    /// <summary>The frequencies in the first line; null if it lists none.</summary>
    private static double[]? ReadFrequencies(Input input)
    {
        if (NdbcHeader.ReadFields(input) is not { Length: >= LeastBands } fields)
            return null;
        var frequencies = Array.ConvertAll(fields, field => Numbers.ParseOrNaN(field));
        return frequencies.All(frequency => frequency is > 0 and < FrequencyLimit) ? frequencies : null;
    }

    /// <summary>Gives Hm0, Tz, Te and Tp of one spectrum. A missing or negative density makes them all NaN.</summary>
    private static void DeriveParameters(
        ReadOnlySpan<double> densities,
        double[] frequencies,
        double[] widths,
        double[] parameters
    )
    {
        var m0 = 0.0;
        var m2 = 0.0;
        var mMinus1 = 0.0;
        var peak = 0;
        for (var band = 0; band < frequencies.Length; band++)
        {
            var density = densities[band];
            var frequency = frequencies[band];
            var energy = density is MissingCode or < 0 ? double.NaN : density * widths[band];
            m0 += energy;
            m2 += energy * frequency * frequency;
            mMinus1 += energy / frequency;
            if (density > densities[peak])
                peak = band;
        }

        var hm0 = 4 * Math.Sqrt(m0);
        var tz = Math.Sqrt(m0 / m2);
        var te = mMinus1 / m0;
        var tp = m0 > 0 ? 1 / frequencies[peak] : double.NaN;
        ReadOnlySpan<double> derived = [hm0, tz, te, tp];
        derived.CopyTo(parameters);
    }

    private RefusalException NoSpectrum() =>
        new(
            "unknown-format",
            "the first line does not list the frequencies of an NDBC spectrum.",
            "Leave format: out.",
            Input.PlaceAt(1)
        );
}
