using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>A response amplitude operator at one heading.</summary>
/// <param name="Frequencies">In rad/s, rising.</param>
/// <param name="Amplitudes">The response per metre of wave at each frequency.</param>
/// <param name="ResponseUnit">The unit of the response; empty if the file does not state one per metre.</param>
internal sealed record RaoCurve(double[] Frequencies, double[] Amplitudes, string ResponseUnit)
{
    private const string PerMetre = "/m";

    /// <summary>The first frequency must lie above this, which lets it be zero.</summary>
    private const double JustBelowZero = -1e-300;

    /// <summary>
    /// Reads a file that has frequency and amplitude (and perhaps a phase), or a #HEADING line and an amplitude for
    /// each heading. Between two headings the amplitude is linear.
    /// </summary>
    public static Fin<RaoCurve> Read(NumberFile file, ResponseOptions options)
    {
        var headings = ReadHeadings(file);
        if (FindBadRow(file, amplitudeCount: Math.Max(1, headings.Length)) is { } problem)
            return problem;

        double[] frequencies = [.. file.Rows.Select(row => row.Values[0])];
        return from amplitudes in ReadAmplitudes(file, headings, options)
            select new RaoCurve(frequencies, amplitudes, ReadResponseUnit(file));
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

    /// <summary>The unit on the #UNIT line, without its "/m".</summary>
    private static string ReadResponseUnit(NumberFile file)
    {
        var stated = file.Comment("UNIT")?.Trim(' ', ':') ?? "";
        return stated.EndsWith(PerMetre, StringComparison.Ordinal) ? stated[..^PerMetre.Length] : "";
    }

    /// <summary>
    /// The first fault in the rows. Each has a frequency, the amplitudes, and at most as many phases.
    /// </summary>
    private static Problem? FindBadRow(NumberFile file, int amplitudeCount)
    {
        if (file.Rows.Count < 2)
            return Problem.Input(
                "bad-rao",
                "an RAO needs two frequencies or more.",
                "Check that it is the right file.",
                file.Place
            );

        var previousFrequency = JustBelowZero;
        foreach (var row in file.Rows)
        {
            var afterFrequency = row.Values.Length - 1;
            var hasRightWidth = afterFrequency >= amplitudeCount && afterFrequency <= 2 * amplitudeCount;
            if (!hasRightWidth || row.Values.Contains(double.NaN) || row.Values[0] <= previousFrequency)
            {
                var place = file.Place with { Line = row.Line };
                return Problem.Input(
                    "bad-rao",
                    $"this row does not hold a rising frequency and {Show.Count(amplitudeCount, "amplitude")}.",
                    "Give frequencies in rad/s, and list several headings on a #HEADING line.",
                    place
                );
            }
            previousFrequency = row.Values[0];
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
