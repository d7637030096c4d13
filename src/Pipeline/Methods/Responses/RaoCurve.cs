using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>A response amplitude operator at one heading.</summary>
/// <param name="Frequencies">In rad/s, rising.</param>
/// <param name="Amplitudes">The response per metre of wave at each frequency.</param>
/// <param name="ResponseUnit">The unit of the response; empty if the file does not state one.</param>
internal sealed record RaoCurve(double[] Frequencies, double[] Amplitudes, string ResponseUnit)
{
    /// <summary>
    /// Reads a file that has frequency and amplitude (and perhaps a phase), or a #HEADING line and an amplitude for
    /// each heading. Between two headings the amplitude is linear.
    /// </summary>
    public static Fin<RaoCurve> Read(NumberFile file, ResponseOptions options)
    {
        var headings = ReadHeadings(file);
        var unit = RaoUnits.ChooseFrequencyUnit(file, options);
        double[] frequencies = [.. file.Rows.Select(row => unit.ToRadiansPerSecond(row.Values[0]))];
        if (FindBadRow(file, frequencies, amplitudeCount: Math.Max(1, headings.Length)) is { } problem)
            return problem;

        return from amplitudes in ReadAmplitudes(file, headings, options)
            select FromColumns(frequencies, amplitudes, RaoUnits.ReadAmplitudeUnit(file));
    }

    /// <summary>The curve per metre of wave, in order of rising frequency.</summary>
    private static RaoCurve FromColumns(double[] frequencies, double[] amplitudes, AmplitudeUnit unit)
    {
        var perMetre = Kernels.Map(amplitudes, amplitude => amplitude / unit.WaveMetres);
        Array.Sort(frequencies, perMetre);
        return new(frequencies, perMetre, unit.Response);
    }

    /// <summary>The numbers on the #HEADING line, if there is one.</summary>
    private static double[] ReadHeadings(NumberFile file)
    {
        var line = file.Comment("HEADING") ?? "";
        List<double> headings = [];
        foreach (var word in line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (double.TryParse(word, CultureInfo.InvariantCulture, out var degrees) && double.IsFinite(degrees))
                headings.Add(degrees);
        }
        return [.. headings];
    }

    /// <summary>
    /// The first fault in the rows. Each has a frequency, the amplitudes, and at most as many phases.
    /// </summary>
    private static Problem? FindBadRow(NumberFile file, double[] frequencies, int amplitudeCount)
    {
        if (file.Rows.Count < 2)
            return Problem.Input(
                "bad-rao",
                "an RAO needs two frequencies or more.",
                "Check that it is the right file.",
                file.Place
            );

        var areRising = frequencies[^1] > frequencies[0];
        bool Follows(double previous, double next) => areRising ? next > previous : next < previous;
        foreach (var (i, row) in file.Rows.Index())
        {
            var isFrequency = double.IsFinite(frequencies[i]) && frequencies[i] >= 0;
            var isInOrder = i == 0 || Follows(frequencies[i - 1], frequencies[i]);
            var afterFrequency = row.Values.Length - 1;
            var hasRightWidth = afterFrequency >= amplitudeCount && afterFrequency <= 2 * amplitudeCount;
            if (!hasRightWidth || row.Values.Contains(double.NaN) || !isFrequency || !isInOrder)
            {
                var place = file.Place with { Line = row.Line };
                return Problem.Input(
                    "bad-rao",
                    $"this row needs the next frequency or period, and {Show.Count(amplitudeCount, "amplitude")}.",
                    "Give the rows in rising or falling order, and list several headings on a #HEADING line.",
                    place
                );
            }
        }
        return null;
    }

    /// <summary>The amplitude in each row, at the chosen heading if the file has several.</summary>
    private static Fin<double[]> ReadAmplitudes(NumberFile file, double[] headings, ResponseOptions options)
    {
        if (headings.Length <= 1)
            return file.Rows.Select(row => row.Values[1]).ToArray();

        var areRising = Enumerable.Range(1, headings.Length - 1).All(i => headings[i] > headings[i - 1]);
        if (!areRising || options.Heading is not { } heading || heading < headings[0] || heading > headings[^1])
        {
            return options.HeadingSetting.Mistake(
                "bad-heading",
                $"the RAO has headings from {Show.Number(headings[0])} to {Show.Number(headings[^1])} degrees.",
                "Set heading: to one in that range; in the file they must rise."
            );
        }

        double AtHeading(double[] row) => Kernels.Interpolate(headings, row.AsSpan(1, headings.Length), heading);
        return file.Rows.Select(row => AtHeading(row.Values)).ToArray();
    }
}
