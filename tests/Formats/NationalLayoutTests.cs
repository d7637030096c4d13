namespace Metocean.Tests;

/// <summary>Synthetic tables in the layouts of national weather services.</summary>
public class NationalLayoutTests : InFolder
{
    [Fact]
    public void KMA_heads_its_times_TM()
    {
        var path = Write("a.csv", "TM,WH_MAX,WH_SIG\n202101100000,3,2\n202101100100,4,2.5");
        var record = TryLoad(path).Value().Record;
        Assert.Equal([2, 2.5], record["hs"].Data);
        Assert.Equal("2021-01-10 01:00", record.Almanac.FormatTime(record.Times[1]));
    }

    [Theory]
    [InlineData("Wind Dir (10s deg)", 240)]
    [InlineData("Direcc. Media de Proced.(0=N,90=E)", 24)]
    public void A_direction_has_the_scale_of_its_heading(string heading, double degrees)
    {
        var path = Write("a.csv", $"time\t{heading}\n2021-01-10\t24\n2021-01-11\t25");
        var study = TryLoad(path, "variables: {direction: {column: 2, unit: deg}}").Value();
        Near(degrees, study.Record["direction"].Data[0], 1e-12);
        Assert.DoesNotContain("unit-assumed", study.Codes());
    }

    [Fact]
    public void Doubtful_winds_of_Meteo_France_are_removed()
    {
        const string Text = "NUM_POSTE;AAAAMMJJHH;FF;QFF\n1;2021011000;5;1\n1;2021011001;40;2\n1;2021011002;6;9";
        var study = TryLoad(Write("a.csv", Text), "variables: {v: FF}").Value();
        Assert.Equal([5, 6], study.Record["v"].Data.Where(double.IsFinite));
    }
}
