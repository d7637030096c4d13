using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>
/// NDBC's files of directions and their coefficients (swdir, swdir2, swr1 and swr2) have the same headings as those of
/// spectral densities (swden). This tells them apart by their names and their numbers.
/// </summary>
internal static partial class DensityCheck
{
    /// <summary>The constant α of Phillips' saturation range, as in the Pierson-Moskowitz spectrum.</summary>
    private const double PhillipsConstant = 0.0081;

    /// <summary>Young seas pass the saturation range by a few times, but no record does so by this as a rule.</summary>
    private const double MostTimesSaturation = 10;

    private const string Remedy = "Use the station's spectral densities (swden), whose names are like 44007w2010.txt.";

    /// <summary>Refuses a file that holds no densities, and gives a warning for one that may not.</summary>
    /// <param name="input">The file.</param>
    /// <param name="frequencies">Its frequencies, which head its last columns.</param>
    public static Notice? RequireDensities(Input input, double[] frequencies)
    {
        if (NameOfDirectionalFile().IsMatch(input.Name))
            throw NoDensities("by its name, this file holds", input);

        var head = DelimitedRows.Preview(input.HeadText, NamedMark.Blanks, input);
        string[][] spectra =
        [
            .. from row in head.Skip(1)
            where !row.IsComment && row.Cells.Length > frequencies.Length
            where Numbers.ParseOrNaN(row.Cells[^1]) is >= 0 and not SpectrumSheet.MissingCode
            select row.Cells[^frequencies.Length..],
        ];
        var mostDensity = MostTimesSaturation * SaturatedDensity(frequencies[^1]);
        var impossible = spectra.Count(cells => Numbers.ParseOrNaN(cells[^1]) > mostDensity);
        if (2 * impossible <= spectra.Length)
            return null;

        var hasDecimals = spectra.Any(cells => cells.Any(cell => cell.Contains('.')));
        if (!hasDecimals)
            throw NoDensities("these whole numbers are far above any spectrum of waves, and seem to be", input);
        const string Doubt = "the highest band holds far more energy than waves can, so these may be no densities.";
        return new("implausible-spectrum", $"{Doubt} {Remedy}");
    }

    /// <summary>Phillips (1958): S(f) = α·g²·(2π)⁻⁴·f⁻⁵, in m²/Hz.</summary>
    private static double SaturatedDensity(double frequency) =>
        PhillipsConstant * Physics.Gravity * Physics.Gravity / (Math.Pow(2 * Math.PI, 4) * Math.Pow(frequency, 5));

    private static RefusalException NoDensities(string evidence, Input input) =>
        new(
            "not-a-spectrum",
            $"{evidence} NDBC's directions or directional coefficients, from which no wave height follows.",
            Remedy,
            input.PlaceAt()
        );

    /// <summary>The station, a letter for the kind of file, perhaps one for the part, and the year.</summary>
    [GeneratedRegex(@"^\d{5}[dijk][b-d]?\d{4}\.txt(\.gz)?$")]
    private static partial Regex NameOfDirectionalFile();
}
