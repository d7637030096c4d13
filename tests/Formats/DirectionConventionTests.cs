using LanguageExt;

namespace Metocean.Tests;

/// <summary>Directions that are "going to". All files are synthetic.</summary>
public class DirectionConventionTests : InFolder
{
    private const string Described = "#Variable_name;standard_name;long_name;units\n#thq;";

    [Theory]
    [InlineData(Described + "sea_surface_wave_to_direction;Mean direction;degree\ntime,thq", true)]
    [InlineData(Described + "-;Direction towards which waves travel;degree\ntime,thq", true)]
    [InlineData("time,Wave direction (going to)", true)]
    [InlineData("time,Wave direction (deg to)", true)]
    [InlineData("time,wave_dir_to", true)]
    [InlineData(Described + "sea_surface_wave_from_direction;Mean direction;degree\ntime,thq", false)]
    [InlineData("time,Wave direction relative to north (deg)", false)]
    [InlineData("time,Wave direction (degrees clockwise from north)", false)]
    public void A_file_that_says_to_needs_the_key(string head, bool saysTo)
    {
        var unturned = Load(head, [10, 180, 350], "");
        Assert.Equal([10, 180, 350], unturned.Record["direction"].Data);
        Assert.Equal(saysTo, unturned.Codes().Contains("direction-convention"));
        Assert.DoesNotContain("direction-convention", Load(head, [10, 180, 350], "convention: from").Codes());
        Assert.Equal([190, 0, 170], Load(head, [10, 180, 350], "convention: to").Record["direction"].Data);
    }

    [Fact]
    public void Turning_a_file_that_says_from_is_warned_of() =>
        Assert.Contains("direction-convention", Load("time,Dir (coming from)", [1, 2, 3], "convention: to").Codes());

    [Fact]
    public void Signed_directions_and_radians_are_turned()
    {
        Assert.Equal([10, 81, 270], Load("time,dir", [-170, -99, 90], "convention: to").Record["direction"].Data);
        var radians = Load("time,dir (rad)", [1, 4, 2], "convention: to").Record["direction"].Data;
        Assert.Equal(4 - Math.PI, radians[1], 1e-12);
    }

    [Fact]
    public void A_turn_hides_no_code()
    {
        double[] values = [10, 999, -99.9, 0, 180, 200];
        Assert.Equal(
            "missing-value-code",
            Assert.Single(TryDirections("time,dir", values, "convention: to", "").Problems()).Key
        );
        var cleaned = TryDirections(
            "time,dir",
            values,
            "convention: to",
            "preprocess: [missing: {direction: [999, -99.9, 0]}]"
        );
        Assert.Equal([190, 0, 20], cleaned.Value().Record["direction"].Data.Where(double.IsFinite));
    }

    [Fact]
    public void A_holdout_is_turned_once()
    {
        var fitted = Write("a.csv", "time,dir\n2001-01-01,10\n2001-01-02,350");
        var later = Write("b.csv", "time,dir\n2002-01-01,20\n2002-01-02,200");
        var study = TryLoad(fitted, $"holdout: '{later}', variables: {{dir: {{convention: to}}}}").Value();
        Assert.Equal([190, 170], study.Record["dir"].Data);
        Assert.Equal([200, 20], study.Holdout.Record["dir"].Data);
    }

    /// <summary>The station's directions rise evenly from 200° to 223°.</summary>
    [Theory]
    [InlineData("convention: to", 31.5, false)]
    [InlineData("", 211.5, true)]
    public void The_sites_of_a_grid_are_turned_or_warned(string key, double mean, bool warns)
    {
        var grid = BinaryFileTests.Fixture("cf/going-to.nc");
        Write("sea.yaml", $"sites: {{grid: '{grid}'}}\nload: {{variables: {{hs: {{}}, thq: {{{key}}}}}}}");
        Assert.Equal(0, Tool("run", PathOf("sea.yaml"), "--out", PathOf("out"), "--no-report").Status);
        var results = PathOf("out/sites/55N_2W/results.json");
        Near(mean, (double)ReadJson(results)["data"]["variables"]["thq"]["mean"], 1e-4);
        Assert.Equal(warns, File.ReadAllText(results).Contains("direction-convention", StringComparison.Ordinal));
    }

    [Fact]
    public void Only_a_direction_has_a_convention()
    {
        var path = Write("a.csv", "time,hs\n2001-01-01,1\n2001-01-02,2");
        Assert.Equal("bad-value", Assert.Single(TryLoad(path, "variables: {hs: {convention: to}}").Problems()).Key);
    }

    [Theory]
    [InlineData(180, 20, "from", true)]
    [InlineData(180, 20, "to", false)]
    [InlineData(0, 20, "to", true)]
    [InlineData(60, 20, "from", false)]
    [InlineData(180, 6, "from", false)]
    public void Strong_winds_against_their_waves_are_warned_of(int offset, int strongest, string convention, bool warns)
    {
        var rows =
            from hour in Enumerable.Range(0, 200)
            let strength = 0.55 + 0.45 * Math.Sin(hour / 9.0)
            let wind = hour * 7 % 360
            let waves = (wind + offset + hour % 30) % 360
            select FormattableString.Invariant(
                $"{TimeAt(hour)},{4 * strength},{strongest * strength},{wind},{waves}\n"
            );
        var path = Write("a.csv", "time,hs,wspd,wdir,mwd\n" + string.Concat(rows));
        var keys = $"variables: {{hs: {{}}, wspd: {{}}, wdir: {{}}, mwd: {{convention: {convention}}}}}";
        Assert.Equal(warns, TryLoad(path, keys).Value().Codes().Contains("opposed-directions"));
    }

    private static string TimeAt(int hour) => $"2001-01-{1 + hour / 24:00} {hour % 24:00}:00";

    private Study Load(string head, double[] values, string keys) => TryDirections(head, values, keys, "").Value();

    private Fin<Study> TryDirections(string head, double[] values, string keys, string rest)
    {
        var rows = values.Select((value, hour) => $"\n{TimeAt(hour)},{Show.Exact(value)}");
        return TryLoad(
            Write("a.csv", head + string.Concat(rows)),
            $"variables: {{direction: {{column: 2, {keys}}}}}",
            rest
        );
    }
}
