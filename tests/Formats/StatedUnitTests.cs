using LanguageExt;

namespace Metocean.Tests;

/// <summary>Units as files state them. All files are synthetic.</summary>
public class StatedUnitTests : InFolder
{
    private const double Knot = 1852.0 / 3600;

    [Theory]
    [InlineData("km h-1", "km/h")]
    [InlineData("km/hr", "km/h")]
    [InlineData("kilometres per hour", "km/h")]
    [InlineData("miles per hour", "mph")]
    [InlineData("nautical miles per hour", "knots")]
    [InlineData("KTS", "knots")]
    [InlineData("Metres/Second", "m/s")]
    [InlineData("meter second-1", "m/s")]
    [InlineData("meters_per_second", "m/s")]
    [InlineData("m s**-1", "m/s")]
    [InlineData("m.s^-1", "m/s")]
    [InlineData("m s^{-1}", "m/s")]
    [InlineData("ms-1", "m/s")]
    [InlineData("ms⁻¹", "m/s")]
    [InlineData("m / s", "m/s")]
    [InlineData("cms-1", "cm/s")]
    [InlineData("1e-2 m", "cm")]
    [InlineData("centimeters", "cm")]
    [InlineData("secs", "s")]
    [InlineData("degT", "deg")]
    [InlineData("degreestrue", "deg")]
    [InlineData("degrees_true", "deg")]
    [InlineData("degrees clockwise from true north", "deg")]
    [InlineData("deg C", null)]
    [InlineData("degrees_Celsius", null)]
    [InlineData("m2 s", null)]
    [InlineData("m/s2", null)]
    [InlineData("s-1", null)]
    [InlineData("ms", null)]
    [InlineData("m*100", null)]
    [InlineData("0 m", null)]
    public void A_spelling_is_its_unit(string spelling, string name) =>
        Assert.Equal(name, Units.StandardName(spelling));

    [Theory]
    [InlineData("time,v (km/hr)", 1 / 3.6)]
    [InlineData("time,v[unit=\"knots\"]", Knot)]
    [InlineData("time,Wind (10 m)(kt)", Knot)]
    [InlineData("time,Wind (kt)(10 m)", Knot)]
    [InlineData("time,Wind (kt) at 10 m", Knot)]
    [InlineData("time,Wind (knots at 10 m)", Knot)]
    [InlineData("time,\"Wind (knots, 10 m)\"", Knot)]
    [InlineData("time,WS_KT_10m", Knot)]
    [InlineData("time,Wind (0.1 m/s)", 0.1)]
    [InlineData("time,v\n,miles per hour", 0.44704)]
    [InlineData("Conventions,G,BADC-CSV,1\nlong_name,x,Mean wind,knots\ndata\ntime,x", Knot)]
    [InlineData("#Variable_name;standard_name;long_name;units\n#x;wind_speed;Wind;km h-1\ntime,x", 1 / 3.6)]
    [InlineData("# x,units,knots\ntime,x", Knot)]
    [InlineData("# FH = Hourly mean wind speed (in 0.1 m/s) at 10 m\ntime,FH", 0.1)]
    [InlineData("# WSPD: speed at 10 m, in knots\ntime,WSPD", Knot)]
    [InlineData("# Wave heights are in feet, wind speeds in knots.\ntime,WSPD", Knot)]
    [InlineData("# Units: knots\ntime,WSPD", Knot)]
    [InlineData("# Units: knots\ntime,WSPD (m/s)", 1)]
    [InlineData("# Current speed in knots\n# WSPD: anemometer at 4 (m)\n# WSPD accuracy (knots)\ntime,WSPD", 1)]
    [InlineData("time,Wind (10 m)", 1)]
    [InlineData("time,Wind (10 min)", 1)]
    [InlineData("time,Wind (mean)", 1)]
    [InlineData("time,Wind (in situ)", 1)]
    [InlineData("time,Wind (M1)", 1)]
    [InlineData("time,Wind (0.5 h)", 1)]
    [InlineData("time,Wind (10 meters)", 1)]
    [InlineData("time,wind_speed_10_meters", 1)]
    [InlineData("time,Wind at 33 ft", 1)]
    [InlineData("time,Wind (WSPD)", 1)]
    [InlineData("time,Wind (ms)", 1)]
    [InlineData("time,v\nUTC,-", 1)]
    public void A_unit_is_found_where_the_file_states_it(string head, double factor)
    {
        var study = Load(head, "unit: m/s").Value();
        Assert.Equal(10 * factor, study.Record["v"].Data[0], 1e-12);
        Assert.DoesNotContain("unit-assumed", study.Codes());
    }

    [Theory]
    [InlineData("time,Wind (Bft)")]
    [InlineData("time,Wind (m/s x 10)")]
    [InlineData("time,Wind (leagues per hour)")]
    [InlineData("time,v\nUTC,blorps")]
    [InlineData("# WSPD = wind (Beaufort)\ntime,WSPD")]
    public void A_unit_that_is_not_understood_is_refused_and_both_remedies_work(string head)
    {
        Assert.Equal("unknown-unit", Assert.Single(Load(head, "unit: m/s").Problems()).Key);
        Assert.Equal(1, Load(head, "unit: m/s, file-unit: 0.1 m/s").Value().Record["v"].Data[0], 1e-12);
        var kept = Load(head, "").Value().Record["v"];
        Assert.Equal(10, kept.Data[0]);
        Assert.NotEqual("m/s", kept.Unit);
    }

    [Fact]
    public void An_unknown_word_in_brackets_is_warned_of_until_it_is_settled()
    {
        Assert.Contains("unit-assumed", Load("time,Wind (Gill)", "unit: m/s").Value().Codes());
        Assert.DoesNotContain("unit-assumed", Load("time,Wind (Gill)", "unit: m/s, file-unit: m/s").Value().Codes());
        Assert.Contains("unit-assumed", Load("time,Wind (kt)", "unit: m/s, file-unit: m/s").Value().Codes());
    }

    [Fact]
    public void Two_spellings_of_a_unit_that_is_never_converted_agree() =>
        Assert.Equal("degC", Load("time,v\nUTC,degrees_Celsius", "unit: degC").Value().Record["v"].Unit);

    [Fact]
    public void A_column_of_units_holds_for_each_row()
    {
        var path = Write("a.csv", "time,hs,hs_unit\n2001-01-01,150,cm\n2001-01-02,2,m\n2001-01-03,10,ft");
        var values = TryLoad(path, "variables: {hs: {unit: m}}").Value().Record["hs"].Data;
        Assert.Equal([1.5, 2, 3.048], values.Select(value => Math.Round(value, 9)));
    }

    [Theory]
    [InlineData(99)]
    [InlineData(999.9)]
    [InlineData(-99.9)]
    public void A_conversion_does_not_hide_a_code(double code)
    {
        var path = Write(
            "a.csv",
            $"time,v (knots)\n2001-01-01,10\n2001-01-02,{Show.Exact(code)}\n2001-01-03,20\n2001-01-04,15"
        );
        const string Keys = "variables: {v: {unit: m/s, quantity: wind-speed}}";
        var step = $"missing: {{v: [{Show.Exact(code)}]}}";
        Assert.Contains(step, Assert.Single(TryLoad(path, Keys).Problems()).ToString());
        var cleaned = TryLoad(path, Keys, $"preprocess: [{step}]").Value().Record["v"].Sample;
        Assert.Equal(3, cleaned.Count);
        Assert.Equal(20 * Knot, cleaned.Max, 1e-12);
    }

    [Fact]
    public void A_code_does_not_remove_an_ordinary_value_in_another_unit()
    {
        var path = Write("a.csv", "time,hs (cm)\n2001-01-01,50\n2001-01-02,99\n2001-01-03,200\n2001-01-04,9999");
        var study = TryLoad(path, "variables: {hs: {unit: m}}", "preprocess: [missing: {hs: [99, 9999]}]").Value();
        Assert.Equal(3, study.Record["hs"].Sample.Count);
        Assert.Contains("missing-value-code", study.Codes());
    }

    [Fact]
    public void Mangled_descriptions_never_crash() =>
        MangledInputTests.Survives(
            "#name;long_name;units\n#v;Wind;km h^-1\n# w = wind (in 0.1 m/s)\ntime,v,w,x (a)[m s**-1],y,y_unit\n2001-01-01,1,2,3,4,kt\n2001-01-02,1,2,3,4,mph\n"u8.ToArray(),
            400,
            bytes =>
                TryLoad(
                        Write("a", bytes),
                        "variables: {v: {unit: m/s}, w: {unit: m/s}, x: {column: 4, unit: knots}, y: {unit: m/s}}"
                    )
                    .Problems()
        );

    private Fin<Study> Load(string head, string keys) =>
        TryLoad(
            Write("a.csv", head + "\n2001-01-01 00:00,10\n2001-01-01 01:00,12\n2001-01-01 02:00,11\n"),
            $"variables: {{v: {{column: 2, {keys}}}}}"
        );
}
