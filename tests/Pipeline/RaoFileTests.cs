using LanguageExt;

namespace Metocean.Tests;

/// <summary>The units and the range of an RAO file, on synthetic RAOs and seas.</summary>
public class RaoFileTests : InFolder
{
    private static readonly double[] Frequencies = Kernels.EvenlySpaced(0.05, 3, 60);

    private static double Heave(double omega) => 1 / (1 + Math.Pow(omega / 0.9, 4));

    private static string Rows(string unit, IEnumerable<double> frequencies, Func<double, double> amplitude)
    {
        double FirstColumn(double omega) =>
            unit switch
            {
                "Hz" => omega / Math.Tau,
                "s" => Math.Tau / omega,
                _ => omega,
            };
        return string.Concat(frequencies.Select(omega => $"{FirstColumn(omega)},{amplitude(omega)}\n"));
    }

    private Fin<Response> Read(string text, string keys = "")
    {
        var record = RunOn("", ("hs", [2, 7]), ("tz", [6, 9])).Record;
        var entry = $"{{rao: '{Write("a.csv", text)}', {keys}}}";
        var plan = Bind($"load: {{path: a, variables: {{hs: 1, tz: 2}}}}\nresponse: {{r: {entry}}}").Value();
        var settings = plan.Settings[PipelineKeys.Response].Entry("r");
        return Response.FromSettings(settings, record, Bundled.Source.ReadNumbers(Response.FileOf(settings)).Value());
    }

    private static string[] CodesOf(Response response) => [.. response.Warnings.Select(warning => warning.Code)];

    private double Reference() => Read("omega,heave\n" + Rows("rad/s", Frequencies, Heave)).Value().Evaluate([7, 9]);

    [Theory]
    [InlineData("Frequency (rad/s),heave", "rad/s")]
    [InlineData("Frequency (Hz),roll rate (rad/s/m)", "Hz")]
    [InlineData("freq_hz,heave", "Hz")]
    [InlineData("Frequency,heave\nHz,m/m", "Hz")]
    [InlineData("# Wave frequency in Hz\n# heave", "Hz")]
    [InlineData("Period (s),heave", "s")]
    [InlineData("Wave period,heave", "s")]
    [InlineData("T [s],heave", "s")]
    [InlineData("#---w(r/s)---\n# Period of roll: 12 s", "rad/s")]
    [InlineData("# omega\n# Second draft\n# Period of roll unknown", "rad/s")]
    [InlineData("Period,heave\ns,m/m", "s")]
    [InlineData("# A resonance at 0.1 Hz: frequency in rad/s and amplitude", "rad/s")]
    [InlineData("# Columns: period (s) and heave", "s")]
    public void The_heading_gives_the_unit_in_either_order(string heading, string unit)
    {
        foreach (var frequencies in new[] { Frequencies, Enumerable.Reverse(Frequencies) })
        {
            var response = Read($"{heading}\n{Rows(unit, frequencies, Heave)}").Value();
            Near(Reference(), response.Evaluate([7, 9]), 1e-9);
            Assert.Empty(response.Warnings);
        }
    }

    [Theory]
    [InlineData("", "rad/s", "", true)]
    [InlineData("Frequency (1/s),heave\n", "rad/s", "", true)]
    [InlineData("Frequency (s^-1),heave\n", "rad/s", "", true)]
    [InlineData("", "Hz", "frequency-unit: Hz", false)]
    [InlineData("Frequency (Hz),heave\n", "s", "frequency-unit: s", true)]
    public void A_unit_that_is_missing_or_contradicted_is_asked_for(string heading, string unit, string key, bool asks)
    {
        var response = Read(heading + Rows(unit, Frequencies, Heave), key).Value();
        Near(Reference(), response.Evaluate([7, 9]), 1e-9);
        Assert.Equal(asks ? ["rao-unit"] : [], CodesOf(response));
    }

    [Fact]
    public void Amplitudes_per_foot_of_wave_are_converted()
    {
        var response = Read("omega,roll (deg/ft)\n" + Rows("rad/s", Frequencies, w => 0.3048 * Heave(w))).Value();
        Near(Reference(), response.Evaluate([7, 9]), 1e-9);
        Assert.Equal("deg", response.Unit);
    }

    [Theory]
    [InlineData("period,a\n0,1\n5,1\n", 2)]
    [InlineData("omega,a\n0.1,1\n0.5,1\n0.4,1\n0.9,1\n", 4)]
    public void A_period_of_zero_and_a_row_out_of_order_are_refused(string text, int line) =>
        Assert.Equal(line, Assert.Single(Read(text).Problems()).Place?.Line);

    [Theory]
    [InlineData(0.5, 3)]
    [InlineData(0, 0.55)]
    public void An_RAO_that_is_cut_short_says_what_is_lost(double from, double to)
    {
        var kept = Frequencies.Where(omega => omega >= from && omega <= to);
        Assert.Equal(["rao-coverage"], CodesOf(Read("omega,heave\n" + Rows("rad/s", kept, Heave)).Value()));
    }

    /// <summary>An RAO of one, continued at its ends, gives back the wave height.</summary>
    [Theory]
    [InlineData("pierson-moskowitz")]
    [InlineData("jonswap")]
    public void The_part_left_out_completes_the_spectrum(string spectrum)
    {
        var response = Read("omega,a\n0.5,1\n0.6,1\n0.7,1\n", $"spectrum: {spectrum}").Value();
        Assert.Matches(@" to (7|6\.99|7\.01)\. ", Assert.Single(response.Warnings).Message);
    }

    [Fact]
    public void An_RAO_that_ends_at_zero_but_misses_the_sea_is_doubted_too() =>
        Assert.Equal(["rao-coverage"], CodesOf(Read("omega,a\n1,0\n1.5,1\n2,0\n").Value()));

    [DataTheory]
    [InlineData("Frequency (rad/s)", "rad/s")]
    [InlineData("Frequency (Hz)", "Hz")]
    [InlineData("Period (s)", "s")]
    public void A_real_roll_RAO_matches_the_reference_in_every_unit(string heading, string unit)
    {
        const int BeamSeaColumn = 19;
        static double Parse(string cell) => double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture);
        var roll = File.ReadLines($"{DataFolder}/raos/B22_roll.rao")
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToDictionary(cells => Parse(cells[0]), cells => Parse(cells[BeamSeaColumn]));
        var response = Read($"{heading},roll (deg/m)\n{Rows(unit, roll.Keys, omega => roll[omega])}").Value();
        Near(3.918, response.Evaluate([1, 8]), 0.005);
        Assert.Empty(response.Warnings);
    }
}
