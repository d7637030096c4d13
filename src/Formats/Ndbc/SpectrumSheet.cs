namespace Metocean.Formats;

/// <summary>
/// NDBC's spectral wave densities, as the sea-state parameters that follow from the moments m(n) = Σ S·f^n·Δf:
/// Hm0 = 4·√m0, Tz = √(m0/m2), Te = m(−1)/m0, and Tp from the highest band.
/// </summary>
internal sealed class SpectrumSheet(Input input, Setting load)
    : TableSheet(input, DelimitedRows.Open(input, ' '), load, rows => NdbcSheet.Plain(rows, input))
{
    private const double Missing = 999;

    public override IReadOnlyList<Column> Columns =>
        [
            new("Hm0", "m") { Aliases = ["hs", "WVHT"] },
            new("Tz", "s") { Aliases = ["Tm02", "APD"] },
            new("Te", "s"),
            new("Tp", "s") { Aliases = ["DPD"] },
        ];

    public static bool Matches(Input input) =>
        NdbcSheet.Fields(input) is { Length: > 5 } fields && fields.All(field => Numbers.Lenient(field) is > 0 and < 5);

    public override void Read(int[] columns, RowSink sink)
    {
        if (!Matches(Input))
            throw new RefusalException(
                "unknown-format",
                "the first line does not list the frequencies of an NDBC spectrum.",
                "Leave format: out.",
                Input.At(1)
            );
        double[] frequencies = [.. (NdbcSheet.Fields(Input) ?? []).Select(field => Numbers.Lenient(field))];
        var last = frequencies.Length - 1;
        var widths = Kernels.Generate(frequencies.Length, i =>
            (frequencies[Math.Min(i + 1, last)] - frequencies[Math.Max(i - 1, 0)]) / (i == 0 || i == last ? 1 : 2)
        );
        if (widths.Min() <= 0)
            throw new RefusalException(
                "bad-header",
                "the frequencies do not rise.",
                "Download the file again.",
                Input.At(1)
            );
        var row = new double[columns.Length];
        base.Read(
            [.. Enumerable.Range(base.Columns.Count - frequencies.Length, frequencies.Length)],
            (stamp, densities, line) =>
            {
                double m0 = 0,
                    m2 = 0,
                    inverse = 0;
                var peak = 0;
                for (var i = 0; i <= last; i++)
                {
                    var energy = densities[i] is Missing or < 0 ? double.NaN : densities[i] * widths[i];
                    (m0, m2, inverse) = (
                        m0 + energy,
                        m2 + energy * frequencies[i] * frequencies[i],
                        inverse + energy / frequencies[i]
                    );
                    if (densities[i] > densities[peak])
                        peak = i;
                }
                ReadOnlySpan<double> derived =
                [
                    4 * Math.Sqrt(m0),
                    Math.Sqrt(m0 / m2),
                    inverse / m0,
                    m0 > 0 ? 1 / frequencies[peak] : double.NaN,
                ];
                for (var i = 0; i < row.Length; i++)
                    row[i] = derived[columns[i]];
                sink(stamp, row, line);
            }
        );
    }
}
