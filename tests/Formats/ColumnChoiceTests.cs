using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>What a column is taken to hold, and which one a variable is read from.</summary>
public class ColumnChoiceTests : InFolder
{
    private const string Hs = "sea_surface_wave_significant_height";

    [Theory]
    [InlineData("Hs (Hm0)(m)", "", "", "wave-height")]
    [InlineData("Total sea Hm0", "", "", "wave-height")]
    [InlineData("x", "", "Significant height of combined wind waves and swell", "wave-height")]
    [InlineData("x", "", "North Sea significant wave height, quality controlled", "wave-height")]
    [InlineData("VTZA", "sea_surface_wave_mean_period", "", "zero-crossing-period")]
    [InlineData("VGTA", "sea_surface_wave_mean_period", "", "mean-period")]
    [InlineData("t02", "", "mean period T02", "zero-crossing-period")]
    [InlineData("tm", "sea_surface_wave_period_at_variance_spectral_density_maximum", "", "peak-period")]
    [InlineData("tp", "", "period of maximum wave energy", "peak-period")]
    [InlineData("dir", "", "wind direction", "wind-direction")]
    [InlineData("waveDm", "", "mean wave direction", "wave-direction")]
    [InlineData("10-min mean wind speed above sea", "", "", "wind-speed")]
    [InlineData("Spd80mN", "", "", "wind-speed")]
    [InlineData("wspu", "", "Wind Speed, Zonal", "eastward-wind")]
    [InlineData("northward wind speed", "", "", "northward-wind")]
    [InlineData("Spd80mNStd", "", "", null)]
    [InlineData("Spd80mNMin", "", "", null)]
    [InlineData("wind_speed_unit_id", "", "", null)]
    [InlineData("dir", "", "current direction", null)]
    [InlineData("hs", Hs + " standard_error", "", null)]
    [InlineData("hs", Hs, "wave significant height partition 1", null)]
    [InlineData("Altura Signif. del Oleaje(m)", "", "", "wave-height")]
    [InlineData("WH_SIG", "", "", "wave-height")]
    [InlineData("Sign. Wellenhöhe [m]", "", "", "wave-height")]
    [InlineData("Golfhoogte Hm0 (cm)", "", "", "wave-height")]
    [InlineData("Periodo Medio Tm02", "", "", "zero-crossing-period")]
    [InlineData("Période pic (s)", "", "", "peak-period")]
    [InlineData("Middelvind", "", "", "wind-speed")]
    [InlineData("Mar de fondo: Altura signif.", "", "", null)]
    [InlineData("Hauteur significative de la mer du vent", "", "", null)]
    [InlineData("Signifikante Wellenhöhe Dünung", "", "", null)]
    [InlineData("Significante golfhoogte deining", "", "", null)]
    [InlineData("Vitesse du vent en rafales", "", "", null)]
    [InlineData("Windgeschwindigkeit Böen", "", "", null)]
    [InlineData("Maksimal vindhastighet", "", "", null)]
    [InlineData("Peak Directional Spread", "", "", null)]
    public void A_column_is_known_by_all_its_names(string heading, string standard, string longName, string measure)
    {
        var column = new Column(heading, "")
        {
            Aliases = [standard, longName],
            Attributes = new Dictionary<string, string> { ["standard_name"] = standard },
        };
        Assert.Equal(measure, column.Meaning.Measure);
    }

    [Fact]
    public void No_part_stands_for_the_whole_however_it_is_written()
    {
        string[] wholes = ["Hs", "significant wave height", "peak period", "wind speed", "mean wave direction"];
        string[] parts = ["swell", "wind sea", "max", "gust", "QC", "flag", "partition 2", "std"];
        string[] forms = ["{0} {1}", "{1} {0}", "{0}_{1}", "{0} ({1})"];
        Assert.All(wholes, whole => Assert.NotNull(new Column(whole, "").Meaning.Measure));
        var headings =
            from whole in wholes
            from part in parts
            from form in forms
            select form.Replace("{0}", whole, StringComparison.Ordinal).Replace("{1}", part, StringComparison.Ordinal);
        Assert.All(headings, heading => Assert.Null(new Column(heading, "").Meaning.Measure));
    }

    [Theory]
    [InlineData("tp", "m")]
    [InlineData("dp", "degC")]
    public void A_unit_of_another_kind_outweighs_a_short_name(string heading, string unit) =>
        Assert.Null(new Column(heading, unit).Meaning.Measure);

    [Theory]
    [InlineData("Hs (swell),Hm0", "hs: {}", 2)]
    [InlineData("significant wave height of the model,Hm0", "hs: {}", 2)]
    [InlineData("VAVH,Hm0", "hs: {}", 2)]
    [InlineData("Hs (swell),Hm0", "hs: {column: Hs (swell)}", 1)]
    [InlineData("wind speed gust,WSPD", "hs: {quantity: wind-speed}", 2)]
    public void The_best_evidence_or_the_pipeline_decides(string headings, string variable, double expected)
    {
        var record = TryLoad(WriteTable(headings), $"variables: {{{variable}}}").Value().Record;
        Assert.Equal(expected, record["hs"].Data[0]);
    }

    [Fact]
    public void A_part_alone_is_refused_with_the_reason()
    {
        var problem = TryLoad(WriteTable("Hs (swell),other")).Problems()[0];
        Assert.Contains("is swell", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_layout_is_well_formed_and_in_the_manual()
    {
        var manual = File.ReadAllText(Path.Combine(Root, "docs", "records.md"));
        foreach (var layout in ProviderLayout.Known)
        {
            Assert.Contains(layout.Name, manual, StringComparison.Ordinal);
            Assert.NotEmpty(layout.Entry.TextsAt("headings").Concat(layout.Entry.TextsAt("preamble")));
            foreach (var (_, column) in layout.Entry.MappingAt("columns").Entries)
            {
                Assert.Contains(column.TextAt("quantity") ?? "other", Vocabulary.Measures.Append("other"));
                Assert.True(Units.IsUnderstood(column.TextAt("unit") ?? "m"));
                Assert.True(column.TextAt("convention") is null or "from" or "to");
            }
        }
    }

    private string WriteTable(string headings) =>
        Write("site.csv", $"time,{headings}\n2001-01-01 00:00,1,2\n2001-01-01 01:00,1.1,2.1\n");
}
