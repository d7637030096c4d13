namespace Metocean.Tests;

public class ResponseTests : InFolder
{
    private static double At(string response, double hs, double period, string name = "tz")
    {
        var study = RunOn("", ("hs", [1, 2]), (name, [8, 9]));
        var pipeline = Bind($"load: {{path: a, variables: {{hs: 1, {name}: 2}}}}\nresponse: {{r: {response}}}").Value();
        var settings = pipeline.Settings[PipelineKeys.Response].Entry("r");
        var file = Bundled.Source.ReadNumbers(Response.FileOf(settings)!).Value();
        return Response.FromSettings(settings, study.Record, file).Value().Evaluate([hs, period]);
    }

    [DataTheory]
    [InlineData("B22_roll", 90, 3.918)]
    [InlineData("B22_my_10", 180, 2.198e8)]
    public void An_RAO_matches_the_reference(string file, int heading, double expected) =>
        Near(expected, At($"{{rao: '{DataFolder}/raos/{file}.rao', heading: {heading}}}", 1, 8), 0.005);

    /// <summary>With RAO = 1 the response is the wave height, and with RAO = ω it is the height times 2π/Tz.</summary>
    [Theory]
    [InlineData("pierson-moskowitz", 0.7104)]
    [InlineData("jonswap", 0.7775)]
    public void A_spectrum_has_its_height_and_period(string spectrum, double tzOverTp)
    {
        string Rao(Func<double, double> amplitude) =>
            $"{{spectrum: {spectrum}, rao: '{Write("a.csv", "omega,amplitude\n" + string.Concat(Kernels.EvenlySpaced(0, 30, 1501).Select(w => $"{w},{amplitude(w)}\n")))}'}}";
        Near(
            [3, 3 * Math.Tau / 8, 3 * Math.Tau / (10 * tzOverTp)],
            [At(Rao(_ => 1), 3, 8), At(Rao(w => w), 3, 8), At(Rao(w => w), 3, 10, "tp")]
        );
    }

    [Fact]
    public void A_table_is_bilinear() =>
        Near(
            [3 * 7.5, 6 * 12],
            [
                At(
                    $"{{table: '{Write("t.csv", "hs\\tz,5,10\n0,0,0\n2,10,20\n4,20,40\n")}', variables: [hs, tz]}}",
                    3,
                    7.5
                ),
                At($"{{table: '{PathOf("t.csv")}', variables: [hs, tz]}}", 6, 12),
            ],
            1e-12
        );

    [Fact]
    public void A_response_that_is_the_wave_height_has_its_return_value_and_a_contour_its_highest_wave()
    {
        var study = Run(
            Sites.Simulated(30)
                + $"fit: {{f: {Sites.Truth}}}\nassess: {{return-periods: 1}}\ncontour: {{c: {{fit: f, method: isorm}}}}\nresponse: {{r: {{formula: 2 * hs}}}}"
        );
        var values = study.Responses[0].Values.ToDictionary(value => value.Source);
        Near(
            [2 * study.Fits[0].At(1), 2 * study.Curve("c", 1).Max(0), study.Curve("c", 1).Max(0)],
            [values["joint-model"].Value, values["contour"].Value, values["contour"].State[0].Value],
            1e-4
        );
        Near(values["observed"].Value, values["storm-peaks"].Value, 0.03);
        Assert.True(values["storm-peaks"].Value < values["joint-model"].Value);
    }
}
